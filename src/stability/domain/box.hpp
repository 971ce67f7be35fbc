// The realizations of one core part that a region allows. Each line has a range, and the
// lines keep their order. The variables are the coordinates that can move, times a scale.
#pragma once

#include <tmesh/stability.hpp>

#include <array>
#include <optional>
#include <vector>

#include "stability/domain/chart.hpp"
#include "stability/polynomials/number_field.hpp"
#include "stability/prove/polynomial_bounds.hpp"

namespace tmesh::stability {

class Box : public Domain {
 public:
  Box(const Mesh& mesh, const ByDirection<std::vector<Index>>& lines, const Region& region);

  const Coordinates& given() const { return given_; }
  const mpz_class& scale(Direction d) const { return scale_[d]; }
  bool is_a_point() const { return free_.empty(); }
  bool is_bounded() const;
  bool contains(const Point& point) const;

  struct Line {
    Direction along;
    Index k;
  };

  const std::vector<Line>& free_lines() const { return free_; }

  /// Whether a value lies in a line's range, ends included.
  bool allows(Line line, const Rational& x) const;

  /// The values open to a line while the others stay, less a little at each end.
  Interval room(const Coordinates& x, Line line) const;
  Coordinates random_realization(Random& random) const;

  /// True only with a proof that a polynomial on the part's chart has no zero here.
  bool keeps_sign(const Chart& chart, const Polynomial& p) const;

  /// These need every range to be bounded.
  std::vector<Ends> scaled_ranges(Direction d) const;
  std::array<Box, 2> halves() const;

  const Ring& ring() const override { return ring_; }
  ByDirection<std::vector<Polynomial>> coordinates() const override;
  fast::LastLine last_line() const override { return fast::LastLine::finite; }
  ChartPoint random_point(int spread, Random& random) const override;
  bool keeps_sign(const Polynomial& p) const override;
  Problem common_zero(const std::vector<Polynomial>& equations) const override;
  Coordinates near_model(const std::vector<Rational>& model) const override;

 private:
  struct Range {
    std::optional<Rational> low, high;
    std::optional<Rational> above, below;  // the nearest fixed lines, which it cannot reach
  };

  Integer scaled(Direction d, const Rational& x) const;

  ByDirection<std::vector<Index>> lines_;
  Coordinates given_;
  ByDirection<std::vector<Range>> ranges_;
  ByDirection<mpz_class> scale_{1, 1};
  std::vector<Line> free_;
  Ring ring_{1};
};

}  // namespace tmesh::stability
