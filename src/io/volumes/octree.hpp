// A grid in three variables whose cells are split in eight, level by level, as in G+Smo.
#pragma once

#include "io/gismo/hierarchy.hpp"
#include "io/volumes/patch.hpp"

namespace tmesh::io {

/// Asks for at least `level` between these numbers of that level's planes.
struct LevelBlock {
  int level;
  ByAxis<Interval> sides;
  Index source;
};

/// With the hierarchical B-splines as its functions, level by level, where s runs fastest. `cells`
/// counts those of the whole file.
VolumePatch hierarchical_volume(const ByAxis<KnotVector>& knots, std::vector<LevelBlock> boxes,
                                const ReadOptions& options, std::int64_t& cells);

}  // namespace tmesh::io
