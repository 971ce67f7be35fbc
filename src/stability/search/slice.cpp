// Solves a few equations in a few variables exactly. Resultants remove one variable at a time, and
// the real roots in the last one are put back to find the others. A solution that needs a second
// extension of the field is missed, which costs the search a proposal and nothing more.
#include <algorithm>
#include <map>

#include "stability/search/points.hpp"

namespace tmesh::stability {
namespace {

struct Solution {
  NumberField field;
  std::map<std::size_t, Univariate> values;
};

// Coefficients in a number field, the constant one first, and the last one not zero.
using OverField = std::vector<Univariate>;

void trim(OverField& p) {
  while (!p.empty() && is_zero(p.back())) p.pop_back();
}

OverField substituted(const Polynomial& p, const Solution& known, std::size_t variable) {
  OverField result(p.degree(variable) + 1);
  for (std::size_t k = 0; k < p.size(); ++k) {
    const auto [coefficient, exponents] = p.term(k);
    Univariate term = Rational(coefficient.to_mpz());
    for (const auto& [v, value] : known.values) {
      for (unsigned long e = 0; e < exponents[v]; ++e) term = known.field.reduced(term * value);
    }
    result[exponents[variable]] += term;
  }
  trim(result);
  return result;
}

OverField gcd(OverField a, OverField b, const NumberField& field) {
  while (!b.empty()) {
    while (a.size() >= b.size()) {
      const Univariate factor = field.quotient(a.back(), b.back());
      const std::size_t shift = a.size() - b.size();
      for (std::size_t k = 0; k < b.size(); ++k) {
        a[shift + k] = field.reduced(a[shift + k] - factor * b[k]);
      }
      trim(a);
    }
    a.swap(b);
  }
  return a;
}

// A value that would need a second extension of the field is passed over.
std::vector<Solution> extensions(const std::vector<Polynomial>& equations, const Solution& known,
                                 std::size_t variable, const Interval& room) {
  OverField common;
  for (const Polynomial& p : equations) {
    common = gcd(substituted(p, known, variable), common, known.field);
  }
  std::vector<Solution> found;
  if (known.field.is_rational()) {
    Univariate p;
    for (; !common.empty(); common.pop_back()) p = p * Univariate::variable() + common.back();
    for (Root& root : real_roots(p, room)) {
      found.push_back({std::move(root.field), known.values});
      found.back().values[variable] = std::move(root.value);
    }
  } else if (common.size() == 2) {
    found.push_back(known);
    found.back().values[variable] = known.field.quotient(Univariate() - common[0], common[1]);
  }
  return found;
}

struct Unknown {
  std::size_t variable;
  Interval room;
};

std::vector<Solution> solve(std::vector<Polynomial> equations, std::vector<Unknown> unknowns) {
  std::erase_if(equations, [](const Polynomial& p) { return is_zero(p); });
  if (unknowns.empty()) {
    return equations.empty() ? std::vector<Solution>(1) : std::vector<Solution>();
  }
  const Unknown last = unknowns.back();
  unknowns.pop_back();

  const Polynomial* lowest = nullptr;
  for (const Polynomial& p : equations) {
    const long degree = p.degree(last.variable);
    if (degree > 0 && (lowest == nullptr || degree < lowest->degree(last.variable))) lowest = &p;
  }
  if (lowest == nullptr) return {};
  std::vector<Polynomial> projected;
  for (const Polynomial& p : equations) {
    if (&p == lowest || unknowns.empty()) continue;
    projected.push_back(p.degree(last.variable) > 0 ? p.resultant(*lowest, last.variable) : p);
    projected.back().make_primitive();
  }
  std::vector<Solution> found;
  for (const Solution& known : solve(std::move(projected), std::move(unknowns))) {
    for (Solution& solution : extensions(equations, known, last.variable, last.room)) {
      found.push_back(std::move(solution));
    }
  }
  return found;
}

// The values open to a free variable: between the nearest fixed lines.
Interval room_for(const Chart& chart, const ChartPoint& point, std::size_t variable,
                  const std::vector<std::size_t>& free) {
  const auto [d, line] = chart.line_of(variable);
  const auto is_free = [&, d = d](Index k) {
    return k > 0 && k + 1 < chart.lines(d) && std::ranges::count(free, chart.variable(d, k)) > 0;
  };
  Index below = line;
  Index above = line;
  while (is_free(below)) --below;
  while (is_free(above)) ++above;
  const std::vector<Integer> y = chart.coordinates(point)[d];
  return {y[below].to_mpz(),
          above + 1 < chart.lines(d) ? y[above].to_mpz() : y[above - 1].to_mpz() << 20};
}

}  // namespace

std::vector<Point> zeros_on_slice(const Chart& chart, const std::vector<Polynomial>& equations,
                                  const Coordinates& base, const std::vector<std::size_t>& free) {
  const Chart::Image image = chart.image(base);
  std::vector<Polynomial> restricted = equations;
  std::vector<Unknown> unknowns;
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    if (std::ranges::count(free, v) > 0) {
      unknowns.push_back({v, room_for(chart, image.point, v, free)});
      continue;
    }
    for (Polynomial& p : restricted) p = p.with_value(v, image.point[v]);
  }
  for (Polynomial& p : restricted) p.make_primitive();

  std::vector<Point> found;
  for (const auto& [field, values] : solve(std::move(restricted), std::move(unknowns))) {
    Point point = Point::of(base);
    point.field = field;
    bool positive = true;
    for (const auto& [variable, y] : values) {
      const auto [d, line] = chart.line_of(variable);
      const Univariate scale = Rational(image.scale[d]);
      positive = positive && field.sign(y) > 0;
      if (!positive) break;
      point.x[d][line] = field.quotient(scale * base[d].front() + y * base[d].back(), scale + y);
    }
    if (positive && point.is_increasing()) found.push_back(std::move(point));
  }
  return found;
}

}  // namespace tmesh::stability
