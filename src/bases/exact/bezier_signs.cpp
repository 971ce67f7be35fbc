// A polynomial lies between its least and its largest Bezier coefficient. So a piece whose
// coefficients all reach a floor stays above it, and one exact value below the floor refutes that.
// Any other piece is cut in four, which brings its coefficients nearer to its values. That need not
// end where the polynomial touches the floor, so the steps are limited.
#include "bases/exact/bezier_signs.hpp"

#include <bit>
#include <map>

#include "algebra/de_casteljau.hpp"
#include "bases/exact/bezier.hpp"

namespace tmesh::bases {
namespace {

// The Bezier coefficients of the part of the square below or above x along d.
Polynomial part_of(Polynomial c, Degree degree, Direction d, const Rational& x, bool above) {
  map_along(c, degree, d, [&](Polynomial& line) { de_casteljau(line, x, above); });
  return c;
}

// The value at (0, t), which only the first row of coefficients affects.
Rational value_on_left(const Polynomial& c, Degree degree, const Rational& t) {
  Polynomial side(c.begin(), c.begin() + degree.m_prime + 1);
  de_casteljau(side, t, true);
  return side.front();
}

}  // namespace

Sample largest_sample(std::span<const Rational> bezier, Degree degree) {
  // Dyadic points have short decimals, and there are more than the degree on each axis.
  const auto parts = [](int m) { return static_cast<int>(std::bit_ceil(m + 2U)); };
  Sample best{Rational(1, 2), Rational(1, 2), 0};
  for (int i = 1; i < parts(degree.m); ++i) {
    const Rational s = Rational(i) / parts(degree.m);
    const Polynomial right =
        part_of({bezier.begin(), bezier.end()}, degree, Direction::horizontal, s, true);
    for (int j = 1; j < parts(degree.m_prime); ++j) {
      const Rational t = Rational(j) / parts(degree.m_prime);
      const Rational value = value_on_left(right, degree, t);
      if (abs(value) > abs(best.value)) best = {s, t, value};
    }
  }
  return best;
}

Floor stays_above(std::span<const Rational> bezier, Degree degree, const Rational& floor,
                  int steps) {
  struct Square {
    Rational s, t, side;
    Polynomial c;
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
    const Rational middle =
        value_on_left(part_of(c, degree, Direction::horizontal, half, true), degree, half);
    if (middle < floor) return {false, Sample{s + step, t + step, middle}};
    for (const bool right : {false, true}) {
      const Polynomial strip = part_of(c, degree, Direction::horizontal, half, right);
      for (const bool upper : {false, true}) {
        consider({right ? s + step : s, upper ? t + step : t, step,
                  part_of(strip, degree, Direction::vertical, half, upper)});
      }
    }
  }
  return {open.empty() ? std::optional(true) : std::nullopt, std::nullopt};
}

}  // namespace tmesh::bases
