// Meshes for RapidCheck.
#pragma once

#include <rapidcheck/Gen.h>

#include <iosfwd>

#include "generate/sampling.hpp"

namespace tmesh {

/// How RapidCheck prints a counterexample: as a .tmesh file.
void showValue(const Mesh& mesh, std::ostream& out);

namespace properties {

/// Draws by `sample` and shrinks by `simpler_meshes`.
rc::Gen<Mesh> meshes(const Scope& scope = {});

}  // namespace properties
}  // namespace tmesh
