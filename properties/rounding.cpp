// The audit under a tolerance, against the exact one and against the reference's coefficients.
#include <algorithm>
#include <set>

#include "bases/tolerance/audit_within.hpp"
#include "bases/tolerance/gram.hpp"
#include "properties/case.hpp"
#include "reference/functions.hpp"
#include "support/prose.hpp"

namespace tmesh::properties {
namespace {

using bases::Family;
using bases::Function;
using bases::Verdict;
using reference::Vector;

// Whether the mesh is small, and no two of its lines are as near as the tolerances below.
bool is_fit(const Case& c) {
  const auto is_spread = [&](Direction d) {
    const std::vector<Rational>& x = c.mesh.coordinates()[d];
    const auto are_near = [&](const Rational& a, const Rational& b) {
      return 500 * (b - a) < x.back() - x.front();
    };
    return std::ranges::adjacent_find(x, are_near) == x.end();
  };
  return c.is_small() && std::ranges::all_of(directions, is_spread);
}

Family printed(const Mesh& mesh, const Family& exact, int digits) {
  const auto round = [&](Rational& x) { x = to_digits(x, digits, Towards::nearest); };
  Family family = bases::in_bezier_form(mesh, exact);
  for (Function& function : family.functions) function = changed(std::move(function), round);
  return family;
}

Rational size_of(const Vector& v) {
  Rational size = 0;
  for (const auto& [place, x] : v) size = std::max<Rational>(size, abs(x));
  return size;
}

// The size of the sum of a relation, relative to its largest summand.
Rational size_of(const bases::Relation& relation, const Mesh& mesh, const Family& family) {
  Vector sum;
  Rational largest = 0;
  for (const auto& [k, c] : relation) {
    const Vector v = reference::bezier_coefficients(mesh, family, family.functions[k]);
    reference::add_multiple(sum, c, v);
    largest = std::max<Rational>(largest, abs(c) * size_of(v));
  }
  return size_of(sum) / largest;
}

Family good_or_bad(Case& c) {
  Family family = c.basis();
  std::vector<Function>& all = family.functions;
  c.random.shuffle(all);
  const int fault = c.random.between(0, 5);
  if (fault == 1 || fault == 2) all.pop_back();
  if (fault == 2 && !all.empty()) all.push_back(plus({}, Rational(1, 3), all.front()));
  if (fault == 3) all.push_back(plus(all.front(), Rational(-2, 7), all.back()));
  if (fault == 4) {
    std::vector<Rational> bump(cell_size(c.mesh));
    bump[c.random.below(bump.size())] = 1;
    all.back().pieces.push_back({c.some_cell(), bump});
  }
  return family;
}

// An exact basis may lie within the tolerance of a dependent family. Then the verdicts differ, and
// the reference must confirm the near relation.
bool rounding_keeps_the_verdict(Case& c) {
  if (!is_fit(c)) return false;
  const Family exact = good_or_bad(c);
  const int digits = c.random.between(6, 17);
  const Rational tolerance = power_of_ten(c.random.between(2, 3) - std::min(digits, 16));
  Family family = printed(c.mesh, exact, digits);
  for (const Direction d : directions) {
    const Rational unit =
        (c.mesh.coordinates()[d].back() - c.mesh.coordinates()[d].front()) * power_of_ten(-digits);
    for (Rational& x : family.values[d]) x += unit * c.random.between(-4, 4);
  }
  const bases::Audit truth = bases::audit(c.mesh, exact);
  const bases::Audit near = bases::audit_within(c.mesh, family, tolerance);
  for (const bases::Jump& jump : near.outside) {
    require(std::ranges::count(truth.outside, jump.function, &bases::Jump::function) > 0,
            "rounding takes no function outside");
  }
  if (near.verdict == Verdict::dependent && truth.verdict != Verdict::dependent) {
    const bases::Relation& relation = near.relations.front();
    require(size_of(relation, c.mesh, exact) <= tolerance * (1 + relation.size()),
            "a near relation is one of the exact family too");
  } else if (near.verdict != Verdict::unknown) {
    require(near.verdict == truth.verdict, "the verdict is the exact one");
    if (near.missing && near.relations.size() == truth.relations.size())
      require(near.missing == truth.missing, "as many are missing");
  }
  return near.verdict != Verdict::unknown;
}

void require_distance(const Mesh& mesh, const Family& family, const bases::Audit& audit) {
  const bases::Bounds& bounds = audit.bounds.value();
  const Family splines = bases::nearest_splines(mesh, family, bounds.tolerance);
  for (std::size_t k = 0; k < family.functions.size(); ++k) {
    if (std::ranges::count(bounds.undecided, k) > 0) continue;
    require(reference::lies_in_space(mesh, splines, splines.functions[k]),
            "the near function is a spline");
    Vector difference = reference::bezier_coefficients(mesh, family, family.functions[k]);
    const Rational size = size_of(difference);
    reference::add_multiple(difference, -1,
                            reference::bezier_coefficients(mesh, splines, splines.functions[k]));
    require(size_of(difference) <= bounds.distance.value() * size, "it is within the distance");
  }
  require(bounds.distance <= bounds.tolerance, "the distance is within the tolerance");
}

// A margin d says |Fc|_max >= d |c|_1. It was had from a bound on the Gram matrix G, which is
// checked here by exact elimination: G - d^2 N sum(1 / G_kk) diag(G) is positive semidefinite.
void require_margin(const Mesh& mesh, const Family& family, const Rational& margin) {
  reference::Matrix F;
  for (const Function& function : family.functions) {
    const Vector v = reference::bezier_coefficients(mesh, family, function);
    reference::add_multiple(F.emplace_back(), 1 / size_of(v), v);
  }
  const std::size_t n = F.size();
  const std::size_t stride = cell_size(mesh);
  std::set<std::size_t> cells;
  std::vector G(n, std::vector<Rational>(n));
  Rational sum = 0;
  for (std::size_t i = 0; i < n; ++i) {
    for (const auto& [place, x] : F[i]) {
      cells.insert(place / stride);
      for (std::size_t j = 0; j < n; ++j) {
        if (F[j].contains(place)) G[i][j] += x * F[j].at(place);
      }
    }
    sum += 1 / G[i][i];
    Vector difference = F[i];
    reference::add_multiple(difference, -1, F[0]);
    require(i == 0 || size_of(difference) >= 2 * margin,
            "no two functions are within twice the margin");
  }
  for (std::size_t k = 0; k < n; ++k) G[k][k] *= 1 - margin * margin * cells.size() * stride * sum;
  for (std::size_t k = 0; k < n; ++k) {
    require(G[k][k] > 0, "the Gram matrix bears out the margin");
    for (std::size_t i = k + 1; i < n; ++i) {
      for (std::size_t j = k + 1; j < n; ++j) G[i][j] -= G[i][k] * G[k][j] / G[k][k];
    }
  }
}

// The audit's own guesses are seldom too high, so the test that guards them gets bad ones here. Two
// unit vectors have the least eigenvalue 1 - |cos|.
void require_eigenvalue_test(Random& random) {
  const Rational x = Rational(random.between(-16, 16)) / 16;
  const bases::Ball first{{{0}, {1, 0}}};
  const bases::Ball second{{{0}, {x.get_d(), 0.25}}};
  bases::Gram gram({&first, &second});
  const Rational rest = 1 - bases::to_rational(gram.least_eigenvalue_bound(
                                static_cast<double>(random.between(1, 99)) / 100));
  require(rest * rest >= x * x / (x * x + Rational(1, 16)), "a guess that is too high is refused");
}

// A few splines, of which the last may be almost the first. Each coefficient is rounded, or is
// moved by the whole tolerance, which makes the jumps as large as they can be.
bool bounds_hold(Case& c) {
  if (!is_fit(c)) return false;
  Family exact = c.basis();
  std::vector<Function>& all = exact.functions;
  c.random.shuffle(all);
  all.resize(std::min<std::size_t>(all.size(), c.random.between(1, 4)));
  if (all.size() > 1 && c.random.percent(70))
    all.back() = plus(all.front(), power_of_ten(-c.random.between(1, 12)), all.back());
  const Rational tolerance = power_of_ten(-c.random.between(4, 14));
  Family family = printed(c.mesh, exact, c.random.between(17, 24));
  for (Function& function : family.functions) {
    if (c.random.percent(60)) continue;
    const Rational step = tolerance *
                          size_of(reference::bezier_coefficients(c.mesh, family, function)) *
                          c.random.pick({99, 99, 20}) / 100;
    function = changed(std::move(function), [&](Rational& x) {
      x += c.random.pick({-1, 1}) * step;
    });
  }
  const bases::Audit audit = bases::audit_within(c.mesh, family, tolerance);
  const bases::Bounds& bounds = audit.bounds.value();
  require(audit.outside.empty(), "what is within the tolerance is not outside");
  require_distance(c.mesh, family, audit);
  if (bounds.margin > 0) require_margin(c.mesh, family, *bounds.margin);
  require(!audit.meets(bases::Requirement::independent) || bounds.margin > tolerance,
          "independent means a margin above the tolerance");
  for (std::size_t k = 0; k < audit.relations.size(); ++k) {
    require(size_of(audit.relations[k], c.mesh, family) <= bounds.relation_sizes[k] &&
                bounds.relation_sizes[k] <= tolerance,
            "a relation is as small as it is said to be");
  }
  require_eigenvalue_test(c.random);
  return true;
}

}  // namespace

Properties rounding_properties() {
  return {
      {{"rounded-verdict", "a family that is rounded to 6 to 17 digits gets no other verdict"},
       rounding_keeps_the_verdict},
      {{"rounded-bounds", "the distance, the margin and the near relations hold in the reference"},
       bounds_hold}};
}

}  // namespace tmesh::properties
