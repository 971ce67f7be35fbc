// A term, or one Bernstein product of a piece, is a B-spline in s times one in t, so each factor is
// evaluated once along its axis. Knots and points are scaled to the support exactly, before they
// are rounded, so that a tiny cell far from the origin still shows.
#include "pictures/grid_values.hpp"

#include "algebra/de_boor.hpp"
#include "bases/exact/tiling.hpp"

namespace tmesh::pictures {
namespace {

// The grid points within a support, from the first of them on, and a B-spline's value at each.
struct Trace {
  std::size_t first;
  std::vector<double> values;
};

Trace trace_of(const std::vector<Index>& knots, const std::vector<Rational>& values,
               const std::vector<Rational>& points) {
  const Rational &low = values[knots.front()], &high = values[knots.back()];
  const auto scaled = [&](const Rational& x) { return Rational((x - low) / (high - low)).get_d(); };
  std::vector<double> u;
  for (const Index knot : knots) u.push_back(scaled(values[knot]));
  const int m = static_cast<int>(u.size()) - 2;
  auto point = std::lower_bound(points.begin(), points.end(), low);
  Trace trace{static_cast<std::size_t>(point - points.begin()), {}};
  for (; point != points.end() && *point < high; ++point) {
    const double x = scaled(*point);  // below 1, since get_d rounds towards zero
    const auto span = static_cast<int>(std::ranges::upper_bound(u, x) - u.begin()) - 1;
    std::vector<double> N(u.size());
    de_boor<double>(u.data(), m, m + 1, span, 0, {&x, 1}, N.data(),
                    [](double v, double a, double b) { return v * a / b; });
    trace.values.push_back(N[1]);
  }
  return trace;
}

}  // namespace

Values values_on(const Coordinates& grid, const bases::Family& family,
                 const bases::Function& function) {
  Values result{std::vector(grid.vertical.size(), std::vector<double>(grid.horizontal.size())),
                bases::largest_coefficient(function)};
  if (result.unit == 0) result.unit = 1;
  const auto add = [&](const Rational& coefficient, const Trace& u, const Trace& v) {
    const double c = Rational(coefficient / result.unit).get_d();
    for (std::size_t b = 0; b < v.values.size(); ++b) {
      for (std::size_t a = 0; a < u.values.size(); ++a) {
        result.rows[v.first + b][u.first + a] += c * u.values[a] * v.values[b];
      }
    }
  };
  const auto trace = [&](Direction d, const std::vector<Index>& knots) {
    return trace_of(knots, family.values[d], grid[d]);
  };
  for (const auto& [c, knots] : function.terms)
    add(c, trace(bases::along_s, knots.horizontal), trace(bases::along_t, knots.vertical));
  for (const auto& [cell, bezier] : function.pieces) {
    ByDirection<std::vector<Trace>> bernstein;
    for (const Direction d : directions) {
      for (int i = 0; i <= family.degree.along(d); ++i)
        bernstein[d].push_back(trace(d, bases::bernstein_knots(family.degree, d, cell, i)));
    }
    auto coefficient = bezier.begin();
    for (const Trace& u : bernstein.horizontal) {
      for (const Trace& v : bernstein.vertical) add(*coefficient++, u, v);
    }
  }
  return result;
}

}  // namespace tmesh::pictures
