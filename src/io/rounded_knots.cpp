// A library that computes a repeated knot twice may get two numbers, in either order. They then
// make a span where there is none, and the rank of the functions can depend on that.
#include "io/rounded_knots.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

// The first knot that rounding may have parted from the one before it, or 0.
std::size_t first_twin(const std::vector<Rational>& x) {
  const Rational range = x.back() - x.front();
  for (std::size_t k = 1; k < x.size(); ++k) {
    const Rational gap = x[k] - x[k - 1];
    const Rational size = std::max<Rational>(abs(x[k]), abs(x[k - 1]));
    if (gap == 0 || gap * 10'000 > range) continue;
    const int digits = std::max(rounded_digits(x[k]), rounded_digits(x[k - 1]));
    if (digits == 0) continue;
    const int trusted =
        is_single(x[k]) && is_single(x[k - 1]) ? std::min(digits, single_digits) : digits;
    if (gap <= size * tolerance_for(trusted) || gap <= range * power_of_ten(-15)) return k;
  }
  return 0;
}

}  // namespace

std::vector<Rational> KnotReading::operator()(std::vector<Rational> knots, char letter,
                                              Index source) {
  if (knots.empty()) return knots;
  const std::vector<Rational> meant = options.snap ? snapped(knots) : knots;
  const Direction along = letter == 's' ? Direction::horizontal : Direction::vertical;
  Coordinates tied;
  tied[along] = meant;
  try {
    if (options.tolerance) tied = aligned(std::move(tied), std::nullopt, *options.tolerance);
  } catch (const InputError& error) {
    throw error.at_line(source);
  }
  const std::vector<Rational>& x = tied[along];
  if (const auto fall = std::ranges::is_sorted_until(x); fall != x.end()) {
    throw InputError(
        fmt::format("the knots decrease in {}, at the index {}", letter, fall - x.begin()), source);
  }
  if (const auto [printed, kept] = std::ranges::mismatch(meant, x); kept != x.end()) {
    notices.push_back(
        fmt::format("under the tolerance the knots {} and {} in {} are one multiple knot",
                    decimal(*printed), decimal(*kept), letter));
  } else if (const std::size_t k = options.tolerance ? 0 : first_twin(x); k > 0) {
    Rational cure = power_of_ten(-12);
    while (cure * (x.back() - x.front()) < x[k] - x[k - 1]) cure *= 10;
    notices.push_back(
        fmt::format("the knots {} and {} in {} are as near as two prints of one, but count as two; "
                    "{} one multiple knot",
                    decimal(x[k - 1]), decimal(x[k]), letter,
                    takes_tolerance ? fmt::format("--tolerance {} makes them", scientific(cure))
                                    : "--snap may make them"));
  }
  // Snapping alone is left to the patch, which keeps both readings.
  return x == meant && std::ranges::is_sorted(knots) ? knots : x;
}

}  // namespace tmesh::io
