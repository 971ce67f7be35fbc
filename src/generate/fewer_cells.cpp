// Meshes with fewer cells than a given one, with the largest changes first. A tensor-product mesh
// stays one if whole lines go. A hierarchical mesh stays one if it is cropped between its coarsest
// cells, or if the four children of a cell merge.
#include <algorithm>
#include <set>

#include "generate/edit.hpp"
#include "generate/layouts.hpp"
#include "generate/shrink.hpp"
#include "mesh/segments.hpp"
#include "support/sorted.hpp"

namespace tmesh {
namespace {

Rational width_of(const Mesh& mesh, const Cell& cell, Direction d) {
  return mesh.coordinates()[d][cell.high(d)] - mesh.coordinates()[d][cell.low(d)];
}

bool is_aligned(const Mesh& mesh, Direction d, Index line, const Rational& period) {
  const std::vector<Rational>& axis = mesh.coordinates()[d];
  return Rational((axis[line] - axis.front()) / period).get_den() == 1;
}

// Half of the lines, then a quarter, and so on, go from either side.
std::vector<Cell> crop_windows(const Mesh& mesh, Direction d, bool hierarchical) {
  const Cell whole = mesh.topology().bounds();
  Rational widest = 0;
  for (const Cell& cell : mesh.cells()) widest = std::max(widest, width_of(mesh, cell, d));
  std::vector<Cell> windows;
  for (Index cut = whole.high(d) / 2; cut > 0; cut = hierarchical ? cut - 1 : cut / 2) {
    for (const bool low_side : {true, false}) {
      const Index line = low_side ? cut : whole.high(d) - cut;
      if (hierarchical && !is_aligned(mesh, d, line, widest)) continue;
      const auto [below, above] = families::halves(whole, d, line);
      windows.push_back(low_side ? above : below);
    }
  }
  return windows;
}

// The maximal segments, and then their first and last edges.
std::vector<Span> removable_spans(const Mesh& mesh, bool tensor) {
  std::vector<Span> spans;
  std::vector<Span> ends;
  for (const auto& [span, type, first, last] : maximal_segments(mesh.topology())) {
    if (type == SegmentType::boundary) continue;
    spans.push_back(span);
    if (tensor || last - first < 2) continue;
    ends.push_back(mesh.topology().span(span.direction, first, first + 1));
    ends.push_back(mesh.topology().span(span.direction, last - 1, last));
  }
  spans.insert(spans.end(), ends.begin(), ends.end());
  return spans;
}

// The lower left and the upper right cell of each aligned block of four equal cells.
std::vector<std::pair<Cell, Cell>> split_cells(const Mesh& mesh) {
  const std::set<Cell> cells(mesh.cells().begin(), mesh.cells().end());
  std::vector<std::pair<Cell, Cell>> blocks;
  for (const Cell& a : cells) {
    const auto b = cells.lower_bound({a.s1, a.t1, 0, 0});
    if (b == cells.end() || b->s0 != a.s1 || b->t0 != a.t1) continue;
    const auto is_block = [&](Direction d) {
      const Rational width = width_of(mesh, a, d);
      return width == width_of(mesh, *b, d) && is_aligned(mesh, d, a.low(d), 2 * width);
    };
    if (cells.contains({a.s1, a.t0, b->s1, a.t1}) && cells.contains({a.s0, a.t1, a.s1, b->t1}) &&
        std::ranges::all_of(directions, is_block))
      blocks.emplace_back(a, *b);
  }
  return blocks;
}

// Ranks shift when a line goes, so the second span is found again from its coordinates.
std::optional<Mesh> unsplit(const Mesh& mesh, const Cell& a, const Cell& b) {
  const auto half = without_edges(mesh, {Direction::horizontal, a.t1, a.s0, b.s1});
  if (!half) return std::nullopt;
  const Segment rest = mesh.segment({Direction::vertical, a.s1, a.t0, b.t1});
  return without_edges(*half, {Direction::vertical, count_below(half->s(), rest.at),
                               count_below(half->t(), rest.from), count_below(half->t(), rest.to)});
}

}  // namespace

std::vector<Candidate<Mesh>> with_fewer_cells(const Mesh& mesh, Keeping keeping) {
  std::vector<Candidate<Mesh>> candidates;
  const auto add = [&](auto change) {
    candidates.emplace_back([mesh, change]() -> std::optional<Mesh> {
      std::optional<Mesh> changed = change(mesh);
      if (!changed || (mesh.is_disc() && !changed->is_disc())) return std::nullopt;
      return changed->cells().size() < mesh.cells().size() ? changed : std::nullopt;
    });
  };
  for (const Direction d : directions) {
    for (const Cell& window : crop_windows(mesh, d, keeping == Keeping::hierarchy))
      add([window](const Mesh& m) { return cropped(m, window); });
  }
  if (keeping == Keeping::hierarchy) {
    for (const auto& block : split_cells(mesh))
      add([block](const Mesh& m) { return unsplit(m, block.first, block.second); });
  } else {
    for (const Span& span : removable_spans(mesh, keeping == Keeping::tensor))
      add([span](const Mesh& m) { return without_edges(m, span); });
  }
  return candidates;
}

}  // namespace tmesh
