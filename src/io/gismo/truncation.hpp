// From hierarchical B-splines to truncated ones.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

#include "io/gismo/levels.hpp"
#include "io/gismo/region.hpp"

namespace tmesh::io {

struct Hierarchy {
  ByDirection<Levels> grid;
  Coordinates printed = {};          // the knots from which the finest lines follow
  std::vector<Region> regions = {};  // the cells of each level, split or not
  /// For each function its level, and its m+2 and m'+2 knots as lines of that level.
  std::vector<int> levels = {};
  std::vector<std::int64_t> knots = {};
};

/// Each function is its B-spline less, level by level, the finer ones within it whose support lies
/// in their level's region. All those terms fit the mesh. Throws InputError past the limit on
/// terms.
bases::Family truncated_basis(const Hierarchy& hierarchy);

}  // namespace tmesh::io
