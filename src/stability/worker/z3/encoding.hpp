// Whether the rank of a core part can change, put to Z3 as plainly as can be. The matrix is written
// out in the lines' names, and nothing is eliminated, factored or normalized.
#pragma once

#include <tmesh/stability.hpp>

#include "fast/core.hpp"
#include "stability/prove/smt.hpp"

namespace tmesh::stability::encoding {

/// A line of a part, by its position among the part's.
using Line = std::pair<Direction, Index>;

/// The `free` lines may be anywhere in the region. The others are held `at` these values.
struct Setting {
  const Mesh& mesh;
  const Region& region;
  const fast::CorePart& part;
  Coordinates at;
  std::vector<Line> free;
};

// The first real constants of each problem are the free lines, in their order.

/// Satisfiable exactly if the rank is below `rank` somewhere.
Problem lower_rank(const Setting& setting, std::int64_t rank);

/// Satisfiable exactly if, somewhere, these conditions do not imply the others. If they always do,
/// no rank is above their number.
Problem further_condition(const Setting& setting, const std::vector<Index>& conditions);

}  // namespace tmesh::stability::encoding
