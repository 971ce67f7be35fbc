// The structural class of a core part, up to Moebius maps, as an open cone.
//
// On each axis the first line goes to 0 and the last to infinity. The lines between are the
// variables, 0 < y_1 < y_2 < ...; their gaps range over the positive orthant. Whatever decides a
// rank is homogeneous in each axis, so the scale of an axis is free as well.
#pragma once

#include <vector>

#include "fast/correction.hpp"
#include "stability/domain/domain.hpp"

namespace tmesh::stability {

/// The number of lines on each axis of a shape.
ByDirection<Index> line_counts(const fast::Shape& shape);

class Chart : public Domain {
 public:
  explicit Chart(ByDirection<Index> lines);

  const Ring& ring() const override { return ring_; }
  Index lines(Direction d) const { return lines_[d]; }
  std::size_t variables() const { return lines_.horizontal + lines_.vertical - 4; }

  /// The variable of a line other than the first and the last of its axis, and the reverse.
  std::size_t variable(Direction d, Index line) const;
  std::pair<Direction, Index> line_of(std::size_t variable) const;

  /// The coordinates as polynomials, or as numbers; the entry of the last line means nothing.
  ByDirection<std::vector<Polynomial>> coordinates() const override;
  fast::IntegerCoordinates coordinates(const ChartPoint& point) const;

  /// The same function, with each variable standing for the gap below its line.
  Polynomial in_gaps(Polynomial p) const;

  ChartPoint from_gaps(std::vector<Integer> gaps) const;

  fast::LastLine last_line() const override { return fast::LastLine::at_infinity; }
  ChartPoint random_point(int spread, Random& random) const override;

  /// Its coefficients in the gaps have one sign.
  bool keeps_sign(const Polynomial& p) const override { return in_gaps(p).coefficient_sign() != 0; }
  Problem common_zero(const std::vector<Polynomial>& equations) const override;
  Coordinates near_model(const std::vector<Rational>& model) const override;

  /// At the image of a realization, without a scale. p must be homogeneous in each axis.
  Rational value(const Polynomial& p, const Coordinates& x) const;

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

/// The class up to translations only: the first line of each axis is at 0, and all are finite.
class AffineChart : public Chart {
 public:
  explicit AffineChart(ByDirection<Index> lines)
      : Chart({lines.horizontal + 2, lines.vertical + 2}) {}

  ByDirection<std::vector<Polynomial>> coordinates() const override;
  fast::LastLine last_line() const override { return fast::LastLine::finite; }

  /// One more variable on each axis, which stands for no line.
  std::size_t spare(Direction d) const { return variable(d, lines(d) - 2); }
};

/// A positive integer of up to `spread` + 2 bits, with all sizes equally likely.
Integer random_gap(int spread, Random& random);

}  // namespace tmesh::stability
