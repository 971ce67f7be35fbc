// Conversions between rationals and floating point, and sums of balls. On each tile, the error of a
// weighted sum is at most the weighted radii, plus one conversion and one rounding for each term,
// times the sum of the absolute weights. That holds because no coefficient of a ball exceeds 1.
#include "bases/tolerance/ball.hpp"

#include <tmesh/error.hpp>

#include <cmath>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {
namespace {

// The leading limbs of |n|. `dropped` counts the bits after them.
Real leading(const mpz_class& n, long& dropped) {
  constexpr Real base = static_cast<Real>(GMP_NUMB_MAX / 2 + 1) * 2;
  constexpr mp_size_t enough = 1 + 128 / GMP_NUMB_BITS;
  const auto size = static_cast<mp_size_t>(mpz_size(n.get_mpz_t()));
  const mp_size_t last = std::max<mp_size_t>(0, size - enough);
  Real value = 0;
  for (mp_size_t k = size; k-- > last;) value = value * base + mpz_getlimbn(n.get_mpz_t(), k);
  dropped = last * GMP_NUMB_BITS;
  return value;
}

template <class Number>
bool rounds_as_declared() {
  using Limits = std::numeric_limits<Number>;
  const volatile Number unit = Limits::epsilon();
  const volatile Number least = Limits::min();
  const volatile Number up = 1 + unit * 3 / 4;
  const volatile Number down = 1 + unit / 4;
  const volatile Number subnormal = least / 2;
  return up - 1 == unit && down == 1 && subnormal * 2 == least;
}

}  // namespace

BallArithmetic::BallArithmetic() {
  if (rounds_as_declared<Real>() && rounds_as_declared<double>()) return;
  throw InputError(
      "floating point does not round as IEEE 754 says here, so no bound can be proved in it");
}

long exponent_above(const Rational& x) {
  return static_cast<long>(mpz_sizeinbase(x.get_num_mpz_t(), 2)) -
         static_cast<long>(mpz_sizeinbase(x.get_den_mpz_t(), 2)) + 1;
}

Real to_real(const Rational& x, long shift) {
  long up = 0;
  long down = 0;
  const Real quotient = sgn(x) * leading(x.get_num(), up) / leading(x.get_den(), down);
  return std::scalbln(quotient, up - down - shift);
}

Rational to_rational(Real x, long shift) {
  int exponent = 0;
  Rational sum = 0;
  for (Real rest = std::frexp(x, &exponent); rest != 0; rest -= static_cast<double>(rest))
    sum += static_cast<double>(rest);
  shift += exponent;
  return shift < 0 ? Rational(sum >> -shift) : Rational(sum << shift);
}

Sum::Sum(std::vector<const Ball*> members) : members_(std::move(members)) {
  std::vector<Index> all;
  for (const Ball* member : members_)
    all.insert(all.end(), member->tiles.begin(), member->tiles.end());
  sort_unique(all);
  tiles_ = all.size();
  for (const Ball* member : members_) {
    std::vector<Index>& places = places_.emplace_back();
    for (const Index tile : member->tiles)
      places.push_back(static_cast<Index>(std::ranges::lower_bound(all, tile) - all.begin()));
  }
}

void Sum::set_weights(std::span<const Real> weights) {
  struct Errors {
    Real radii = 0, weights = 0, terms = 0;
  };
  const std::size_t stride = members_.front()->stride();
  coefficients_.assign(tiles_ * stride, 0);
  std::vector<Errors> errors(tiles_);
  for (std::size_t k = 0; k < members_.size(); ++k) {
    const Real w = weights[k];
    const Real* from = members_[k]->coefficients.data();
    for (const Index place : places_[k]) {
      for (Real& c : std::span(&coefficients_[place * stride], stride)) c += w * *from++;
      errors[place].radii += std::abs(w) * members_[k]->radius;
      errors[place].weights += std::abs(w);
      errors[place].terms += 1;
    }
  }
  bound_ = 0;
  for (std::size_t k = 0; k < coefficients_.size(); ++k) {
    const auto [radii, mass, terms] = errors[k / stride];
    const Real error = radii + mass * (conversion_error + (terms + 1) * epsilon);
    const Real size = std::abs(coefficients_[k]) + error;
    bound_ = std::isfinite(size) ? std::max(bound_, size) : std::numeric_limits<Real>::infinity();
  }
}

Real Sum::dot(std::size_t member) const {
  const std::size_t stride = members_[member]->stride();
  const Real* own = members_[member]->coefficients.data();
  Real sum = 0;
  for (const Index place : places_[member]) {
    for (const Real c : std::span(&coefficients_[place * stride], stride)) sum += c * *own++;
  }
  return sum;
}

}  // namespace tmesh::bases
