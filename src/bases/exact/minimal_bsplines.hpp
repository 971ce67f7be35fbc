// The B-splines that fit a mesh and that no line of it splits. Any other that fits is a sum of
// these.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/functions.hpp>

#include <vector>

namespace tmesh::bases {

/// In the mesh's ranks, the smallest supports first. Outside the domain a support is free to have
/// its knots on the lines that end there.
struct MinimalBSplines {
  std::vector<Term> inside;
  std::vector<Term> not_vanishing;  // they break the boundary conditions
};

MinimalBSplines minimal_bsplines(const Mesh& mesh, const Deadline& deadline);

}  // namespace tmesh::bases
