// Real number fields Q(a), and realizations with coordinates in them.
#pragma once

#include <cstdint>
#include <vector>

#include "fast/core.hpp"
#include "stability/polynomials/univariate.hpp"

namespace tmesh::stability {

/// Its elements are polynomials in a.
class NumberField {
 public:
  /// Q itself.
  NumberField() : minimal_(Univariate::variable()), interval_{0, 0} {}

  /// `interval` isolates a among the roots of the irreducible `minimal`.
  NumberField(Univariate minimal, Interval interval)
      : minimal_(std::move(minimal)), interval_(std::move(interval)) {}

  long degree() const { return minimal_.degree(); }
  bool is_rational() const { return degree() == 1; }
  const Univariate& minimal_polynomial() const { return minimal_; }
  const Interval& interval() const { return interval_; }

  Univariate reduced(const Univariate& x) const { return x % minimal_; }
  Univariate quotient(const Univariate& x, const Univariate& y) const;
  int sign(const Univariate& x) const;

  /// Q(x), for an irrational x.
  NumberField generated_by(const Univariate& x) const;

  /// With a relative error of at most a thousandth.
  Rational approximate(const Univariate& x) const;

  /// The greatest integer that is at most x.
  mpz_class floor(const Univariate& x) const;

 private:
  void narrow(Interval& interval) const;

  Univariate minimal_;
  Interval interval_;
};

/// A real root of a polynomial over Q, in the field that it generates.
struct Root {
  NumberField field;
  Univariate value;
};

/// Rational roots first.
std::vector<Root> real_roots(const Univariate& p, const Interval& within);

/// Exact coordinates for the lines of a part, or of a mesh.
struct Point {
  NumberField field;
  ByDirection<std::vector<Univariate>> x;

  static Point of(const Coordinates& coordinates);

  /// For a point over Q.
  Coordinates rational() const;
  bool is_increasing() const;
};

/// The exact corank of the compact matrix.
std::int64_t corank(const fast::Shape& shape, const Point& point);

}  // namespace tmesh::stability
