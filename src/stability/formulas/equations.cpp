// A factor is often A - B, with two products of differences. A Moebius map of an axis keeps its
// zeros, so in A/B each line occurs as often above as below, and A/B is a product of cross-ratios.
#include "stability/formulas/equations.hpp"

#include <fmt/format.h>

#include "mesh/segments.hpp"
#include "stability/formulas/latex.hpp"

namespace tmesh::stability {
namespace {

// Out of the chart, y_j - y_i is a multiple of (x_j - x_i) / ((last - x_i) (last - x_j)).
Monomial quotient_of(const Sum& terms, const Chart& chart) {
  Monomial quotient;
  for (const int sign : {1, -1}) {
    for (const auto& [difference, power] : terms[sign > 0 ? 0 : 1].powers) {
      const auto [d, low, high] = difference;
      quotient.multiply(difference, sign * power);
      for (const Index line : {low, high})
        quotient.multiply({d, line, chart.lines(d) - 1}, -sign * power);
    }
  }
  return quotient;
}

// (ab)(cd) / ((bc)(ad)), with as much of it in the quotient as can be.
Monomial cross_ratio_in(const Monomial& quotient) {
  Monomial best;
  int most = 0;
  for (const auto& [first, p] : quotient.powers) {
    for (const auto& [second, q] : quotient.powers) {
      const auto [along, a, b] = first;
      for (const auto& [c, d] : {std::pair(second.low, second.high), {second.high, second.low}}) {
        if (p < 0 || q < 0 || a == c || a == d || b == c || b == d) continue;
        Monomial ratio{1, {{first, 1}, {second, 1}}};
        int shared = 0;
        for (const auto& [x, y] : {std::pair(b, c), {a, d}}) {
          const Difference below{along, std::min(x, y), std::max(x, y)};
          ratio.multiply(below, -1);
          shared += quotient.powers.contains(below) && quotient.powers.at(below) < 0 ? 1 : 0;
        }
        if (shared > most) std::tie(best, most) = std::pair(ratio, shared);
      }
    }
  }
  return best;
}

// The part in s goes on the left. Where there is one axis only, one cross-ratio does.
std::array<Monomial, 2> sides_of(const Monomial& quotient) {
  Monomial left = quotient;
  std::erase_if(left.powers, [](const auto& p) { return p.first.along == Direction::vertical; });
  if (left.powers.empty() || left.powers == quotient.powers) left = cross_ratio_in(quotient);
  Monomial right = left;
  for (const auto& [difference, power] : quotient.powers) right.multiply(difference, -power);
  return {left, right};
}

Monomial with_sign(const Monomial& quotient, int sign, const mpz_class& coefficient) {
  Monomial part{coefficient};
  for (const auto& [difference, power] : quotient.powers)
    part.multiply(difference, std::max(0, sign * power));
  return part;
}

}  // namespace

Vanishing::Vanishing(Polynomial factor, const Chart& chart)
    : factor_(std::move(factor)), chart_(chart) {
  const Sum terms = as_few_products(factor_, chart);
  if (terms.size() != 2 || terms[0].coefficient < 0 || terms[1].coefficient > 0) return;
  sides_ = sides_of(quotient_of(terms, chart));
  coefficients_ = {terms[0].coefficient, -terms[1].coefficient};
  // Of the equation and its reciprocal, the one with its first difference below is printed.
  const auto& left = (*sides_)[0].powers;
  if (left.empty() || left.begin()->second < 0) return;
  std::swap(coefficients_[0], coefficients_[1]);
  for (Monomial& side : *sides_) {
    for (auto& [difference, power] : side.powers) power = -power;
  }
}

Typeset Vanishing::on(const Lines& lines) const {
  if (!sides_) return in_chart(lines);
  Monomial quotient = (*sides_)[0];
  for (const auto& [difference, power] : (*sides_)[1].powers) quotient.multiply(difference, -power);
  const std::string polynomial = to_text(
      {with_sign(quotient, 1, coefficients_[0]), with_sign(quotient, -1, -coefficients_[1])},
      lines);
  std::array<std::string, 2> ratios;
  std::array<std::string, 2> fractions;
  for (const std::size_t k : {0, 1}) {
    std::string above = to_text({with_sign((*sides_)[k], 1, coefficients_[k])}, lines);
    std::string below = to_text({with_sign((*sides_)[k], -1, 1)}, lines);
    for (std::string* product : {&above, &below}) std::erase(*product, '*');
    ratios[k] = below == "1" ? above : fmt::format("{} / ({})", above, below);
    fractions[k] = below == "1"
                       ? to_latex(above)
                       : fmt::format("\\frac{{{}}}{{{}}}", to_latex(above), to_latex(below));
  }
  constexpr std::size_t widest = 130;  // what fits one line as two fractions
  const std::string equality = ratios[0] + " = " + ratios[1];
  return {{polynomial, equality, ""},
          equality.size() <= widest ? fmt::format("\\[ {}\n = {} \\]\n", fractions[0], fractions[1])
                                    : fmt::format("${} = 0$\n", to_latex(polynomial))};
}

Typeset Vanishing::in_chart(const Lines& lines) const {
  std::vector<std::string> names;
  for (std::size_t v = 0; v < chart_.variables(); ++v) {
    const auto [d, line] = chart_.line_of(v);
    names.push_back(
        fmt::format("{}{}", d == Direction::horizontal ? 'S' : 'T', lines[d][line] + 1));
  }
  const auto legend = [&](Direction d) {
    return fmt::format(
        fmt::runtime(d == Direction::horizontal ? "Sk = (sk-{})/({}-sk)" : "Tk = (tk-{})/({}-tk)"),
        line_name(d, lines[d].front()), line_name(d, lines[d].back()));
  };
  const std::string polynomial = factor_.to_string(names);
  const auto [s, t] = directions;
  return {{polynomial, "", legend(s) + " and " + legend(t)},
          fmt::format("${} = 0$,\nwith ${}$ and ${}$\n", to_latex(polynomial), to_latex(legend(s)),
                      to_latex(legend(t)))};
}

}  // namespace tmesh::stability
