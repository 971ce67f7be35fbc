// The determinant of a cycle has the form A(s) B(t) - C(s) D(t), with each of the four a product of
// differences. That form is looked for, since it reads as an equality of two ratios.
#include "stability/equations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "mesh/segments.hpp"

namespace tmesh::stability {
namespace {

using Lines = ByDirection<std::vector<Index>>;

// For lines i < j of one axis, the power of x_j - x_i.
using Differences = std::map<std::pair<Index, Index>, int>;

class Splitter {
 public:
  explicit Splitter(const Chart& chart) : chart_(chart), y_(chart.coordinates()) {}

  // Where B(t) = 0 the polynomial is a multiple of C(s), and B vanishes where two lines meet.
  std::map<Differences, Polynomial> candidates(const Polynomial& p, Direction d) const {
    const Direction other = perpendicular(d);
    std::map<Differences, Polynomial> found;
    Random random(1);
    for (Index j = 1; j + 1 < chart_.lines(other); ++j) {
      for (Index i = 0; i < j; ++i) {
        std::vector<long> values{0};
        Polynomial rest = p;
        for (Index k = 1; k + 1 < chart_.lines(other); ++k) {
          values.push_back(k == j ? values[i] : random.between(1, 1'000'000));
          rest = rest.with_value(chart_.variable(other, k), values.back());
        }
        if (!rest.is_constant()) add_if_split(std::move(rest), d, found);
      }
    }
    return found;
  }

 private:
  void add_if_split(Polynomial rest, Direction d, std::map<Differences, Polynomial>& found) const {
    Differences powers;
    Polynomial product = chart_.ring().constant(1);
    for (Index j = 1; j + 1 < chart_.lines(d); ++j) {
      for (Index i = 0; i < j; ++i) {
        while (std::optional<Polynomial> quotient = rest.divided_by(y_[d][j] - y_[d][i])) {
          rest = std::move(*quotient);
          product *= y_[d][j] - y_[d][i];
          ++powers[{i, j}];
        }
      }
    }
    if (rest.is_constant()) found.emplace(std::move(powers), std::move(product));
  }

  const Chart& chart_;
  ByDirection<std::vector<Polynomial>> y_;
};

struct Ratio {
  std::vector<std::string> above, below;
};

// Out of the chart, y_j - y_i is a multiple of (x_j - x_i) / ((last - x_i) (last - x_j)).
Ratio ratio_of(const Differences& above, const Differences& below, Direction d,
               const Lines& lines) {
  const auto last = static_cast<Index>(lines[d].size() - 1);
  Differences powers;
  for (const auto& [side, sign] : {std::pair{&above, 1}, std::pair{&below, -1}}) {
    for (const auto& [pair, power] : *side) {
      powers[pair] += sign * power;
      powers[{pair.first, last}] -= sign * power;
      powers[{pair.second, last}] -= sign * power;
    }
  }
  Ratio ratio;
  for (const auto& [pair, power] : powers) {
    if (power == 0) continue;
    (power > 0 ? ratio.above : ratio.below)
        .push_back(fmt::format("({}-{}){}", line_name(d, lines[d][pair.second]),
                               line_name(d, lines[d][pair.first]),
                               std::abs(power) > 1 ? fmt::format("^{}", std::abs(power)) : ""));
  }
  return ratio;
}

Equation equation_of(const Ratio& s, const Ratio& t) {
  using fmt::join;
  return {fmt::format("{}*{} - {}*{}", join(s.above, "*"), join(t.below, "*"), join(s.below, "*"),
                      join(t.above, "*")),
          fmt::format("{} / ({}) = {} / ({})", join(s.above, ""), join(s.below, ""),
                      join(t.above, ""), join(t.below, "")),
          ""};
}

std::optional<Equation> as_ratios(const Polynomial& p, const Chart& chart, const Lines& lines) {
  const Splitter splitter(chart);
  const auto in_s = splitter.candidates(p, Direction::horizontal);
  const auto in_t = splitter.candidates(p, Direction::vertical);
  for (auto c = in_s.begin(); c != in_s.end(); ++c) {
    for (auto a = std::next(c); a != in_s.end(); ++a) {
      for (const auto& [b, b_value] : in_t) {
        for (const auto& [d, d_value] : in_t) {
          const Polynomial difference = a->second * b_value - c->second * d_value;
          if (difference == p || is_zero(difference + p)) {
            return equation_of(ratio_of(a->first, c->first, Direction::horizontal, lines),
                               ratio_of(d, b, Direction::vertical, lines));
          }
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Equation equation_of(const Polynomial& factor, const Chart& chart, const Lines& lines) {
  if (std::optional<Equation> equation = as_ratios(factor, chart, lines)) return *equation;
  std::vector<std::string> names;
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    const auto [d, line] = chart.line_of(v);
    names.push_back(
        fmt::format("{}{}", d == Direction::horizontal ? 'S' : 'T', lines[d][line] + 1));
  }
  return {factor.to_string(names), "",
          fmt::format("Sk = (sk-{})/({}-sk) and Tk = (tk-{})/({}-tk)",
                      line_name(Direction::horizontal, lines.horizontal.front()),
                      line_name(Direction::horizontal, lines.horizontal.back()),
                      line_name(Direction::vertical, lines.vertical.front()),
                      line_name(Direction::vertical, lines.vertical.back()))};
}

}  // namespace tmesh::stability
