#include "bases/exact/signs.hpp"

#include <algorithm>
#include <bit>
#include <map>

namespace tmesh::bases {
namespace {

using Coefficients = std::vector<Rational>;

// De Casteljau's algorithm along d, which leaves the coefficients of the part below or above x.
Coefficients part_of(Coefficients c, Degree degree, Direction d, const Rational& x, bool above) {
  const int m = degree.along(d);
  const int step = d == Direction::horizontal ? degree.m_prime + 1 : 1;
  const int next = d == Direction::horizontal ? 1 : degree.m_prime + 1;
  for (int line = 0; line <= degree.across(d); ++line) {
    const auto at = [&](int k) -> Rational& { return c[line * next + (above ? k : m - k) * step]; };
    const Rational share = above ? x : 1 - x;
    for (int left = m; left > 0; --left) {
      for (int k = 0; k < left; ++k) at(k) += share * (at(k + 1) - at(k));
    }
  }
  return c;
}

Rational value_at(const Coefficients& c, Degree degree, const Rational& s, const Rational& t) {
  Coefficients side = part_of(c, degree, Direction::horizontal, s, true);
  side.resize(degree.m_prime + 1);
  return part_of(std::move(side), {0, degree.m_prime}, Direction::vertical, t, true).front();
}

}  // namespace

Sample largest_sample(std::span<const Rational> bezier, Degree degree) {
  // Dyadic points have short decimals, and there are more than the degree on each axis.
  const auto parts = [](int m) { return static_cast<int>(std::bit_ceil(m + 2U)); };
  Sample best{Rational(1, 2), Rational(1, 2), 0};
  for (int i = 1; i < parts(degree.m); ++i) {
    const Rational s = Rational(i) / parts(degree.m);
    Coefficients side =
        part_of({bezier.begin(), bezier.end()}, degree, Direction::horizontal, s, true);
    side.resize(degree.m_prime + 1);
    for (int j = 1; j < parts(degree.m_prime); ++j) {
      const Rational t = Rational(j) / parts(degree.m_prime);
      const Rational value = value_at(side, {0, degree.m_prime}, 0, t);
      if (abs(value) > abs(best.value)) best = {s, t, value};
    }
  }
  return best;
}

Floor stays_above(std::span<const Rational> bezier, Degree degree, const Rational& floor,
                  int steps) {
  struct Square {
    Rational s, t, side;
    Coefficients c;
  };
  // The least coefficient first and, among equals, the smallest square.
  std::multimap<std::pair<Rational, Rational>, Square> open;
  const auto consider = [&](Square square) {
    std::pair key{std::ranges::min(square.c), square.side};
    if (key.first < floor) open.emplace(std::move(key), std::move(square));
  };
  if (*std::ranges::min_element(bezier) < floor)
    consider({0, 0, 1, {bezier.begin(), bezier.end()}});
  const Rational half(1, 2);
  for (; !open.empty() && steps > 0; --steps) {
    const auto [s, t, side, c] = std::move(open.extract(open.begin()).mapped());
    const Rational step = side / 2;
    const Rational middle = value_at(c, degree, half, half);
    if (middle < floor) return {false, Sample{s + step, t + step, middle}};
    for (const bool right : {false, true}) {
      const Coefficients strip = part_of(c, degree, Direction::horizontal, half, right);
      for (const bool upper : {false, true}) {
        consider({right ? s + step : s, upper ? t + step : t, step,
                  part_of(strip, degree, Direction::vertical, half, upper)});
      }
    }
  }
  return {open.empty() ? std::optional(true) : std::nullopt, std::nullopt};
}

}  // namespace tmesh::bases
