// A wrapper of FLINT's polynomials over Q, and the isolation of real roots. Descartes' rule of
// signs bounds the roots in an interval, and is exact where it gives 0 or 1. Without multiple
// roots, halving the interval always gets there.
#include "stability/polynomials/univariate.hpp"

#include <flint/fmpq.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_poly_mat.h>

#include <algorithm>

#include "algebra/flint_support.hpp"
#include "algebra/integer.hpp"

namespace tmesh::stability {
namespace {

auto integer_polynomial() { return scoped<fmpz_poly_struct>(fmpz_poly_init, fmpz_poly_clear); }

}  // namespace

Univariate::Univariate(const Rational& constant) : Univariate() {
  fmpq_poly_set_fmpz(get(), Integer(constant.get_num()).get());
  fmpq_poly_scalar_div_fmpz(get(), get(), Integer(constant.get_den()).get());
}

Univariate Univariate::variable() {
  Univariate x;
  fmpq_poly_set_coeff_si(x.get(), 1, 1);
  return x;
}

Rational Univariate::coefficient(long k) const {
  Rational value;
  fmpz_get_mpz(value.get_num_mpz_t(), value_.coeffs + k);
  fmpz_get_mpz(value.get_den_mpz_t(), value_.den);
  value.canonicalize();
  return value;
}

Rational Univariate::operator()(const Rational& x) const {
  Rational value = 0;
  for (long k = degree(); k >= 0; --k) value = value * x + coefficient(k);
  return value;
}

std::string Univariate::to_string(const char* name) const {
  return take_string(fmpq_poly_get_str_pretty(get(), name));
}

Univariate& Univariate::operator+=(const Univariate& other) {
  fmpq_poly_add(get(), get(), other.get());
  return *this;
}

Univariate& Univariate::operator*=(const Univariate& other) {
  fmpq_poly_mul(get(), get(), other.get());
  return *this;
}

Univariate operator-(const Univariate& a, const Univariate& b) {
  Univariate result;
  fmpq_poly_sub(result.get(), a.get(), b.get());
  return result;
}

Univariate operator%(const Univariate& a, const Univariate& b) {
  Univariate result;
  fmpq_poly_rem(result.get(), a.get(), b.get());
  return result;
}

Univariate gcd(const Univariate& a, const Univariate& b) {
  Univariate result;
  fmpq_poly_gcd(result.get(), a.get(), b.get());
  return result;
}

std::vector<Univariate> irreducible_factors(const Univariate& p) {
  if (p.degree() < 1) return {};
  auto numerator = integer_polynomial();
  fmpq_poly_get_numerator(numerator.get(), p.get());
  auto found = scoped<fmpz_poly_factor_struct>(fmpz_poly_factor_init, fmpz_poly_factor_clear);
  fmpz_poly_factor(found.get(), numerator.get());
  std::vector<Univariate> factors(found->num);
  for (long k = 0; k < found->num; ++k) fmpq_poly_set_fmpz_poly(factors[k].get(), found->p + k);
  std::ranges::stable_sort(factors, {}, &Univariate::degree);
  return factors;
}

Univariate determinant(const std::vector<std::vector<Univariate>>& matrix) {
  const long n = std::ssize(matrix);
  auto integral = scoped<fmpz_poly_mat_struct>([&](auto* m) { fmpz_poly_mat_init(m, n, n); },
                                               fmpz_poly_mat_clear);
  for (long i = 0; i < n; ++i) {
    for (long j = 0; j < n; ++j) {
      fmpq_poly_get_numerator(fmpz_poly_mat_entry(integral.get(), i, j), matrix[i][j].get());
    }
  }
  auto value = integer_polynomial();
  fmpz_poly_mat_det(value.get(), integral.get());
  Univariate result;
  fmpq_poly_set_fmpz_poly(result.get(), value.get());
  return result;
}

// The roots in the interval are the positive roots of (1+x)^n p(low + (high-low) / (1+x)).
int root_bound(const Univariate& p, const Interval& interval) {
  Univariate on_unit;
  const Univariate map =
      Univariate(interval.low) + Univariate(interval.high - interval.low) * Univariate::variable();
  fmpq_poly_compose(on_unit.get(), p.get(), map.get());
  auto q = integer_polynomial();
  fmpq_poly_get_numerator(q.get(), on_unit.get());
  fmpz_poly_reverse(q.get(), q.get(), q->length);
  fmpz_poly_taylor_shift(q.get(), q.get(), Integer(1).get());
  int changes = 0;
  int previous = 0;
  for (long k = 0; k < q->length; ++k) {
    const int sign = fmpz_sgn(q->coeffs + k);
    if (sign * previous < 0) ++changes;
    if (sign != 0) previous = sign;
  }
  return changes;
}

std::vector<Interval> isolate_roots(const Univariate& p, const Interval& interval) {
  std::vector<Interval> roots;
  for (std::vector<Interval> open{interval}; !open.empty();) {
    const Interval piece = std::move(open.back());
    open.pop_back();
    const int bound = root_bound(p, piece);
    if (bound == 1) roots.push_back(piece);
    if (bound < 2) continue;
    open.push_back({piece.middle(), piece.high});
    open.push_back({piece.low, piece.middle()});
  }
  return roots;
}

}  // namespace tmesh::stability
