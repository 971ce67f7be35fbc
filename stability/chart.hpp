// The structural class of a core part, up to Moebius maps, as an open cone.
//
// On each axis the first line goes to 0 and the last to infinity. The lines between are the
// variables, 0 < y_1 < y_2 < ...; their gaps range over the positive orthant. Whatever decides a
// rank is homogeneous in each axis, so the scale of an axis is free as well.
#pragma once

#include <vector>

#include "fast/core.hpp"
#include "fast/correction.hpp"
#include "mesh/generators/random.hpp"
#include "stability/algebra/polynomial.hpp"

namespace tmesh::stability {

/// A value for each variable.
using ChartPoint = std::vector<Integer>;

/// The number of lines on each axis of a shape.
ByDirection<Index> line_counts(const fast::Shape& shape);

class Chart {
 public:
  explicit Chart(const fast::Shape& shape);

  const Ring& ring() const { return ring_; }
  Index lines(Direction d) const { return lines_[d]; }
  std::size_t variables() const { return lines_.horizontal + lines_.vertical - 4; }

  /// The variable of a line other than the first and the last of its axis, and the reverse.
  std::size_t variable(Direction d, Index line) const;
  std::pair<Direction, Index> line_of(std::size_t variable) const;

  /// The coordinates as polynomials, or as numbers; the entry of the last line means nothing.
  ByDirection<std::vector<Polynomial>> coordinates() const;
  fast::IntegerCoordinates coordinates(const ChartPoint& point) const;

  /// The compact matrix (transposed), over Z[variables].
  fast::SparseMatrix<Polynomial> matrix(const fast::Shape& shape) const;

  /// y_j - y_i for all finite lines i < j of an axis: the factors that cannot vanish.
  std::vector<Polynomial> differences() const;

  /// The same function, with each variable standing for the gap below its line.
  Polynomial in_gaps(Polynomial p) const;

  ChartPoint from_gaps(std::vector<Integer> gaps) const;

  /// A point whose gaps differ by factors of up to 2^spread.
  ChartPoint random_point(int spread, Random& random) const;

  /// The image of a realization under x -> scale (x - first) / (last - x).
  struct Image {
    ChartPoint point;
    ByDirection<mpz_class> scale;
  };
  Image image(const Coordinates& x) const;

  /// A realization with this image, up to scale, between 0 and 1.
  Coordinates preimage(const ChartPoint& point) const;

 private:
  ByDirection<Index> lines_;
  Ring ring_;
};

/// A positive integer of up to `spread` + 2 bits, with all sizes equally likely.
Integer random_gap(int spread, Random& random);

}  // namespace tmesh::stability
