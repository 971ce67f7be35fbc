// Any spline space, as one on a rectangle without boundary conditions.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// A way down from a hole on whose rim splines vanish, to a gap or the frame that is known to hold
/// zero. The hole holds zero too if the jumps on the way add up to zero.
struct Tether {
  /// The horizontal edges that it crosses, by their first nodes, from the hole's own on.
  std::vector<Index> edges;
  /// It runs between the lines s and s + 1, and starts between t and t + 1.
  Index s, t;
};

/// A mesh on a rectangle whose space is that of a given mesh, plus `surplus` dimensions. The gaps
/// of the bounding box become cells. Under boundary conditions, a frame of cells goes around it,
/// and only those of its splines count that meet the condition of each tether.
struct FilledBox {
  explicit FilledBox(const Mesh& mesh);

  /// The mesh with nothing added, for a caller that needs a disc but no rectangle.
  static FilledBox as_it_is(const Mesh& mesh) { return {mesh, 0}; }

  /// The dimension of the box's space less that of the mesh's, if the conditions of the tethers are
  /// independent.
  std::int64_t surplus() const {
    return (std::ssize(holes) + std::ssize(tethers) + margin) * (box.degree().m + 1) *
           (box.degree().m_prime + 1);
  }

  /// A span of the box that lies within the frame, in the mesh's ranks.
  Span in_mesh(const Span& span) const {
    return {span.direction, span.line - margin, span.from - margin, span.to - margin};
  }

  /// The mesh's own cells come first. The members below are in the ranks of this box.
  Mesh box;
  /// The number of lines before the mesh's own on each axis: 1 with a frame, or else 0.
  Index margin;
  /// The gaps that hold a free polynomial each. Without a frame, these are all the gaps.
  std::vector<Cell> holes;
  /// The cells around the mesh's bounding box. The top one is divided at the cuts.
  std::vector<Cell> frame;
  /// The other gaps. Each touches the frame, or an earlier one.
  std::vector<Cell> outside;
  /// Vertical edges across the top of the frame, from left to right, with m+1 layers at most. No
  /// spline jumps there, but the strands that run through them end on the side of the box.
  std::vector<OrderRun> cuts;
  /// The gaps of the holes with an order on their rims, and a tether for each such hole.
  std::vector<Cell> held;
  std::vector<Tether> tethers;

 private:
  FilledBox(Mesh mesh, Index lines) : box(std::move(mesh)), margin(lines) {}
};

/// The coordinates of a mesh's FilledBox, without building it.
Coordinates box_coordinates(const Mesh& mesh);

/// The four cells that fill a rectangle around an inner one. The top one is the last.
std::vector<Cell> frame_between(const Cell& outer, const Cell& inner);

/// The mesh without its boundary conditions, and with these gaps as free cells.
Mesh with_gaps_filled(const Mesh& mesh, const std::vector<Cell>& gaps);

}  // namespace tmesh
