// The faces of a mesh and their incidences, found from the list of cells. The corners that lie on a
// side of a cell cut it into edges. An edge of two cells is interior, and an edge of one cell is on
// the boundary. A vertex is interior if no edge of the boundary ends there.
//
// This repeats the work of mesh/topology.cpp in a slow and plain way, so that a mistake there
// cannot reach both engines.
#include "reference/cw_complex.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace tmesh::reference {
namespace {

using Point = std::pair<Index, Index>;

Point point(Direction d, Index line, Index at) {
  return d == Direction::horizontal ? Point{at, line} : Point{line, at};
}

struct Side {
  Span span;
  int sign;
};

std::vector<Side> counterclockwise_sides(const Cell& cell) {
  return {{{Direction::horizontal, cell.t0, cell.s0, cell.s1}, +1},
          {{Direction::vertical, cell.s1, cell.t0, cell.t1}, +1},
          {{Direction::horizontal, cell.t1, cell.s0, cell.s1}, -1},
          {{Direction::vertical, cell.s0, cell.t0, cell.t1}, -1}};
}

// Every edge with the cells that it bounds. An edge is a piece of a side between two corners.
std::map<Span, std::vector<Face>> all_edges(const std::vector<Cell>& cells) {
  ByDirection<std::map<Index, std::set<Index>>> corners_on;
  for (const Cell& cell : cells) {
    for (const auto& [side, sign] : counterclockwise_sides(cell)) {
      corners_on[side.direction][side.line].insert({side.from, side.to});
    }
  }
  std::map<Span, std::vector<Face>> edges;
  for (std::size_t sigma = 0; sigma < cells.size(); ++sigma) {
    for (const auto& [side, sign] : counterclockwise_sides(cells[sigma])) {
      const std::set<Index>& corners = corners_on[side.direction][side.line];
      for (auto from = corners.find(side.from); *from != side.to; ++from) {
        edges[{side.direction, side.line, *from, *std::next(from)}].push_back({sigma, sign});
      }
    }
  }
  return edges;
}

// Square (a, b) of the grid of all lines has the ranks (a, b) as its upper right corner. The outer
// ones are those that can be reached from beyond the first lines without entering a cell.
std::vector<std::vector<bool>> outer_squares(const Mesh& mesh) {
  const std::vector none(mesh.s().size() + 1, std::vector<bool>(mesh.t().size() + 1));
  std::vector<std::vector<bool>> covered = none;
  for (const Cell& c : mesh.cells()) {
    for (Index a = c.s0 + 1; a <= c.s1; ++a) {
      for (Index b = c.t0 + 1; b <= c.t1; ++b) covered[a][b] = true;
    }
  }
  std::vector<std::vector<bool>> outer = none;
  for (std::vector<Point> open{{0, 0}}; !open.empty();) {
    const auto [a, b] = open.back();
    open.pop_back();
    if (a >= outer.size() || b >= outer[a].size() || outer[a][b] || covered[a][b]) continue;
    outer[a][b] = true;
    open.insert(open.end(), {{a - 1, b}, {a + 1, b}, {a, b - 1}, {a, b + 1}});
  }
  return outer;
}

// The order with which splines join zero across an edge of the boundary: the highest among that of
// its side or of the holes, and those of the segments on it. The order -1 asks nothing.
int order_of_vanishing(const Span& edge, const Mesh& mesh,
                       const std::vector<std::vector<bool>>& outer) {
  const auto is_outer = [&](Index line) {
    const auto [a, b] = point(edge.direction, line, edge.to);
    return outer[a][b];
  };
  const Boundary sides = mesh.boundary();
  const bool is_vertical = edge.direction == Direction::vertical;
  int order = mesh.holes();
  if (is_outer(edge.line)) order = is_vertical ? sides.left : sides.bottom;
  if (is_outer(edge.line + 1)) order = is_vertical ? sides.right : sides.top;
  for (const auto& [span, given] : mesh.boundary_edges()) {
    if (span.direction == edge.direction && span.line == edge.line && span.from < edge.to &&
        edge.from < span.to)
      order = std::max(order, given);
  }
  return order;
}

}  // namespace

CwComplex::CwComplex(const Mesh& mesh) : cell_boundaries(mesh.cells().size()) {
  const bool is_conditioned = mesh.has_conditions();
  const auto outer = is_conditioned ? outer_squares(mesh) : std::vector<std::vector<bool>>();
  std::set<Point> on_boundary;
  for (const auto& [edge, cells] : all_edges(mesh.cells())) {
    if (cells.size() == 1 && !is_conditioned) {
      on_boundary.insert(point(edge.direction, edge.line, edge.from));
      on_boundary.insert(point(edge.direction, edge.line, edge.to));
      continue;
    }
    for (const auto& [sigma, sign] : cells) cell_boundaries[sigma].push_back({edges.size(), sign});
    edges.push_back(edge);
    orders.push_back(cells.size() == 1 ? order_of_vanishing(edge, mesh, outer) : mesh.order(edge));
  }

  std::map<Point, std::size_t> vertices;
  edge_boundaries.resize(edges.size());
  for (std::size_t tau = 0; tau < edges.size(); ++tau) {
    const Span& edge = edges[tau];
    for (const auto& [end, sign] : {std::pair{edge.from, -1}, std::pair{edge.to, +1}}) {
      const Point vertex = point(edge.direction, edge.line, end);
      if (on_boundary.contains(vertex)) continue;
      const std::size_t gamma = vertices.try_emplace(vertex, vertices.size()).first->second;
      edges_at_vertex.resize(vertices.size());
      edges_at_vertex[gamma].push_back(tau);
      edge_boundaries[tau].push_back({gamma, sign});
    }
  }
}

}  // namespace tmesh::reference
