// Functions as polynomials in the monomial basis. The knots cut each cell into rectangles, on each
// of which a function is one polynomial: a B-spline by the recurrence of Cox and de Boor, and a
// Bezier piece by the Bernstein polynomials. Dependence is then that of the vectors of
// coefficients, and membership of the space is the test of Lemma 2.7 on every edge.
#include "reference/functions.hpp"

#include <set>

#include "reference/cw_complex.hpp"
#include "reference/polynomials.hpp"

namespace tmesh::reference {
namespace {

using bases::Family;
using bases::Function;
using Knots = ByDirection<std::set<Rational>>;

// sum += p (x - root) / (one - root), for polynomials in one variable.
void add_linear_multiple(Vector& sum, const Vector& p, const Rational& root, const Rational& one) {
  if (p.empty()) return;
  add_multiple(sum, 1 / (one - root), p, 1);
  add_multiple(sum, root / (root - one), p);
}

// The polynomial that a B-spline is just above a point, by the recurrence of Cox and de Boor.
Vector bspline_above(const std::vector<Rational>& knots, const Rational& point) {
  std::vector<Vector> N(knots.size() - 1);
  for (std::size_t i = 0; i < N.size(); ++i) {
    if (knots[i] <= point && point < knots[i + 1]) N[i] = {{0, 1}};
  }
  for (std::size_t k = 1; k < N.size(); ++k) {
    for (std::size_t i = 0; i + k < N.size(); ++i) {
      Vector next;
      add_linear_multiple(next, N[i], knots[i], knots[i + k]);
      add_linear_multiple(next, N[i + 1], knots[i + k + 1], knots[i + 1]);
      N[i] = std::move(next);
    }
  }
  return N.front();
}

// Bernstein polynomial i of degree m on [low, high].
Vector bernstein(int m, int i, const Rational& low, const Rational& high) {
  mpz_class binomial;
  mpz_bin_uiui(binomial.get_mpz_t(), m, i);
  Vector p{{0, binomial}};
  for (int k = 0; k < m; ++k) {
    Vector next;
    add_linear_multiple(next, p, k < i ? low : high, k < i ? high : low);
    p = std::move(next);
  }
  return p;
}

// The polynomial that a function is just to the upper right of a point.
Vector polynomial_at(const Family& family, const Function& function, const Rational& s,
                     const Rational& t) {
  const auto [m, m_prime] = family.degree;
  const auto& [S, T] = family.values;
  Vector sum;
  const auto add_product = [&, stride = m_prime + 1](const Rational& c, const Vector& u,
                                                     const Vector& v) {
    for (const auto& [i, value] : u) add_multiple(sum, c * value, v, i * stride);
  };
  for (const auto& [coefficient, indices] : function.terms) {
    Coordinates knots;
    for (const Direction d : directions) {
      for (const Index k : indices[d]) knots[d].push_back(family.values[d][k]);
    }
    add_product(coefficient, bspline_above(knots.horizontal, s), bspline_above(knots.vertical, t));
  }
  for (const auto& [c, bezier] : function.pieces) {
    if (s < S[c.s0] || s >= S[c.s1] || t < T[c.t0] || t >= T[c.t1]) continue;
    for (int j = 0; j <= m_prime; ++j) {
      const Vector in_t = bernstein(m_prime, j, T[c.t0], T[c.t1]);
      for (int i = 0; i <= m; ++i) {
        add_product(bezier[i * (m_prime + 1) + j], bernstein(m, i, S[c.s0], S[c.s1]), in_t);
      }
    }
  }
  return sum;
}

void add_knots(const Family& family, const Function& function, Knots& knots) {
  for (const Direction d : directions) {
    for (const bases::Term& term : function.terms) {
      for (const Index k : term.knots[d]) knots[d].insert(family.values[d][k]);
    }
    for (const bases::Piece& piece : function.pieces) {
      knots[d].insert({family.values[d][piece.cell.low(d)], family.values[d][piece.cell.high(d)]});
    }
  }
}

// The lower left corners of the rectangles into which the knots cut a cell.
std::vector<std::pair<Rational, Rational>> corners(const Mesh& mesh, const Cell& cell,
                                                   const Knots& knots) {
  Coordinates x;
  for (const Direction d : directions) {
    x[d] = {mesh.coordinates()[d][cell.low(d)]};
    x[d].insert(x[d].end(), knots[d].upper_bound(mesh.coordinates()[d][cell.low(d)]),
                knots[d].lower_bound(mesh.coordinates()[d][cell.high(d)]));
  }
  std::vector<std::pair<Rational, Rational>> all;
  for (const Rational& s : x.horizontal) {
    for (const Rational& t : x.vertical) all.emplace_back(s, t);
  }
  return all;
}

}  // namespace

Matrix written_out(const Mesh& mesh, const Family& family) {
  const PolynomialSpace R{family.degree.m, family.degree.m_prime};
  Knots knots;
  for (const Function& function : family.functions) add_knots(family, function, knots);
  Matrix vectors(family.functions.size());
  std::size_t offset = 0;
  for (const Cell& cell : mesh.cells()) {
    for (const auto& [s, t] : corners(mesh, cell, knots)) {
      for (std::size_t k = 0; k < vectors.size(); ++k) {
        add_multiple(vectors[k], 1, polynomial_at(family, family.functions[k], s, t), offset);
      }
      offset += R.dimension();
    }
  }
  return vectors;
}

// Coefficient i of x^k on [low, high] is the mean of the products of k out of m factors, of which i
// are `high` and the others `low`.
Vector bezier_coefficients(const Mesh& mesh, const Family& family, const Function& function) {
  const auto [m, m_prime] = family.degree;
  const auto of_powers = [](int degree, int i, const Rational& low, const Rational& high) {
    std::vector<Rational> means(degree + 1);
    means[0] = 1;
    for (int n = 1; n <= degree; ++n) {
      for (int k = n; k > 0; --k)
        means[k] = ((n - k) * means[k] + k * means[k - 1] * (n <= i ? high : low)) / n;
    }
    return means;
  };
  Vector coefficients;
  std::size_t place = 0;
  for (const Cell& c : mesh.cells()) {
    const Vector p = polynomial_at(family, function, mesh.s()[c.s0], mesh.t()[c.t0]);
    for (int i = 0; i <= m; ++i) {
      for (int j = 0; j <= m_prime; ++j, ++place) {
        if (p.empty()) continue;
        const std::vector<Rational> u = of_powers(m, i, mesh.s()[c.s0], mesh.s()[c.s1]);
        const std::vector<Rational> v = of_powers(m_prime, j, mesh.t()[c.t0], mesh.t()[c.t1]);
        Rational sum = 0;
        for (const auto& [power, a] : p)
          sum += a * u[power / (m_prime + 1)] * v[power % (m_prime + 1)];
        if (sum != 0) coefficients[place] = sum;
      }
    }
  }
  return coefficients;
}

Rational value_at(const Family& family, const Function& function, const Rational& s,
                  const Rational& t) {
  const std::size_t stride = family.degree.m_prime + 1;
  Rational sum = 0;
  for (auto [power, term] : polynomial_at(family, function, s, t)) {
    for (std::size_t k = 0; k < power / stride; ++k) term *= s;
    for (std::size_t k = 0; k < power % stride; ++k) term *= t;
    sum += term;
  }
  return sum;
}

bool lies_in_space(const Mesh& mesh, const Family& family, const Function& function) {
  const PolynomialSpace R{family.degree.m, family.degree.m_prime};
  Knots knots;
  add_knots(family, function, knots);
  const CwComplex cw(mesh);
  std::vector<Vector> differences(cw.edges.size());
  for (std::size_t sigma = 0; sigma < mesh.cells().size(); ++sigma) {
    std::set<Vector> polynomials;
    for (const auto& [s, t] : corners(mesh, mesh.cells()[sigma], knots)) {
      polynomials.insert(polynomial_at(family, function, s, t));
    }
    if (polynomials.size() > 1) return false;
    for (const auto& [tau, sign] : cw.cell_boundaries[sigma]) {
      add_multiple(differences[tau], sign, *polynomials.begin());
    }
  }
  for (std::size_t tau = 0; tau < cw.edges.size(); ++tau) {
    if (differences[tau].empty()) continue;
    const Segment edge = mesh.segment(cw.edges[tau]);
    const Subspace ideal(R.dimension(), R.multiples(edge.direction, edge.at, cw.orders[tau] + 1));
    if (!ideal.quotient_coordinates(differences[tau]).empty()) return false;
  }
  return true;
}

}  // namespace tmesh::reference
