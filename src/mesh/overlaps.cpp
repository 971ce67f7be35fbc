// Finds cells that overlap, and segments that end inside a cell. A vertical line sweeps from left
// to right, and holds the cells that it meets. Two cells overlap exactly when one enters while the
// other is held, and their ranges in t overlap. At one s, cells leave first, then ends are probed,
// and then cells enter, so that touching a side is no fault.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "mesh/draft.hpp"

namespace tmesh {
namespace {

enum Kind { leaving, probing, entering };

struct Event {
  Index s;
  Kind kind;
  Index t;
  Index item;  // a cell or, when probing, a segment
};

std::vector<Event> events_of(const Draft& draft) {
  std::vector<Event> events;
  for (Index k = 0; k < draft.cells.size(); ++k) {
    const Cell& cell = draft.cells[k];
    if (cell.s0 == cell.s1 || cell.t0 == cell.t1) continue;
    events.push_back({cell.s0, entering, cell.t0, k});
    events.push_back({cell.s1, leaving, cell.t0, k});
  }
  for (Index k = 0; k < draft.segments.size(); ++k) {
    const Span& span = draft.segments[k].span;
    for (const Index end : {span.from, span.to}) {
      const Cell point = point_on(span.direction, span.line, end);
      events.push_back({point.s0, probing, point.t0, k});
    }
  }
  std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) {
    return std::tie(a.s, a.kind, a.item) < std::tie(b.s, b.kind, b.item);
  });
  return events;
}

Fault overlap_of(const Draft& draft, Index a, Index b) {
  const auto [first, second] = std::minmax(a, b);
  const Cell& p = draft.cells[first];
  const Cell& q = draft.cells[second];
  return {fmt::format("overlapping cells: {} overlaps {}", draft.describe(q), draft.describe(p)),
          draft.cell_source(second),
          {std::max(p.s0, q.s0), std::max(p.t0, q.t0), std::min(p.s1, q.s1), std::min(p.t1, q.t1)},
          draft.cell_source(first)};
}

}  // namespace

void check_placement(const Draft& draft, const Complain& complain) {
  // The cells that the sweep line meets: disjoint ones by their t0, and those that overlapped them.
  std::map<Index, Index> open;
  std::vector<Index> misplaced;
  const auto cells_meeting = [&](Index t0, Index t1) {
    std::vector<Index> found;
    for (auto it = open.lower_bound(t1); it != open.begin() && draft.cells[(--it)->second].t1 > t0;)
      found.push_back(it->second);
    std::ranges::copy_if(misplaced, std::back_inserter(found),
                         [&](Index k) { return draft.cells[k].t0 < t1 && t0 < draft.cells[k].t1; });
    return found;
  };
  for (const Event& event : events_of(draft)) {
    if (event.kind == leaving) {
      if (std::erase(misplaced, event.item) == 0) open.erase(event.t);
    } else if (event.kind == entering) {
      const std::vector<Index> others = cells_meeting(event.t, draft.cells[event.item].t1);
      for (const Index other : others) complain(overlap_of(draft, other, event.item));
      if (others.empty()) open.emplace(event.t, event.item);
      if (!others.empty()) misplaced.push_back(event.item);
    } else if (!cells_meeting(event.t, event.t).empty()) {
      const DraftSegment& segment = draft.segments[event.item];
      const Index end = segment.span.direction == Direction::horizontal ? event.s : event.t;
      complain(loose_end(draft, segment.span, end, segment.source));
    }
  }
}

}  // namespace tmesh
