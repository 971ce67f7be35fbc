// The spaces R_{a,b} of polynomials of bi-degree at most (a, b), in the monomial basis.
#pragma once

#include "reference/linear_algebra.hpp"

namespace tmesh::reference {

/// R_{a,b}, which is zero if a or b is negative. The coordinate of s^i t^j is i (b+1) + j.
struct PolynomialSpace {
  int a, b;

  std::size_t dimension() const;

  /// The cofactors q for which l^power q lies in this space, where l is the equation of a line.
  PolynomialSpace cofactors(Direction line, int power) const;

  /// The map q -> l^power q from `cofactors` into this space, for the line at `position`.
  Matrix multiples(Direction line, const Rational& position, int power,
                   const Deadline& deadline = {}) const;
};

}  // namespace tmesh::reference
