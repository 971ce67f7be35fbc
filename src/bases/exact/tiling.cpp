// The knot lines of the terms and the sides of the pieces are clipped to the cells that they cross.
// A cell is split along one of these cuts, from side to side, and so are its halves, until no cut
// is left inside any. No function can then break within a tile.
#include "bases/exact/tiling.hpp"

#include <tmesh/bases.hpp>

#include "support/limits.hpp"

namespace tmesh::bases {
namespace {

using Cuts = std::vector<Span>;

void check_size(std::size_t coefficients) {
  if (coefficients <= limits::bezier_coefficients) return;
  throw InputError("the functions are past the limit of " +
                   std::to_string(limits::bezier_coefficients) + " Bezier coefficients");
}

// The part of a span that runs through the inside of a cell.
void add_cut(const Span& span, const Cell& cell, Cuts& cuts) {
  const auto [d, line, from, to] = span;
  const Span within{d, line, std::max(from, cell.low(d)), std::min(to, cell.high(d))};
  const Direction p = perpendicular(d);
  if (cell.low(p) < line && line < cell.high(p) && within.from < within.to) cuts.push_back(within);
}

Cuts joined(Cuts cuts) {
  std::sort(cuts.begin(), cuts.end());
  Cuts runs;
  for (const Span& cut : cuts) {
    if (runs.empty() || runs.back().direction != cut.direction || runs.back().line != cut.line ||
        runs.back().to < cut.from) {
      runs.push_back(cut);
    }
    runs.back().to = std::max(runs.back().to, cut.to);
  }
  return runs;
}

// The middle cut of the direction that has more cuts. One that crosses the whole cell adds no new
// edge, so those are preferred.
Span best_cut(const Cell& cell, const Cuts& cuts) {
  Cuts whole;
  std::ranges::copy_if(cuts, std::back_inserter(whole), [&](const Span& cut) {
    return cut.from == cell.low(cut.direction) && cut.to == cell.high(cut.direction);
  });
  const Cuts& choice = whole.empty() ? cuts : whole;
  const auto rows =
      static_cast<std::size_t>(std::ranges::count(choice, Direction::horizontal, &Span::direction));
  return choice[2 * rows > choice.size() ? rows / 2 : (rows + choice.size()) / 2];
}

void cut_up(const Cell& whole, Cuts all, std::vector<Cell>& tiles, const Deadline& deadline) {
  std::vector<std::pair<Cell, Cuts>> open;
  open.emplace_back(whole, joined(std::move(all)));
  while (!open.empty()) {
    deadline.check();
    const auto [cell, cuts] = std::move(open.back());
    open.pop_back();
    if (cuts.empty()) {
      tiles.push_back(cell);
      check_size(tiles.size());
      continue;
    }
    const Span knife = best_cut(cell, cuts);
    for (const bool upper : {true, false}) {
      auto& [half, rest] = open.emplace_back(cell, Cuts());
      const Direction p = perpendicular(knife.direction);
      (upper ? half.low(p) : half.high(p)) = knife.line;
      for (const Span& cut : cuts) add_cut(cut, half, rest);
    }
  }
}

}  // namespace

Tiling::Tiling(const std::optional<Mesh>& mesh, const Overlay& overlay, const Deadline& deadline)
    : degree(overlay.family.degree) {
  std::vector<Cell> found;
  if (mesh) {
    degree = {std::max(degree.m, mesh->degree().m),
              std::max(degree.m_prime, mesh->degree().m_prime)};
    for (const Cell& cell : mesh->cells()) found.push_back(overlay.lifted(cell));
  } else if (overlap(overlay.box, overlay.box)) {
    found.push_back(overlay.box);
  }
  RectangleTree cells(std::exchange(found, {}));
  std::vector<Cuts> cuts(cells.size());
  for (const Function& function : overlay.family.functions) {
    deadline.check();
    for_each_part(function, [&](const Cell& part, const auto& lines) {
      for (const Index k : cells.meeting(part)) {
        for (const Direction d : directions) {
          for (const Index line : lines[perpendicular(d)])
            add_cut({d, line, part.low(d), part.high(d)}, cells[k], cuts[k]);
        }
      }
    });
  }
  for (Index k = 0; k < cells.size(); ++k) {
    cut_up(cells[k], std::move(cuts[k]), found, deadline);
    cell_of.resize(found.size(), k);
  }
  tiles = found.size() == cells.size() ? std::move(cells) : RectangleTree(std::move(found));
  std::size_t coefficients = 0;
  for (const Function& function : overlay.family.functions) {
    if (const auto box = support(function); box && !function.terms.empty())
      check_size(coefficients += stride() * tiles.meeting(*box).size());
  }
}

}  // namespace tmesh::bases
