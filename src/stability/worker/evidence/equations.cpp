// The determinant of a cycle has the form A(s) B(t) - C(s) D(t), with each of the four a product of
// differences. That form is looked for, since it reads as an equality of two ratios.
#include "stability/worker/evidence/equations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <map>

namespace tmesh::stability {
namespace {

using Lines = ByDirection<std::vector<Index>>;

// For lines i < j of one axis, the power of x_j - x_i.
using Differences = std::map<std::pair<Index, Index>, int>;

// If p = A(s) B(t) - C(s) D(t), then p is a multiple of C where B = 0, which is where two lines of
// t meet. So each two lines of the other axis are made to meet, and what is left of p is kept if it
// is a product of differences along d.
std::map<Differences, Polynomial> products_in(const Polynomial& p, const Chart& chart,
                                              Direction d) {
  const Direction other = perpendicular(d);
  const std::vector<Polynomial> y = chart.coordinates()[d];
  std::map<Differences, Polynomial> found;
  const auto add_if_product = [&](Polynomial rest) {
    Differences powers;
    Polynomial product = chart.ring().constant(1);
    for (Index j = 1; j + 1 < y.size(); ++j) {
      for (Index i = 0; i < j; ++i) {
        while (std::optional<Polynomial> quotient = rest.divided_by(y[j] - y[i])) {
          rest = std::move(*quotient);
          product *= y[j] - y[i];
          ++powers[{i, j}];
        }
      }
    }
    if (rest.is_constant()) found.emplace(std::move(powers), std::move(product));
  };
  Random random(1);
  for (Index j = 1; j + 1 < chart.lines(other); ++j) {
    for (Index i = 0; i < j; ++i) {
      std::vector<long> values{0};
      Polynomial rest = p;
      for (Index k = 1; k + 1 < chart.lines(other); ++k) {
        values.push_back(k == j ? values[i] : random.between(1, 1'000'000));
        rest = rest.with_value(chart.variable(other, k), values.back());
      }
      if (!rest.is_constant()) add_if_product(std::move(rest));
    }
  }
  return found;
}

// How formulas are spelled: in text, and in LaTeX, where a product may break across lines.
struct Notation {
  std::string_view index, power, times;

  std::string name(char letter, Index rank) const {
    return letter + fmt::format(fmt::runtime(index), rank + 1);
  }
  std::string line(Direction d, Index rank) const {
    return name(d == Direction::horizontal ? 's' : 't', rank);
  }
  std::string raised(const std::string& base, long exponent) const {
    return exponent == 1 ? base : base + fmt::format(fmt::runtime(power), exponent);
  }
};

constexpr Notation in_text{"{}", "^{}", "*"};
constexpr Notation in_latex{"_{{{}}}", "^{{{}}}", "\\allowbreak "};

struct Ratio {
  std::vector<std::string> above, below;
};

// Out of the chart, y_j - y_i is a multiple of (x_j - x_i) / ((last - x_i) (last - x_j)).
Ratio ratio_of(const Differences& above, const Differences& below, Direction d, const Lines& lines,
               const Notation& notation) {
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
    const std::string difference = fmt::format("({}-{})", notation.line(d, lines[d][pair.second]),
                                               notation.line(d, lines[d][pair.first]));
    (power > 0 ? ratio.above : ratio.below).push_back(notation.raised(difference, std::abs(power)));
  }
  return ratio;
}

// A(s) / C(s) = D(t) / B(t).
Typeset equal_ratios(const std::array<Differences, 4>& acdb, const Lines& lines) {
  const auto spelled = [&](const Notation& notation, std::string_view form) {
    using fmt::join;
    const Ratio s = ratio_of(acdb[0], acdb[1], Direction::horizontal, lines, notation);
    const Ratio t = ratio_of(acdb[2], acdb[3], Direction::vertical, lines, notation);
    const std::string_view times = notation.times;
    return std::pair(fmt::format("{1}{0}{2} - {3}{0}{4}", times, join(s.above, times),
                                 join(t.below, times), join(s.below, times), join(t.above, times)),
                     fmt::format(fmt::runtime(form), join(s.above, ""), join(s.below, ""),
                                 join(t.above, ""), join(t.below, "")));
  };
  const auto [polynomial, ratios] = spelled(in_text, "{} / ({}) = {} / ({})");
  const auto [product, display] =
      spelled(in_latex, "\\[ \\frac{{{}}}{{{}}}\n = \\frac{{{}}}{{{}}} \\]\n");
  constexpr std::size_t widest = 130;  // what fits one line as two fractions
  return {{polynomial, ratios, ""},
          ratios.size() <= widest ? display : fmt::format("${} = 0$\n", product)};
}

std::string latex_of(const Polynomial& p, const std::vector<std::string>& names) {
  std::string text;
  for (std::size_t k = 0; k < p.size(); ++k) {
    const auto [coefficient, exponents] = p.term(k);
    const mpz_class c = coefficient.to_mpz();
    std::string monomial;
    for (std::size_t v = 0; v < names.size(); ++v) {
      if (exponents[v] > 0) monomial += in_latex.raised(names[v], static_cast<long>(exponents[v]));
    }
    text +=
        fmt::format("{}{}{}{}", k % 4 == 3 ? "\n" : "",
                    c < 0   ? "-"
                    : k > 0 ? "+"
                            : "",
                    abs(c) == 1 && !monomial.empty() ? "" : mpz_class(abs(c)).get_str(), monomial);
  }
  return text;
}

std::optional<Typeset> as_ratios(const Polynomial& p, const Chart& chart, const Lines& lines) {
  const auto in_s = products_in(p, chart, Direction::horizontal);
  const auto in_t = products_in(p, chart, Direction::vertical);
  for (auto c = in_s.begin(); c != in_s.end(); ++c) {
    for (auto a = std::next(c); a != in_s.end(); ++a) {
      for (const auto& [b, b_value] : in_t) {
        for (const auto& [d, d_value] : in_t) {
          const Polynomial difference = a->second * b_value - c->second * d_value;
          if (difference == p || is_zero(difference + p)) {
            return equal_ratios({a->first, c->first, d, b}, lines);
          }
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Typeset equation_of(const Polynomial& factor, const Chart& chart, const Lines& lines) {
  if (std::optional<Typeset> equation = as_ratios(factor, chart, lines)) return *equation;
  const auto names = [&](const Notation& notation) {
    std::vector<std::string> all;
    for (std::size_t v = 0; v < chart.variables(); ++v) {
      const auto [d, line] = chart.line_of(v);
      all.push_back(notation.name(d == Direction::horizontal ? 'S' : 'T', lines[d][line]));
    }
    return all;
  };
  const auto legend = [&](const Notation& notation, std::string_view form) {
    constexpr auto s = Direction::horizontal;
    constexpr auto t = Direction::vertical;
    return fmt::format(fmt::runtime(form), notation.line(s, lines[s].front()),
                       notation.line(s, lines[s].back()), notation.line(t, lines[t].front()),
                       notation.line(t, lines[t].back()));
  };
  return {{factor.to_string(names(in_text)), "",
           legend(in_text, "Sk = (sk-{})/({}-sk) and Tk = (tk-{})/({}-tk)")},
          fmt::format("${} = 0$,\nwith {}\n", latex_of(factor, names(in_latex)),
                      legend(in_latex, "$S_k = (s_k-{})/({}-s_k)$ and $T_k = (t_k-{})/({}-t_k)$"))};
}

}  // namespace tmesh::stability
