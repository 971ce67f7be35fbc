// What became of each segment, for `explain` and the pictures.
#pragma once

#include <optional>
#include <vector>

#include "fast/core.hpp"
#include "mesh/segments.hpp"

namespace tmesh::cli {

/// An MIS or, where orders change along segments, a bundle of strands.
struct Piece {
  Span span;
  int order;
  int theta;
  Index pass;                       // that deletes it; 0 in the CNDC
  std::optional<std::size_t> part;  // of the core, from 0

  int first_weight;
  std::vector<std::pair<Index, int>> gains;  // (a pass, the weight that its deletions add)

  /// The absolute weight once `passes` passes are over.
  int weight_after(Index passes) const;
};

struct Explanation {
  explicit Explanation(const Mesh& subject);

  Mesh mesh;
  fast::Reduction reduction;
  bool by_strands;
  std::vector<MaximalSegment> segments;
  std::vector<Piece> pieces;  // along each line, an enclosing one first
  Index passes = 0;
  std::int64_t bound = 0;
  std::int64_t sharp_bound = 0;
};

}  // namespace tmesh::cli
