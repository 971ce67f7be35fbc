// The domain of a part in a region. Each line gets a closed range from the radius and from the
// fixed lines beside it, and each axis is scaled so that all ends are integers. Proofs by bounds
// cover the whole product of the ranges, which contains the domain. Z3 is also told that the lines
// keep their order.
#include "stability/domain/box.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebra/denominators.hpp"
#include "mesh/segments.hpp"
#include "stability/prove/smt.hpp"

namespace tmesh::stability {

Box::Box(const Mesh& mesh, const ByDirection<std::vector<Index>>& lines, const Region& region)
    : lines_(lines) {
  for (const Direction d : directions) {
    const std::vector<Rational>& x = mesh.coordinates()[d];
    const std::vector<Index>& fixed = region.fixed[d];
    for (const Index line : lines[d]) {
      Range range;
      if (region.within) {
        range.low = x[line] - *region.within;
        range.high = x[line] + *region.within;
      }
      for (const Index other : fixed) {
        if (other < line) range.below = std::max(range.below.value_or(x[other]), x[other]);
        if (other > line) range.above = std::min(range.above.value_or(x[other]), x[other]);
        if (other <= line) range.low = std::max(range.low.value_or(x[other]), x[other]);
        if (other >= line) range.high = std::min(range.high.value_or(x[other]), x[other]);
      }
      if (!range.low || range.low != range.high)
        free_.push_back({d, static_cast<Index>(given_[d].size())});
      for (const Rational& value : {x[line], range.low.value_or(0), range.high.value_or(0)})
        take_denominator(scale_[d], value);
      given_[d].push_back(x[line]);
      ranges_[d].push_back(std::move(range));
    }
  }
  ring_ = Ring(std::max<std::size_t>(1, free_.size()));
}

bool Box::is_bounded() const {
  return std::ranges::all_of(
      free_, [&](Line l) { return ranges_[l.along][l.k].low && ranges_[l.along][l.k].high; });
}

Integer Box::scaled(Direction d, const Rational& x) const {
  return Integer(mpz_class(x * scale_[d]));
}

bool Box::contains(const Point& point) const {
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < given_[d].size(); ++k) {
      const auto& [low, high, above, below] = ranges_[d][k];
      if (low && point.field.sign(point.x[d][k] - *low) < (low == below ? 1 : 0)) return false;
      if (high && point.field.sign(point.x[d][k] - *high) > (high == above ? -1 : 0)) return false;
    }
  }
  return point.is_increasing();
}

bool Box::allows(Line line, const Rational& x) const {
  const Range& range = ranges_[line.along][line.k];
  return range.low.value_or(x) <= x && x <= range.high.value_or(x);
}

Interval Box::room(const Coordinates& x, Line line) const {
  const auto [d, k] = line;
  const Rational far = 4 * (given_[d].back() - given_[d].front());
  Rational low = ranges_[d][k].low.value_or(given_[d].front() - far);
  Rational high = ranges_[d][k].high.value_or(given_[d].back() + far);
  if (k > 0) low = std::max(low, x[d][k - 1]);
  if (k + 1 < x[d].size()) high = std::min(high, x[d][k + 1]);
  const Rational margin = (high - low) / 4096;
  return {low + margin, high - margin};
}

Coordinates Box::random_realization(Random& random) const {
  constexpr int steps = 1 << 20;
  Coordinates x = given_;
  std::vector<Line> order = free_;
  random.shuffle(order);
  for (const Line line : order) {
    const auto [low, high] = room(x, line);
    x[line.along][line.k] = low + (high - low) * random.between(0, steps) / steps;
  }
  return x;
}

// The image of the box in the chart lies within a box too. The scale of each axis is free there.
bool Box::keeps_sign(const Chart& chart, const Polynomial& p) const {
  if (!is_bounded() || chart.variables() == 0) return false;
  std::vector<Ends> ends(chart.variables());
  for (std::size_t v = 0; v < ends.size(); ++v) {
    const auto [d, k] = chart.line_of(v);
    const Range& first = ranges_[d].front();
    const Range& own = ranges_[d][k];
    const Range& last = ranges_[d].back();
    if (*own.high >= *last.low) return false;
    const Rational unit =
        (given_[d][1] - given_[d][0]) / (given_[d].back() - given_[d][1]) / (1 << 24);
    const Rational low =
        std::max<Rational>(0, (*own.low - *first.high) / (*last.high - *own.low) / unit);
    const Rational high = (*own.high - *first.low) / (*last.low - *own.high) / unit;
    ends[v] = {Integer(mpz_class(low)), Integer(mpz_class(high + 1))};
  }
  return has_no_zero(p, ends);
}

std::vector<Ends> Box::scaled_ranges(Direction d) const {
  std::vector<Ends> ends;
  for (const Range& range : ranges_[d])
    ends.push_back({scaled(d, *range.low), scaled(d, *range.high)});
  return ends;
}

// Halves the range that is widest relative to the gap to its nearest neighbour.
std::array<Box, 2> Box::halves() const {
  const auto [d, k] = std::ranges::max(free_, {}, [&](Line line) {
    const std::vector<Rational>& x = given_[line.along];
    Rational gap = x.back() - x.front() + 1;
    if (line.k > 0) gap = x[line.k] - x[line.k - 1];
    if (line.k + 1 < x.size()) gap = std::min<Rational>(gap, x[line.k + 1] - x[line.k]);
    const Range& range = ranges_[line.along][line.k];
    return Rational((*range.high - *range.low) / gap);
  });
  const Rational middle = (*ranges_[d][k].low + *ranges_[d][k].high) / 2;
  std::array<Box, 2> both{*this, *this};
  both[0].ranges_[d][k].high = both[1].ranges_[d][k].low = middle;
  for (Box& half : both) take_denominator(half.scale_[d], middle);
  return both;
}

ByDirection<std::vector<Polynomial>> Box::coordinates() const {
  ByDirection<std::vector<Polynomial>> x;
  for (const Direction d : directions) {
    for (const Rational& value : given_[d]) x[d].push_back(ring_.constant(scaled(d, value)));
  }
  for (std::size_t v = 0; v < free_.size(); ++v) x[free_[v].along][free_[v].k] = ring_.variable(v);
  return x;
}

ChartPoint Box::random_point(int /*spread*/, Random& random) const {
  const Coordinates x = random_realization(random);
  ChartPoint point(ring_.size());
  for (std::size_t v = 0; v < free_.size(); ++v)
    point[v] = scaled(free_[v].along, x[free_[v].along][free_[v].k]);
  return point;
}

bool Box::keeps_sign(const Polynomial& p) const {
  if (!is_bounded()) return false;
  std::vector<Ends> ends;
  for (const auto [d, k] : free_)
    ends.push_back({scaled(d, *ranges_[d][k].low), scaled(d, *ranges_[d][k].high)});
  return has_no_zero(p, ends);
}

Problem Box::common_zero(const std::vector<Polynomial>& equations) const {
  std::vector<std::string> names;
  std::string text;
  for (const auto [d, k] : free_) {
    const std::string& name = names.emplace_back(line_name(d, lines_[d][k]));
    text += fmt::format("(declare-const {} Real)\n", name);
    const auto& [low, high, above, below] = ranges_[d][k];
    if (low)
      text += fmt::format("(assert ({} {} {}))\n", low == below ? ">" : ">=", name,
                          to_smt(*low * scale_[d]));
    if (high)
      text += fmt::format("(assert ({} {} {}))\n", high == above ? "<" : "<=", name,
                          to_smt(*high * scale_[d]));
  }
  const ByDirection<std::vector<Polynomial>> x = coordinates();
  for (const Direction d : directions) {
    for (std::size_t k = 1; k < x[d].size(); ++k)
      text += fmt::format("(assert (< 0 {}))\n", to_smt(x[d][k] - x[d][k - 1], names));
  }
  for (const Polynomial& equation : equations)
    text += fmt::format("(assert (= 0 {}))\n", to_smt(equation, names));
  return {fmt::format("; Do these factors of minors of a core part vanish together in the region?\n"
                      "; Each sK is {} times the coordinate of that line, and each tK {} times.\n",
                      scale_.horizontal.get_str(), scale_.vertical.get_str()),
          "QF_NRA", text};
}

Coordinates Box::near_model(const std::vector<Rational>& model) const {
  Coordinates x = given_;
  for (std::size_t v = 0; v < free_.size(); ++v)
    x[free_[v].along][free_[v].k] = model.at(v) / scale_[free_[v].along];
  return x;
}

}  // namespace tmesh::stability
