// Exact arithmetic on the coefficients of polynomials, and the way from cofactors to Bezier pieces.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/functions.hpp>

#include <span>
#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

/// Coefficients, in powers or in Bezier form. In two variables, entry i (m'+1) + j goes with
/// polynomial i in s and polynomial j in t.
using Polynomial = std::vector<Rational>;

inline bool all_zero(std::span<const Rational> coefficients) {
  return std::ranges::all_of(coefficients, [](const Rational& c) { return is_zero(c); });
}

/// Applies a linear map of polynomials in one variable to variable d of a polynomial in two.
template <class Map>
void map_along(Polynomial& p, Degree degree, Direction d, Map map) {
  const int step = d == Direction::horizontal ? degree.m_prime + 1 : 1;
  const int next = d == Direction::horizontal ? 1 : degree.m_prime + 1;
  Polynomial line(degree.along(d) + 1);
  for (int across = 0; across <= degree.across(d); ++across) {
    const auto exchange = [&] {
      for (int k = 0; k <= degree.along(d); ++k) line[k].swap(p[across * next + k * step]);
    };
    exchange();
    if (!all_zero(line)) map(line);
    exchange();
  }
}

/// The largest absolute value.
Rational size_of(std::span<const Rational> coefficients);

/// Multiplies a function by the common denominator of its pieces, unless that is far longer than
/// each of them. Arithmetic on long fractions spends its time on their gcds.
void clear_denominators(Function& function);

/// The Bernstein coefficients on [0, width] of a polynomial in powers.
std::vector<Rational> bernstein_form(std::vector<Rational> powers, const Rational& width);

/// A spline on those of the cells on which it is not zero, scaled so that its coefficient of the
/// largest size is 1. It must be one polynomial on each.
Function in_pieces(const Sparse<Rational>& cofactors, std::vector<Cell> cells, const Family& family,
                   const Deadline& deadline);

}  // namespace tmesh::bases
