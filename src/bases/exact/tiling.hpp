// The cells of the domain, cut where a function of a family breaks inside them. On each tile, every
// function and every spline of the mesh is one polynomial.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/exact/overlay.hpp"
#include "mesh/rectangle_tree.hpp"

namespace tmesh::bases {

struct Tiling {
  /// Throws InputError past the limit on Bezier coefficients.
  Tiling(const std::optional<Mesh>& mesh, const Overlay& overlay, const Deadline& deadline);

  /// The number of Bezier coefficients on a tile.
  std::size_t stride() const { return std::size_t{1} * (degree.m + 1) * (degree.m_prime + 1); }

  Degree degree;               // the higher of the mesh's and the family's
  RectangleTree tiles;         // in the overlay's ranks
  std::vector<Index> cell_of;  // the mesh's cell around each tile; it does not decrease
};

}  // namespace tmesh::bases
