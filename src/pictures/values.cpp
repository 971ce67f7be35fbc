// Differences are taken exactly before they are rounded, so that a tiny cell far out still shows.
#include "pictures/values.hpp"

#include <algorithm>

namespace tmesh::pictures {
namespace {

// The grid points within a support, from the first of them on, and a B-spline's value at each.
struct Trace {
  std::size_t first;
  std::vector<double> values;
};

Trace trace_of(const std::vector<Rational>& knots, const std::vector<Rational>& points) {
  const auto share = [&](const Rational& x) {
    return Rational((x - knots.front()) / (knots.back() - knots.front())).get_d();
  };
  std::vector<double> u;
  std::ranges::transform(knots, std::back_inserter(u), share);
  auto point = std::lower_bound(points.begin(), points.end(), knots.front());
  Trace trace{static_cast<std::size_t>(point - points.begin()), {}};
  for (; point != points.end() && *point < knots.back(); ++point) {
    const double x = share(*point);
    std::vector<double> N(u.size() - 1);
    for (std::size_t i = 0; i < N.size(); ++i) N[i] = u[i] <= x && x < u[i + 1] ? 1 : 0;
    for (std::size_t k = 1; k < N.size(); ++k) {
      for (std::size_t i = 0; i + k < N.size(); ++i) {
        N[i] = (N[i] == 0 ? 0 : N[i] * (x - u[i]) / (u[i + k] - u[i])) +
               (N[i + 1] == 0 ? 0 : N[i + 1] * (u[i + k + 1] - x) / (u[i + k + 1] - u[i + 1]));
      }
    }
    trace.values.push_back(N.front());
  }
  return trace;
}

Rational largest_coefficient(const bases::Function& function) {
  Rational largest = 0;
  for (const bases::Term& term : function.terms)
    largest = std::max<Rational>(largest, abs(term.coefficient));
  for (const bases::Piece& piece : function.pieces) {
    for (const Rational& c : piece.bezier) largest = std::max<Rational>(largest, abs(c));
  }
  return largest == 0 ? 1 : largest;
}

}  // namespace

Values values_on(const Coordinates& grid, const bases::Family& family,
                 const bases::Function& function) {
  Values result{std::vector(grid.vertical.size(), std::vector<double>(grid.horizontal.size())),
                largest_coefficient(function)};
  const auto add = [&](const Rational& coefficient, const Trace& u, const Trace& v) {
    const double c = Rational(coefficient / result.unit).get_d();
    for (std::size_t b = 0; b < v.values.size(); ++b) {
      for (std::size_t a = 0; a < u.values.size(); ++a) {
        result.rows[v.first + b][u.first + a] += c * u.values[a] * v.values[b];
      }
    }
  };
  for (const auto& [coefficient, indices] : function.terms) {
    Coordinates knots;
    for (const Direction d : directions) {
      for (const Index k : indices[d]) knots[d].push_back(family.values[d][k]);
    }
    add(coefficient, trace_of(knots.horizontal, grid.horizontal),
        trace_of(knots.vertical, grid.vertical));
  }
  for (const auto& [cell, bezier] : function.pieces) {
    ByDirection<std::vector<Trace>> bernstein;
    for (const Direction d : directions) {
      std::vector<Rational> knots(family.degree.along(d) + 2, family.values[d][cell.low(d)]);
      for (std::size_t k = knots.size() - 1; k > 0; --k) {
        knots[k] = family.values[d][cell.high(d)];
        bernstein[d].push_back(trace_of(knots, grid[d]));
      }
    }
    auto coefficient = bezier.begin();
    for (const Trace& u : bernstein.horizontal) {
      for (const Trace& v : bernstein.vertical) add(*coefficient++, u, v);
    }
  }
  return result;
}

}  // namespace tmesh::pictures
