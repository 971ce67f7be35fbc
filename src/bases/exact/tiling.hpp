// The cells of the domain, cut where a function of a family breaks inside them. On each tile, every
// function and every spline of the mesh is one polynomial.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/exact/overlay.hpp"
#include "bases/exact/rectangles.hpp"

namespace tmesh::bases {

struct Tiling {
  /// Throws InputError past the limit on Bezier coefficients.
  Tiling(const std::optional<Mesh>& mesh, const Overlay& overlay, const Deadline& deadline);

  /// The number of Bezier coefficients on a tile.
  std::size_t stride() const { return std::size_t{1} * (degree.m + 1) * (degree.m_prime + 1); }

  Degree degree;               // the higher of the mesh's and the family's
  Rectangles tiles;            // in the overlay's ranks
  std::vector<Index> cell_of;  // each tile, among the mesh's; it does not decrease
};

}  // namespace tmesh::bases
