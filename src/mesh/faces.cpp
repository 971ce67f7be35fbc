// Finds the cells that segments cut out of a box. Collinear segments that touch are first joined.
// All faces are rectangles exactly when each end of a segment lies on the box or in the interior of
// a perpendicular segment. A sweep in s then closes a cell wherever a vertical segment passes
// between two neighbouring horizontal ones.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "mesh/draft.hpp"

namespace tmesh {
namespace {

// A maximal union of collinear segments, with the lines of the file that gave its ends.
struct Cut {
  Index line, from, to;
  Index from_source, to_source;
};

using Cuts = ByDirection<std::vector<Cut>>;

bool before(const Cut& a, const Cut& b) {
  return std::tie(a.line, a.from) < std::tie(b.line, b.from);
}

std::vector<Cut> merged_cuts(const Draft& draft, Direction d, const Complain& complain) {
  const Cell box = *draft.box;
  const Direction across = perpendicular(d);
  std::vector<Cut> cuts{{box.low(across), box.low(d), box.high(d), 0, 0},
                        {box.high(across), box.low(d), box.high(d), 0, 0}};
  for (const DraftSegment& segment : draft.segments) {
    const Span& span = segment.span;
    const Index source = segment.source;
    if (span.direction != d) continue;
    if (span.line < box.low(across) || span.line > box.high(across) || span.from < box.low(d) ||
        span.to > box.high(d)) {
      complain({fmt::format("the segment {} leaves the box", draft.describe(span)), source,
                point_on(d, span.line, span.from < box.low(d) ? span.from : span.to)});
    }
    cuts.push_back({span.line, span.from, span.to, source, source});
  }
  std::sort(cuts.begin(), cuts.end(), before);
  std::vector<Cut> merged;
  for (const Cut& cut : cuts) {
    if (merged.empty() || merged.back().line != cut.line || merged.back().to < cut.from) {
      merged.push_back(cut);
    } else if (merged.back().to < cut.to) {
      merged.back().to = cut.to;
      merged.back().to_source = cut.to_source;
    }
  }
  return merged;
}

const Cut* cut_through(const std::vector<Cut>& cuts, Index line, Index at) {
  const auto next = std::upper_bound(cuts.begin(), cuts.end(), Cut{line, at, 0, 0, 0}, before);
  if (next == cuts.begin()) return nullptr;
  const Cut& cut = *std::prev(next);
  return cut.line == line && at <= cut.to ? &cut : nullptr;
}

// Every face is a rectangle exactly when each interior end lies inside a perpendicular cut.
Cuts checked_cuts(const Draft& draft, const Complain& complain) {
  Cuts cuts{merged_cuts(draft, Direction::horizontal, complain),
            merged_cuts(draft, Direction::vertical, complain)};
  const Cell& box = *draft.box;
  // A loose end is the likelier cause, so the corners are reported last.
  std::vector<std::tuple<Index, Index, Index>> corners;
  for (const Direction d : directions) {
    const Direction p = perpendicular(d);
    for (const Cut& cut : cuts[d]) {
      if (cut.line < box.low(p) || cut.line > box.high(p)) continue;
      for (const auto& [end, source] :
           {std::pair{cut.from, cut.from_source}, std::pair{cut.to, cut.to_source}}) {
        if (end <= box.low(d) || end >= box.high(d)) continue;
        const Cut* stop = cut_through(cuts[p], end, cut.line);
        if (stop == nullptr) {
          complain(loose_end(draft, {d, cut.line, cut.from, cut.to}, end, source));
        } else if (d == Direction::horizontal && (stop->from == cut.line || stop->to == cut.line)) {
          corners.emplace_back(end, cut.line, source);
        }
      }
    }
  }
  for (const auto& [s, t, source] : corners) {
    complain({fmt::format("a face is no rectangle: two segments meet in an L at {}",
                          draft.describe_point(Direction::vertical, s, t)),
              source,
              {s, t, s, t}});
  }
  return cuts;
}

// Calls close(vertical cut), then leave(t) and enter(t) for horizontal cuts, in the order of s.
template <class Close, class Leave, class Enter>
void sweep(const Cuts& cuts, Close close, Leave leave, Enter enter) {
  enum Kind { closes, leaves, enters };
  std::vector<std::tuple<Index, Kind, Index>> events;
  for (Index k = 0; k < cuts.vertical.size(); ++k) {
    events.emplace_back(cuts.vertical[k].line, closes, k);
  }
  for (const Cut& cut : cuts.horizontal) {
    events.emplace_back(cut.from, enters, cut.line);
    events.emplace_back(cut.to, leaves, cut.line);
  }
  std::sort(events.begin(), events.end());
  for (const auto& [s, kind, what] : events) {
    if (kind == closes) close(cuts.vertical[what]);
    if (kind == leaves) leave(what);
    if (kind == enters) enter(what, s);
  }
}

// n segments can make n^2 cells, so they are counted first, in a Fenwick tree.
std::int64_t count_faces(const Cuts& cuts, std::size_t lines) {
  std::vector<std::int32_t> tree(lines + 1);
  const auto change = [&](Index t, int by) {
    for (Index k = t + 1; k <= lines; k += k & -k) tree[k] += by;
  };
  const auto below = [&](Index t) {
    std::int64_t sum = 0;
    for (Index k = t; k > 0; k -= k & -k) sum += tree[k];
    return sum;
  };
  std::int64_t count = 0;
  sweep(
      cuts, [&](const Cut& cut) { count += below(cut.to) - below(cut.from); },
      [&](Index t) { change(t, -1); }, [&](Index t, Index) { change(t, 1); });
  return count;
}

}  // namespace

std::optional<Span> missing_side(const Draft& draft) {
  std::vector<Span> spans;
  for (const DraftSegment& segment : draft.segments) spans.push_back(segment.span);
  std::sort(spans.begin(), spans.end());
  const auto last = [&](Direction d) { return static_cast<Index>(draft.values[d].size() - 1); };
  for (const Direction d : directions) {
    for (const Index side : {Index{0}, last(perpendicular(d))}) {
      Span gap{d, side, 0, last(d)};
      for (const Span& span : spans) {
        if (span.direction != d || span.line != side) continue;
        if (span.from > gap.from) {
          gap.to = span.from;
          break;
        }
        gap.from = std::max(gap.from, span.to);
      }
      if (gap.from != gap.to) return gap;
    }
  }
  return std::nullopt;
}

Cell drawn_box(const Draft& draft) {
  if (const std::optional<Span> gap = missing_side(draft)) {
    throw InputError(
        fmt::format("the mesh has no box and no cell, and its segments lack the side {}; add that "
                    "or a box, or list the cells of a domain that is no rectangle",
                    draft.describe(*gap)));
  }
  return {0, 0, static_cast<Index>(draft.values.horizontal.size() - 1),
          static_cast<Index>(draft.values.vertical.size() - 1)};
}

void check_ends(const Draft& draft, const Complain& complain) { checked_cuts(draft, complain); }

std::vector<Cell> faces(const Draft& draft) {
  const Cuts cuts = checked_cuts(draft, refuse);
  const std::int64_t count = count_faces(cuts, draft.values.vertical.size());
  check_cell_count(count, draft.box_source);

  std::vector<Cell> cells;
  cells.reserve(count);
  std::map<Index, Index> opened;  // for each line met by the sweep, where the cell above it began
  const auto close = [&](const Cut& cut) {
    for (auto it = opened.lower_bound(cut.from); it != opened.end() && it->first < cut.to; ++it) {
      cells.push_back({it->second, it->first, cut.line, std::next(it)->first});
      it->second = cut.line;
    }
  };
  sweep(
      cuts, close, [&](Index t) { opened.erase(t); }, [&](Index t, Index s) { opened[t] = s; });
  return cells;
}

}  // namespace tmesh
