// A T-spline reduces to a patch: its blending functions, on their Bezier mesh.
#pragma once

#include <tmesh/control_mesh.hpp>
#include <tmesh/io.hpp>

#include <string>

namespace tmesh {

/// The Bezier mesh, with the blending functions if the options ask for functions.
Patch tspline_patch(ControlMesh control, const ReadOptions& options = {.functions = true});

/// A T-spline file.
std::string to_json(const ControlMesh& control);

}  // namespace tmesh
