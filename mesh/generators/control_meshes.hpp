// Random control meshes, and simpler ones.
#pragma once

#include <tmesh/tspline.hpp>

#include <vector>

#include "mesh/generators/local_minimum.hpp"
#include "mesh/generators/random.hpp"

namespace tmesh {

/// A grid with segments inserted, of at most so many cells, that the theory of T-splines admits as
/// a control mesh. Half the time, all insertions keep it analysis-suitable.
Mesh admissible_mesh(Degree degree, Smoothness smoothness, std::int64_t cells, Random& random);

/// On each axis, with a chance in a hundred, one inner knot moves onto a simple one beside it.
ControlMesh with_double_knots(ControlMesh control, int chance, Random& random);

/// Fewer and shorter segments, smaller knots, and degrees down to `least_degree`. If the theory
/// admits the mesh, it admits these.
std::vector<Candidate<ControlMesh>> simpler_control_meshes(const TSpline& tspline,
                                                           Degree least_degree);

}  // namespace tmesh
