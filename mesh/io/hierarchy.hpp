// A tensor grid whose cells are halved in both directions, level by level, as in G+Smo.
#pragma once

#include <vector>

#include "mesh/io/formats.hpp"
#include "mesh/io/knots.hpp"

namespace tmesh::io {

/// Asks for at least `level` on the cells i0 <= i < i1, j0 <= j < j1 of that level's grid.
struct Box {
  int level;
  std::int64_t i0, j0, i1, j1;
  Index source;
};

/// The mesh, with the number of hierarchical B-splines as its declared count.
Patch hierarchical_patch(const ByDirection<KnotVector>& knots, std::vector<Box> boxes,
                         const ReadOptions& options);

}  // namespace tmesh::io
