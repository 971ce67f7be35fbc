// The cells of a drawing whose outline may be any. The full grid of its lines is flooded, so this
// is for drawings of moderate size.
#include <fmt/format.h>

#include <map>

#include "mesh/draft.hpp"
#include "support/disjoint_sets.hpp"
#include "support/limits.hpp"
#include "support/sorted.hpp"

namespace tmesh {

std::vector<Cell> enclosed_cells(const Draft& draft, const std::vector<InHole>& holes) {
  // Square (i, j) lies left of line i and below line j, so the outermost ones are outside.
  const auto columns = static_cast<Index>(draft.values.horizontal.size() + 1);
  const auto rows = static_cast<Index>(draft.values.vertical.size() + 1);
  limits::check(std::int64_t{columns} * rows, limits::box_rows,
                "a drawing that is no rectangle is past the limit of {0} squares in its full grid",
                0);
  const auto beside = [&](Direction d, Index line, Index at) {
    return d == Direction::horizontal ? std::pair(line * columns + at, (line + 1) * columns + at)
                                      : std::pair(at * columns + line, at * columns + line + 1);
  };
  // By the square below or left of it.
  ByDirection<std::vector<bool>> is_drawn;
  for (const Direction d : directions) is_drawn[d].resize(std::size_t{columns} * rows);
  for (const DraftSegment& segment : draft.segments) {
    const auto [d, line, from, to] = segment.span;
    for (Index at = from + 1; at <= to; ++at) is_drawn[d][beside(d, line, at).first] = true;
  }
  DisjointSets regions(std::size_t{columns} * rows);
  for (const Direction d : directions) {
    for (Index line = 0; line < draft.values[perpendicular(d)].size(); ++line) {
      for (Index at = 0; at <= draft.values[d].size(); ++at) {
        const auto [a, b] = beside(d, line, at);
        if (!is_drawn[d][a]) regions.join(a, b);
      }
    }
  }
  std::vector<Index> in_holes;
  for (const auto& [s, t, source] : holes) {
    const Index i = count_below(draft.values.horizontal, s);
    const Index j = count_below(draft.values.vertical, t);
    const Index square = in_holes.emplace_back(j * columns + i);
    if (regions.root(square) == regions.root(0) ||
        (draft.values.horizontal[i] == s && is_drawn.vertical[square]) ||
        (draft.values.vertical[j] == t && is_drawn.horizontal[square]))
      throw InputError("this is no point inside a region that the lines enclose", source);
  }
  for (const Index square : in_holes) regions.join(0, square);
  const Index outside = regions.root(0);
  for (const DraftSegment& segment : draft.segments) {
    const auto [d, line, from, to] = segment.span;
    for (Index at = from + 1; at <= to; ++at) {
      const auto [a, b] = beside(d, line, at);
      if (regions.root(a) != regions.root(b)) continue;
      throw InputError(
          fmt::format("{} {}", draft.describe(Span{d, line, at - 1, at}),
                      regions.root(a) == outside ? "borders no closed cell; is the outline open?"
                                                 : "ends inside a cell"),
          segment.source);
    }
  }

  std::map<Index, std::pair<Cell, std::int64_t>> found;  // with the number of squares
  for (Index k = 0; k < columns * rows; ++k) {
    if (regions.root(k) == outside) continue;
    const Index i = k % columns;
    const Index j = k / columns;
    auto& [cell, area] =
        found.try_emplace(regions.root(k), Cell{i - 1, j - 1, i, j}, 0).first->second;
    cell = {std::min(cell.s0, i - 1), cell.t0, std::max(cell.s1, i), j};
    ++area;
  }
  std::vector<Cell> cells;
  for (const auto& [region, entry] : found) {
    const auto& [cell, area] = entry;
    if (area != std::int64_t{cell.s1 - cell.s0} * (cell.t1 - cell.t0))
      throw InputError(fmt::format("a region in {} is no rectangle", draft.describe(cell)));
    cells.push_back(cell);
  }
  return cells;
}

}  // namespace tmesh
