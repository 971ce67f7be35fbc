// Reading rounded numbers. Snapping recognizes prints of simple fractions, such as 0.333333 for
// 1/3. A fraction with a small denominator that lies very near a number is a convergent of its
// continued fraction. So the convergents are tried in turn, until their denominators are large
// enough to fit by chance.
#include <algorithm>

#include "io/number.hpp"
#include "mesh/draft.hpp"
#include "support/prose.hpp"
#include "support/text.hpp"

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

// Neighbours that snap to one fraction move together, and not as far as the next other line.
std::vector<Rational> snapped(const std::vector<Rational>& lines) {
  std::vector<Rational> x = lines;
  const std::vector<Index> rank = sort_distinct(x);
  std::vector<Rational> y = x;
  for (Rational& value : y) value = snapped(value);
  for (std::size_t first = 0, end = 0; first < x.size(); first = end) {
    const Rational to = y[first];
    while (end < x.size() && y[end] == to) ++end;
    if ((first > 0 && to <= x[first - 1]) || (end < x.size() && to >= x[end]))
      std::copy(&x[first], &x[end - 1] + 1, &y[first]);
  }
  x.resize(lines.size());
  for (std::size_t k = 0; k < x.size(); ++k) x[k] = y[rank[k]];
  return x;
}

bool is_exact_text(std::string_view bytes) {
  std::string text;
  if (bytes.starts_with("\x1F\x8B") || bytes.substr(0, 4).find('\0') != npos) try {
      bytes = text = decode(std::string(bytes));
    } catch (const InputError&) {
      return false;  // its reader will say why
    }
  for (std::size_t point = 0; (point = bytes.find('.', point)) != npos; ++point) {
    std::size_t digits = 0;
    for (std::size_t k = point; k > 0 && is_digit(bytes[k - 1]); --k) ++digits;
    for (std::size_t k = point + 1; k < bytes.size() && is_digit(bytes[k]); ++k) ++digits;
    if (digits >= 6) return false;
  }
  return true;
}

}  // namespace tmesh::io
