// Each edit changes the cells or the segments of a draft, and builds a new mesh from it. So every
// result has passed the same validation as a file.
#include "generate/edit.hpp"

#include <algorithm>

#include "generate/layouts.hpp"
#include "mesh/draft.hpp"
#include "mesh/rectangle_tree.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

// Orders are given edge by edge here, since a run may now end inside a merged cell. An edge that
// joins several old ones takes the order of the first.
std::optional<Mesh> with_cells(const Mesh& mesh, std::vector<Cell> cells) {
  if (cells.empty()) return std::nullopt;
  Draft draft = draft_of(mesh);
  const std::vector<DraftSegment> old = std::exchange(draft.segments, {});
  const Topology topology =
      Topology::of(cells, mesh.s().size(), mesh.t().size(), mesh.smoothness()).value();
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = topology.nodes(d);
    for (Index k = 0; k < nodes.size(); ++k) {
      if (nodes[k].next != Edge::interior) continue;
      const Span edge = topology.span(d, k, k + 1);
      const auto after = std::ranges::lower_bound(old, Span{d, edge.line, edge.from + 1, 0}, {},
                                                  &DraftSegment::span);
      if (after == old.begin()) continue;
      DraftSegment run = *std::prev(after);
      if (run.span.direction != d || run.span.line != edge.line || run.span.to <= edge.from)
        continue;
      run.span = edge;
      draft.segments.push_back(run);
    }
  }
  for (const DraftSegment& run : std::exchange(draft.boundary_edges, {})) {
    for (const Span& left : boundary_along(topology, run.span))
      draft.boundary_edges.push_back({left, run.order});
  }
  draft.cells = std::move(cells);
  return Mesh(std::move(draft));
}

std::int64_t area(const Cell& cell) {
  return std::int64_t{cell.s1 - cell.s0} * (cell.t1 - cell.t0);
}

}  // namespace

Mesh mirrored(const Mesh& mesh, Direction d) {
  Draft draft = draft_of(mesh);
  for (Rational& value : draft.values[d]) value = -value;
  auto& [left, bottom, right, top] = draft.boundary;
  d == Direction::horizontal ? std::swap(left, right) : std::swap(bottom, top);
  return Mesh(std::move(draft));
}

std::optional<Mesh> with_segment(const Mesh& mesh, const Segment& segment) {
  Draft draft = draft_of(mesh);
  const Direction d = segment.direction;
  const Direction across = perpendicular(d);
  const Index line = draft.add(across, segment.at);
  const Coordinates& x = mesh.coordinates();
  for (std::size_t k = 0; k < mesh.cells().size(); ++k) {
    const Cell cell = mesh.cells()[k];
    if (x[across][cell.low(across)] < segment.at && segment.at < x[across][cell.high(across)] &&
        segment.from <= x[d][cell.low(d)] && x[d][cell.high(d)] <= segment.to) {
      const auto [low, high] = families::halves(cell, across, line);
      draft.cells[k] = low;
      draft.cells.push_back(high);
      draft.segments.push_back({{d, line, cell.low(d), cell.high(d)}, segment.order});
    }
  }
  if (draft.cells.size() == mesh.cells().size()) return std::nullopt;
  try {
    return Mesh(std::move(draft));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<Segment> continuation(const Mesh& mesh, const Span& span, bool beyond_high_end) {
  const auto [d, line, from, to] = span;
  const Direction across = perpendicular(d);
  const Span last_edge =
      beyond_high_end ? Span{d, line, to - 1, to} : Span{d, line, from, from + 1};
  for (const Cell& cell : mesh.cells()) {
    if (cell.low(across) < line && line < cell.high(across) &&
        (beyond_high_end ? cell.low(d) == to : cell.high(d) == from)) {
      return mesh.segment({d, line, cell.low(d), cell.high(d)}, mesh.order(last_edge));
    }
  }
  return std::nullopt;
}

std::optional<Mesh> without_edges(const Mesh& mesh, const Span& span) {
  const Direction d = span.direction;
  std::vector<Cell> cells = mesh.cells();
  for (Index at = span.from; at < span.to;) {
    Cell face{};
    face.low(d) = at;
    face.high(d) = at + 1;
    face.low(perpendicular(d)) = span.line - 1;
    face.high(perpendicular(d)) = span.line + 1;
    std::int64_t absorbed = 0;
    const auto absorb = [&](const Cell& cell) {
      if (!overlap(cell, face)) return false;
      face = {std::min(face.s0, cell.s0), std::min(face.t0, cell.t0), std::max(face.s1, cell.s1),
              std::max(face.t1, cell.t1)};
      absorbed += area(cell);
      return true;
    };
    while (std::erase_if(cells, absorb) > 0) {
    }
    if (absorbed != area(face)) return std::nullopt;
    cells.push_back(face);
    at = face.high(d);
  }
  return with_cells(mesh, std::move(cells));
}

Mesh quartered(const Mesh& mesh, const Cell& cell) {
  const std::vector<Cell>& cells = mesh.cells();
  return split(mesh, {static_cast<std::size_t>(std::ranges::find(cells, cell) - cells.begin())});
}

std::optional<Mesh> merged(const Mesh& mesh, const Cell& block) {
  std::vector<Cell> cells = mesh.cells();
  std::erase_if(cells, [&](const Cell& cell) { return overlap(cell, block); });
  cells.push_back(block);
  return with_cells(mesh, std::move(cells));
}

std::optional<Mesh> swallowed(const Mesh& mesh, const Cell& cell, Direction d,
                              bool from_high_side) {
  const Direction p = perpendicular(d);
  std::vector<Cell> cells = mesh.cells();
  std::erase(cells, cell);
  Index covered = 0;
  for (Cell& other : cells) {
    Index& side = from_high_side ? other.low(d) : other.high(d);
    if (side != (from_high_side ? cell.high(d) : cell.low(d)) || other.low(p) < cell.low(p) ||
        other.high(p) > cell.high(p))
      continue;
    side = from_high_side ? cell.low(d) : cell.high(d);
    covered += other.high(p) - other.low(p);
  }
  if (covered != cell.high(p) - cell.low(p)) return std::nullopt;
  return with_cells(mesh, std::move(cells));
}

std::optional<Mesh> without_strip(const Mesh& mesh, Direction along, Index low, Index high) {
  Draft draft = draft_of(mesh);
  draft.segments.clear();
  draft.boundary_edges.clear();
  std::erase_if(draft.cells,
                [&](const Cell& c) { return low <= c.low(along) && c.high(along) <= high; });
  const auto is_cut = [&](const Cell& c) { return c.low(along) < high && low < c.high(along); };
  if (draft.cells.empty() || std::ranges::any_of(draft.cells, is_cut)) return std::nullopt;
  std::vector<Rational>& x = draft.values[along];
  const Rational width = x[high] - x[low];
  for (Index k = high; k < x.size(); ++k) x[k] -= width;
  return Mesh(std::move(draft));
}

std::optional<Mesh> cropped(const Mesh& mesh, const Cell& window) {
  std::vector<Cell> cells;
  for (const Cell& cell : mesh.cells()) {
    if (!overlap(cell, window)) continue;
    cells.push_back({std::max(cell.s0, window.s0), std::max(cell.t0, window.t0),
                     std::min(cell.s1, window.s1), std::min(cell.t1, window.t1)});
  }
  return with_cells(mesh, std::move(cells));
}

Mesh with_order(const Mesh& mesh, const Span& span, int order) {
  Draft draft = draft_of(mesh);
  for (const DraftSegment& run : std::exchange(draft.segments, {{span, order}})) {
    const auto [d, line, from, to] = run.span;
    if (d != span.direction || line != span.line) {
      draft.segments.push_back(run);
      continue;
    }
    const auto keep = [&](Index low, Index high) {
      Span& kept = draft.segments.emplace_back(run).span;
      kept.from = low;
      kept.to = high;
    };
    if (from < span.from) keep(from, std::min(to, span.from));
    if (span.to < to) keep(std::max(from, span.to), to);
  }
  return Mesh(std::move(draft));
}

Mesh with_degree(const Mesh& mesh, Degree degree) {
  const auto moved = [&](Direction d, int order) {
    return std::max(-1, order + degree.across(d) - mesh.degree().across(d));
  };
  Draft draft = draft_of(mesh);
  draft.degree = degree;
  draft.smoothness = {moved(Direction::vertical, draft.smoothness.vertical),
                      moved(Direction::horizontal, draft.smoothness.horizontal)};
  for (DraftSegment& run : draft.segments) run.order = moved(run.span.direction, *run.order);
  return Mesh(std::move(draft));
}

}  // namespace tmesh
