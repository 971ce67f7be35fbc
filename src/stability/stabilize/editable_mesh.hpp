// The mesh of a FilledBox as linked vertices, so that an edge can be added or changed locally.
#pragma once

#include <tmesh/mesh.hpp>

#include <array>
#include <limits>
#include <set>
#include <tuple>
#include <vector>

namespace tmesh::stability {

/// The edge that leaves a vertex, towards larger coordinates or smaller ones.
struct HalfEdge {
  Index vertex;
  Direction direction;
  bool upwards;

  friend auto operator<=>(const HalfEdge&, const HalfEdge&) = default;
};

class EditableMesh {
 public:
  /// The order of an edge that is not there, and so has no layer.
  static constexpr int absent = std::numeric_limits<int>::max();

  struct Edge {
    int order = absent;
    int given_order = absent;
    bool is_fixed = false;  // a side of a cell that is not the mesh's
  };

  /// The cells of the box after the first `own` ones are its filling.
  EditableMesh(const Mesh& box, std::size_t own);

  Index size() const { return static_cast<Index>(vertices_.size()); }
  Index at(Index vertex, Direction d) const { return vertices_[vertex].at[d]; }
  bool is_interior(Index vertex) const;

  /// The other end of an edge that is there, or once was.
  Index across(HalfEdge e) const { return vertices_[e.vertex].neighbour[e.direction][e.upwards]; }
  Index lower_end(HalfEdge e) const { return e.upwards ? e.vertex : across(e); }
  Edge edge(HalfEdge e) const;
  void set_order(HalfEdge e, int order);

  /// The least order among the edges of a direction at a vertex.
  int least_order(Index vertex, Direction d) const;

  /// Makes room for an edge: where there is none, links the vertex to the far side of the cell.
  /// False if that cell belongs to the filling, or the edge is fixed.
  bool reach(HalfEdge e);

  /// No loose end, no corner, and no order that changes within an edge.
  bool is_sound(Index vertex) const;

 private:
  static constexpr Index none = ~Index{0};

  struct Vertex {
    ByDirection<Index> at;
    ByDirection<std::array<Index, 2>> neighbour{{none, none}, {none, none}};  // below, above
    ByDirection<Edge> upper_edge = {};
  };

  void link(Index lower, Index upper, Direction d);
  Index next_turn(HalfEdge along, Direction turn, bool upwards) const;

  ByDirection<Index> last_;
  std::vector<Vertex> vertices_;
  /// A cell of the filling, seen along a direction: its two ends, and its upper side.
  std::set<std::tuple<Direction, Index, Index, Index>> filling_;
};

}  // namespace tmesh::stability
