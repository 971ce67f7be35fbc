// Recognizes rounded prints of simple fractions, such as 0.333333 for 1/3. A fraction with a small
// denominator that lies very near a number is a convergent of its continued fraction. So the
// convergents are tried in turn, until their denominators are large enough to fit by chance.
#include <algorithm>

#include "io/number.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

constexpr long least_significand = 100'000;  // six digits; shorter decimals are meant as written
constexpr long largest_denominator = 1'000'000;

// The unit of the last digit, if the number is a decimal of at least six significant digits.
std::optional<Rational> last_place(const Rational& value) {
  const std::optional<unsigned long> places = decimal_places(value);
  if (!places) return std::nullopt;
  Rational unit = power_of_ten(-static_cast<long>(*places));
  if (abs(value) < least_significand * unit) return std::nullopt;
  return unit;
}

}  // namespace

Rational snapped(const Rational& value) {
  if (value.get_den() == 1) return value;
  const std::optional<Rational> unit = last_place(value);
  if (!unit) return value;
  // A double that was computed may be off by a few units in its sixteenth digit.
  const Rational tolerance = std::max<Rational>(*unit, abs(value) / 1'000'000'000'000'000);

  // Under 1% of all numbers are this close to a fraction with q^2 <= 1 / (100 tolerance), and
  // by Legendre's theorem every such fraction is a convergent.
  mpz_class p = 1;
  mpz_class q = 0;
  mpz_class p_before = 0;
  mpz_class q_before = 1;
  mpz_class numerator = abs(value.get_num());
  mpz_class denominator = value.get_den();
  while (denominator != 0) {
    const mpz_class quotient = numerator / denominator;
    numerator -= quotient * denominator;
    numerator.swap(denominator);
    p_before += quotient * p;
    q_before += quotient * q;
    p.swap(p_before);
    q.swap(q_before);
    if (q > largest_denominator || 100 * q * q * tolerance > 1) break;
    Rational convergent(sgn(value) * p, q);
    if (abs(convergent - value) < tolerance) return convergent;
  }
  return value;
}

}  // namespace tmesh::io
