// The domain of a part on the whole class. A Moebius map of an axis keeps the corank, so the first
// line can go to 0 and the last to infinity. The gaps between the others then range over all
// positive numbers, so a polynomial whose coefficients in the gaps have one sign has no zero.
#include "stability/domain/chart.hpp"

#include <fmt/format.h>

#include "algebra/denominators.hpp"
#include "stability/prove/smt.hpp"

namespace tmesh::stability {

ByDirection<Index> line_counts(const fast::Shape& shape) { return {shape.s_lines, shape.t_lines}; }

Integer random_gap(int spread, Random& random) {
  Integer gap = random.between(1, 4);
  fmpz_mul_2exp(gap.get(), gap.get(), random.between(0, spread));
  return gap;
}

// FLINT wants a variable even where each axis has two lines only.
Chart::Chart(ByDirection<Index> lines)
    : lines_(lines), ring_(std::max<std::size_t>(1, variables())) {}

std::size_t Chart::variable(Direction d, Index line) const {
  return (d == Direction::horizontal ? 0 : lines_.horizontal - 2) + line - 1;
}

std::pair<Direction, Index> Chart::line_of(std::size_t variable) const {
  const auto line = static_cast<Index>(variable + 1);
  if (line + 1 < lines_.horizontal) return {Direction::horizontal, line};
  return {Direction::vertical, line + 2 - lines_.horizontal};
}

ByDirection<std::vector<Polynomial>> Chart::coordinates() const {
  ByDirection<std::vector<Polynomial>> x;
  for (const Direction d : directions) {
    x[d].assign(lines_[d], Polynomial(ring_));
    for (Index k = 1; k + 1 < lines_[d]; ++k) x[d][k] = ring_.variable(variable(d, k));
  }
  return x;
}

ByDirection<std::vector<Polynomial>> AffineChart::coordinates() const {
  ByDirection<std::vector<Polynomial>> x = Chart::coordinates();
  for (const Direction d : directions) x[d].erase(x[d].end() - 2, x[d].end());
  return x;
}

fast::IntegerCoordinates Chart::coordinates(const ChartPoint& point) const {
  fast::IntegerCoordinates x;
  for (const Direction d : directions) {
    x[d].resize(lines_[d]);
    for (Index k = 1; k + 1 < lines_[d]; ++k) x[d][k] = point[variable(d, k)];
  }
  return x;
}

Polynomial Chart::in_gaps(Polynomial p) const {
  for (std::size_t v = variables(); v-- > 0;) {
    if (line_of(v).second > 1)
      p = p.substituted(v, ring_.variable(v) + ring_.variable(v - 1), ring_.constant(1));
  }
  return p;
}

ChartPoint Chart::from_gaps(std::vector<Integer> gaps) const {
  for (std::size_t v = 0; v < variables(); ++v) {
    if (line_of(v).second > 1) gaps[v] += gaps[v - 1];
  }
  return gaps;
}

ChartPoint Chart::random_point(int spread, Random& random) const {
  std::vector<Integer> gaps(ring_.size());
  for (Integer& gap : gaps) gap = random_gap(spread, random);
  return from_gaps(std::move(gaps));
}

// The scale of an axis is free, so its first gap is taken to be 1.
Problem Chart::common_zero(const std::vector<Polynomial>& equations) const {
  std::vector<std::string> names;
  std::string text;
  for (std::size_t v = 0; v < variables(); ++v) {
    const auto [d, line] = line_of(v);
    names.push_back(fmt::format("{}{}", d == Direction::horizontal ? "ds" : "dt", line));
    if (line > 1)
      text += fmt::format("(declare-const {0} Real)\n(assert (> {0} 0))\n", names.back());
  }
  for (const Polynomial& equation : equations) {
    Polynomial p = in_gaps(equation);
    for (std::size_t v = 0; v < variables(); ++v) {
      if (line_of(v).second == 1) p = p.with_value(v, 1);
    }
    text += fmt::format("(assert (= 0 {}))\n", to_smt(p, names));
  }
  return {
      "; Do these factors of minors of a core part vanish together on the structural class?\n"
      "; On each axis the part's first two lines are at 0 and 1 and its last is at infinity.\n"
      "; dsK (dtK) is the gap between its vertical (horizontal) lines K-1 and K, counted from 0.\n",
      "QF_NRA", text};
}

Coordinates Chart::near_model(const std::vector<Rational>& model) const {
  const mpz_class scale = mpz_class(1) << 128;
  std::vector<Integer> gaps;
  for (std::size_t v = 0, next = 0; v < variables(); ++v) {
    gaps.emplace_back(mpz_class((line_of(v).second == 1 ? 1 : model.at(next++)) * scale + 1));
  }
  return preimage(from_gaps(std::move(gaps)));
}

Rational Chart::value(const Polynomial& p, const Coordinates& x) const {
  const auto [point, scale] = image(x);
  Rational result(p(point).to_mpz());
  const std::vector<unsigned long> exponents = p.term(0).exponents;
  for (std::size_t v = 0; v < variables(); ++v) {
    for (unsigned long e = 0; e < exponents[v]; ++e) result /= scale[line_of(v).first];
  }
  return result;
}

Chart::Image Chart::image(const Coordinates& x) const {
  Image image{ChartPoint(ring_.size()), {1, 1}};
  for (const Direction d : directions) {
    std::vector<Rational> y(lines_[d] - 1);
    for (Index k = 1; k < y.size(); ++k) y[k] = (x[d][k] - x[d].front()) / (x[d].back() - x[d][k]);
    image.scale[d] = common_denominator(y);
    for (Index k = 1; k < y.size(); ++k)
      image.point[variable(d, k)] = Integer(cleared(y[k], image.scale[d]));
  }
  return image;
}

Coordinates Chart::preimage(const ChartPoint& point) const {
  const fast::IntegerCoordinates y = coordinates(point);
  Coordinates x;
  for (const Direction d : directions) {
    const mpz_class centre = std::max(mpz_class(1), y[d][(lines_[d] - 1) / 2].to_mpz());
    for (Index k = 0; k + 1 < lines_[d]; ++k) {
      x[d].emplace_back(Rational(y[d][k].to_mpz()) / (y[d][k].to_mpz() + centre));
    }
    x[d].emplace_back(1);
  }
  return x;
}

}  // namespace tmesh::stability
