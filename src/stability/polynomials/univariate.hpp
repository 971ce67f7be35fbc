// Polynomials in one variable over Q, and their real roots.
#pragma once

#include <tmesh/mesh.hpp>

#include <flint/fmpq_poly.h>

#include <string>
#include <vector>

namespace tmesh::stability {

class Univariate {
 public:
  Univariate() { fmpq_poly_init(&value_); }
  Univariate(const Rational& constant);
  Univariate(const Univariate& other) : Univariate() { fmpq_poly_set(get(), other.get()); }
  Univariate(Univariate&& other) noexcept : Univariate() { fmpq_poly_swap(get(), other.get()); }
  Univariate& operator=(Univariate other) noexcept {
    fmpq_poly_swap(get(), other.get());
    return *this;
  }
  ~Univariate() { fmpq_poly_clear(&value_); }

  static Univariate variable();

  fmpq_poly_struct* get() { return &value_; }
  const fmpq_poly_struct* get() const { return &value_; }

  /// -1 for zero.
  long degree() const { return fmpq_poly_degree(get()); }
  Rational coefficient(long k) const;  // for k up to the degree
  Rational operator()(const Rational& x) const;
  std::string to_string(const char* name) const;

  Univariate& operator+=(const Univariate& other);
  Univariate& operator*=(const Univariate& other);
  friend Univariate operator+(Univariate a, const Univariate& b) { return a += b; }
  friend Univariate operator*(Univariate a, const Univariate& b) { return a *= b; }
  friend Univariate operator-(const Univariate& a, const Univariate& b);

  friend Univariate operator%(const Univariate& a, const Univariate& b);
  friend bool is_zero(const Univariate& a) { return a.degree() < 0; }

 private:
  fmpq_poly_struct value_{};
};

Univariate gcd(const Univariate& a, const Univariate& b);

/// The distinct irreducible factors, with integer coefficients, by increasing degree.
std::vector<Univariate> irreducible_factors(const Univariate& p);

/// The determinant of a square matrix whose entries have integer coefficients.
Univariate determinant(const std::vector<std::vector<Univariate>>& matrix);

struct Interval {
  Rational low, high;

  Rational middle() const { return (low + high) / 2; }
};

/// Descartes' bound on the roots in an open interval. The values 0 and 1 are exact.
int root_bound(const Univariate& p, const Interval& interval);

/// An isolating interval for each real root, within an open interval, of an irreducible polynomial
/// of degree two or more.
std::vector<Interval> isolate_roots(const Univariate& p, const Interval& interval);

}  // namespace tmesh::stability
