#include "reference/cw_complex.hpp"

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

}  // namespace

CwComplex::CwComplex(const Mesh& mesh) : cell_boundaries(mesh.cells().size()) {
  std::set<Point> on_boundary;
  for (const auto& [edge, cells] : all_edges(mesh.cells())) {
    if (cells.size() == 1) {
      on_boundary.insert(point(edge.direction, edge.line, edge.from));
      on_boundary.insert(point(edge.direction, edge.line, edge.to));
      continue;
    }
    for (const auto& [sigma, sign] : cells) cell_boundaries[sigma].push_back({edges.size(), sign});
    edges.push_back(edge);
    orders.push_back(mesh.order(edge));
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
