// The control mesh of a T-spline of any bi-degree, without extraordinary points, and what follows
// from it. p is the degree of a direction.
#pragma once

#include <tmesh/mesh.hpp>

#include <span>
#include <string>
#include <utility>
#include <vector>

namespace tmesh {

/// A mesh in index space, where a repeated knot is a line of its own.
struct ControlMesh {
  /// On a rectangle, with the indices as its coordinates. It has the T-spline's degree and boundary
  /// conditions, and its orders play no part, except for `no_edge`.
  Mesh lines;
  /// The knot of each of those lines, by its rank. They do not decrease.
  Coordinates knots;

  /// Where two segments meet in an L, a face is no rectangle. Edges of this order cut it into
  /// rectangles for `lines`, and are no part of the control mesh.
  static constexpr int no_edge = 30'000;

  /// The maximal segments, sides included, sorted.
  ByDirection<std::vector<Span>> segments() const;
};

/// Each side gets p+1 lines, and a segment of order r gets p-r. Throws InputError unless the domain
/// is a rectangle, and each maximal segment has one order, which is below the degree.
ControlMesh control_mesh(const Mesh& mesh);

/// It runs ceil(p/2) bays from a T-junction towards the missing edge, and floor(p/2) the other way.
/// An L has one in each direction, and those meet.
struct Extension {
  Span span;
  Index junction;  // along the span
};

/// What follows from a control mesh, in the ranks of its lines.
struct TSpline {
  /// Throws InputError if some anchor would lack its local indices, or past the limit on functions.
  explicit TSpline(ControlMesh given);

  /// The p+2 local indices of an anchor.
  std::span<const Index> indices(std::size_t anchor, Direction along) const;

  bool is_analysis_suitable() const { return crossings.empty(); }

  ControlMesh control;
  /// Vertices, edges or cells, by rows from the bottom left. They are flat where p is odd.
  std::vector<Cell> anchors;
  /// Those of each anchor in turn, in s and then in t.
  std::vector<Index> local_indices;
  std::vector<Extension> extensions;
  /// A horizontal extension and a vertical one that meet, ends included.
  std::vector<std::pair<std::size_t, std::size_t>> crossings;
  /// The ways in which the mesh leaves the theory of analysis-suitability, each with a place.
  std::vector<std::string> exclusions;
};

}  // namespace tmesh
