// Any spline space, as one on a rectangle without boundary conditions.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// The gaps of the bounding box become cells whose sides have the order -1, so that each holds a
/// free polynomial. Under boundary conditions that goes for the holes only. The other gaps and a
/// frame around the box then hold one polynomial, which meets the boundary in its orders.
struct FilledBox {
  explicit FilledBox(const Mesh& mesh);

  /// With nothing added, for a caller to whom any disc will do.
  static FilledBox as_it_is(const Mesh& mesh) { return {mesh, 0}; }

  /// The polynomials that the box has beyond the mesh's splines.
  std::int64_t surplus() const {
    return (std::ssize(holes) + margin) * (box.degree().m + 1) * (box.degree().m_prime + 1);
  }

  /// A span of the box that lies within the frame, in the mesh's ranks.
  Span in_mesh(const Span& span) const {
    return {span.direction, span.line - margin, span.from - margin, span.to - margin};
  }

  /// The mesh's cells come first. All that follows is in its ranks.
  Mesh box;
  /// The lines that it has before the mesh's on each axis: 1 with a frame, or else 0.
  Index margin;
  std::vector<Cell> holes;
  /// The cells around the mesh's bounding box. The top one is divided at the cuts.
  std::vector<Cell> frame;
  /// The other gaps. Each touches the frame, or an earlier one.
  std::vector<Cell> outside;
  /// Vertical edges across the top of the frame, from left to right, with m+1 layers at most. No
  /// spline jumps there, but the strands that run through them end on the side of the box.
  std::vector<OrderRun> cuts;

 private:
  FilledBox(Mesh mesh, Index lines) : box(std::move(mesh)), margin(lines) {}
};

/// The coordinates of that box.
Coordinates box_coordinates(const Mesh& mesh);

/// The four cells that fill a rectangle around an inner one. The top one is the last.
std::vector<Cell> frame_between(const Cell& outer, const Cell& inner);

/// The mesh without its boundary conditions, and with these gaps as free cells.
Mesh with_gaps_filled(const Mesh& mesh, const std::vector<Cell>& gaps);

}  // namespace tmesh
