// One sweep in s finds overlapping cells, and segments that end inside a cell.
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
    events.push_back({cell.s0, entering, cell.t0, k});
    events.push_back({cell.s1, leaving, cell.t0, k});
  }
  for (Index k = 0; k < draft.segments.size(); ++k) {
    const Span& span = draft.segments[k].span;
    for (const Index end : {span.from, span.to}) {
      events.push_back(span.direction == Direction::horizontal ? Event{end, probing, span.line, k}
                                                               : Event{span.line, probing, end, k});
    }
  }
  std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) {
    return std::tie(a.s, a.kind, a.item) < std::tie(b.s, b.kind, b.item);
  });
  return events;
}

InputError overlap(const Draft& draft, Index a, Index b) {
  const auto [first, second] = std::minmax(a, b);
  const Index source = draft.cell_source(first);
  return InputError(
      fmt::format("overlapping cells: {} overlaps {}{}", draft.describe(draft.cells[second]),
                  draft.describe(draft.cells[first]),
                  source == 0 ? "" : fmt::format(" of line {}", source)),
      draft.cell_source(second));
}

}  // namespace

void check_placement(const Draft& draft) {
  std::map<Index, Index> open;  // the cells that the sweep line meets, by their t0
  const auto open_cell_meeting = [&](Index t0, Index t1) -> std::optional<Index> {
    const auto next = open.lower_bound(t1);
    if (next == open.begin() || draft.cells[std::prev(next)->second].t1 <= t0) return std::nullopt;
    return std::prev(next)->second;
  };
  for (const Event& event : events_of(draft)) {
    if (event.kind == leaving) {
      open.erase(event.t);
    } else if (event.kind == entering) {
      if (const auto other = open_cell_meeting(event.t, draft.cells[event.item].t1)) {
        throw overlap(draft, *other, event.item);
      }
      open.emplace(event.t, event.item);
    } else if (open_cell_meeting(event.t, event.t)) {
      const DraftSegment& segment = draft.segments[event.item];
      throw InputError(
          fmt::format("the segment {} ends inside a cell, at {}", draft.describe(segment.span),
                      draft.describe_point(Direction::vertical, event.s, event.t)),
          segment.source);
    }
  }
}

}  // namespace tmesh
