// Each vertex knows its four neighbours, and the orders of its edges to the right and upwards. A
// new edge across a cell finds the far side by walking around that cell, so an edit costs only as
// much as the cell has vertices. An edge that is removed keeps its links, and gets the order
// `absent`.
#include "stability/stabilize/editable_mesh.hpp"

#include <algorithm>
#include <span>

#include "mesh/topology.hpp"

namespace tmesh::stability {

// Vertices are numbered as the horizontal nodes are.
EditableMesh::EditableMesh(const Mesh& box, std::size_t own)
    : last_{box.topology().bounds().s1, box.topology().bounds().t1} {
  const Topology& topology = box.topology();
  for (const Node& node : topology.nodes(Direction::horizontal)) {
    vertices_.push_back({{node.at, node.line}});
  }
  const auto vertex = [&](Direction d, Index k) {
    return d == Direction::horizontal ? k : topology.nodes(d)[k].twin;
  };
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = topology.nodes(d);
    for (Index k = 0; k < nodes.size(); ++k) {
      if (nodes[k].next == tmesh::Edge::none) continue;
      link(vertex(d, k), vertex(d, k + 1), d);
      vertices_[vertex(d, k)].upper_edge[d] = {nodes[k].order, nodes[k].order};
    }
    for (const Cell& cell : std::span(box.cells()).subspan(own)) {
      const Direction p = perpendicular(d);
      filling_.emplace(d, cell.low(d), cell.high(d), cell.high(p));
      for (const Index line : {cell.low(p), cell.high(p)}) {
        for (Index k = topology.locate(d, line, cell.low(d)).value(); nodes[k].at < cell.high(d);) {
          vertices_[vertex(d, k++)].upper_edge[d].is_fixed = true;
        }
      }
    }
  }
}

bool EditableMesh::is_interior(Index vertex) const {
  return std::ranges::all_of(
      directions, [&](Direction d) { return 0 < at(vertex, d) && at(vertex, d) < last_[d]; });
}

void EditableMesh::link(Index lower, Index upper, Direction d) {
  vertices_[lower].neighbour[d][1] = upper;
  vertices_[upper].neighbour[d][0] = lower;
}

EditableMesh::Edge EditableMesh::edge(HalfEdge e) const {
  return lower_end(e) == none ? Edge{} : vertices_[lower_end(e)].upper_edge[e.direction];
}

void EditableMesh::set_order(HalfEdge e, int order) {
  vertices_[lower_end(e)].upper_edge[e.direction].order = order;
}

int EditableMesh::least_order(Index vertex, Direction d) const {
  return std::min(edge({vertex, d, false}).order, edge({vertex, d, true}).order);
}

// The next vertex along a side at which an edge turns off in the given way.
Index EditableMesh::next_turn(HalfEdge along, Direction turn, bool upwards) const {
  do {
    along.vertex = across(along);
  } while (edge({along.vertex, turn, upwards}).order == absent);
  return along.vertex;
}

// The far side is found by walking around the upper half of the cell.
bool EditableMesh::reach(HalfEdge e) {
  if (across(e) != none) return !edge(e).is_fixed;
  const Direction d = e.direction;
  const Direction p = perpendicular(d);
  const Index near_corner = next_turn({e.vertex, p, true}, d, e.upwards);
  Index far = next_turn({near_corner, d, e.upwards}, p, false);
  const Index here = at(e.vertex, d);
  if (filling_.contains({d, std::min(here, at(far, d)), std::max(here, at(far, d)), at(far, p)})) {
    return false;
  }
  const Index line = at(e.vertex, p);
  while (at(far, p) > line) far = across({far, p, false});
  if (at(far, p) < line) {
    const Index above = across({far, p, true});
    Vertex middle{vertices_[far].at};
    middle.at[p] = line;
    middle.upper_edge[p] = vertices_[far].upper_edge[p];
    vertices_.push_back(middle);
    link(far, size() - 1, p);
    link(size() - 1, above, p);
    far = size() - 1;
  }
  link(e.upwards ? e.vertex : far, e.upwards ? far : e.vertex, d);
  return true;
}

bool EditableMesh::is_sound(Index vertex) const {
  const auto count = [&](Direction d) {
    return static_cast<int>(edge({vertex, d, false}).order != absent) +
           static_cast<int>(edge({vertex, d, true}).order != absent);
  };
  const auto is_even = [&](Direction d) {
    return edge({vertex, d, false}).order == edge({vertex, d, true}).order;
  };
  return !is_interior(vertex) || count(Direction::horizontal) + count(Direction::vertical) > 2 ||
         std::ranges::all_of(directions, is_even);
}

}  // namespace tmesh::stability
