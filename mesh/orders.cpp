// Where segments overlap, the lowest order holds.
#include <algorithm>
#include <set>
#include <tuple>

#include "mesh/draft.hpp"

namespace tmesh {

std::vector<DraftSegment> resolve_orders(const Draft& draft) {
  std::vector<std::tuple<Direction, Index, Index, Index>> ends;
  for (Index k = 0; k < draft.segments.size(); ++k) {
    const auto& [span, order, source] = draft.segments[k];
    if (!order) continue;
    ends.emplace_back(span.direction, span.line, span.from, k);
    ends.emplace_back(span.direction, span.line, span.to, k);
  }
  std::sort(ends.begin(), ends.end());

  std::vector<DraftSegment> runs;
  std::set<std::pair<int, Index>> covering;  // (order, segment)
  for (std::size_t e = 0; e < ends.size(); ++e) {
    const auto [direction, line, at, k] = ends[e];
    const std::pair entry{*draft.segments[k].order, k};
    if (covering.erase(entry) == 0) covering.insert(entry);
    if (covering.empty()) continue;

    const Span piece{direction, line, at, std::get<2>(ends[e + 1])};
    const auto [order, lowest] = *covering.begin();
    if (piece.from == piece.to || order == draft.smoothness.across(direction)) continue;
    if (!runs.empty() && runs.back().order == order &&
        runs.back().span == Span{direction, line, runs.back().span.from, at}) {
      runs.back().span.to = piece.to;
    } else {
      runs.push_back({piece, order, draft.segments[lowest].source});
    }
  }
  return runs;
}

}  // namespace tmesh
