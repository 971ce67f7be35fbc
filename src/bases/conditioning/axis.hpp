// One variable: Legendre polynomials, and the integrals of B-splines in floating point.
#pragma once

#include <array>
#include <map>

#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

using Reals = std::vector<Real>;

/// Intervals are given by ranks, and lengths are fractions of the whole axis.
class Axis {
 public:
  Axis(int m, const std::vector<Rational>& x);

  /// The number of the B-spline with these knots.
  Index number(const std::vector<Index>& knots);

  /// Its coefficients in the orthonormal polynomials of an interval with no knot inside.
  const Reals& on(Index k, Index from, Index to);

  /// The integral of the product of two, over an interval within both supports.
  Real product(Index j, Index k, Index from, Index to);

  /// Row k takes Bezier coefficients to that of Legendre polynomial k, but for its factor.
  std::vector<mpz_class> rows;
  Reals factors;

 private:
  struct BSpline {
    std::vector<Index> knots;
    std::map<std::array<Index, 2>, Reals> parts;
    std::map<std::array<Index, 3>, Real> products;
  };

  Real distance(Index from, Index to) const;
  Reals bezier(const std::vector<Index>& knots, Index from, Index to) const;
  Reals legendre(Index k, Index from, Index to) const;

  Reals near_;  // the rows times their factors
  Reals sums_;  // a binary tree: the gaps between the lines, and above them their sums
  std::map<std::vector<Index>, Index> numbers_;
  std::vector<BSpline> bsplines_;
};

}  // namespace tmesh::bases
