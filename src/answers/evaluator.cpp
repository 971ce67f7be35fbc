// The values of a family at many points, in doubles. A term and a piece are treated alike, as
// coefficients on a product of two knot vectors. A term's knot vectors have one B-spline each, and
// the B-splines of a piece's are the Bernstein polynomials.
//
// Point by point, the time would go into branches and cache misses. So the points are first sorted
// into groups on which every function is one polynomial, and each group is evaluated at once.
#include <tmesh/values.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "answers/locator.hpp"
#include "answers/univariate_bsplines.hpp"
#include "mesh/functions.hpp"
#include "mesh/topology.hpp"
#include "support/floating_point.hpp"

namespace tmesh::answers {
namespace {

Locator domain_of(const Mesh& mesh) {
  const std::vector<double> s = nearest_doubles(mesh.s());
  const std::vector<double> t = nearest_doubles(mesh.t());
  if (mesh.topology().is_rectangle())
    return Locator(std::vector{Box{{s[0], t[0]}, {s.back(), t.back()}}});
  std::vector<Box> cells;
  for (const Cell& c : mesh.cells()) cells.push_back({{s[c.s0], t[c.t0]}, {s[c.s1], t[c.t1]}});
  return Locator(std::move(cells));
}

// A point of the first quadrant at x that lies in the domain. Boxes hold only their lower sides, so
// x stands for the upper right, and the double before a coordinate for the other side of it.
std::optional<Point> quadrant_in(const Locator& domain, const Point& x) {
  if (domain.covers(x)) return x;
  const Point before{std::nextafter(x[0], -HUGE_VAL), std::nextafter(x[1], -HUGE_VAL)};
  for (const Point& inside : {Point{before[0], x[1]}, Point{x[0], before[1]}, before}) {
    if (domain.covers(inside)) return inside;
  }
  return std::nullopt;
}

void drop_zeros(SparseRows& rows) {
  if (std::ranges::find(rows.values, 0.0) == rows.values.end()) return;
  std::int64_t kept = 0;
  std::int64_t next = 0;
  for (std::int64_t& end : rows.starts) {
    for (; next < end; ++next) {
      rows.columns[kept] = rows.columns[next];
      rows.values[kept] = rows.values[next];
      kept += rows.values[next] != 0 ? 1 : 0;
    }
    end = kept;
  }
  rows.columns.resize(kept);
  rows.values.resize(kept);
}

}  // namespace

struct Evaluator::Tables {
  struct Visit {
    std::size_t point;
    Point inside;
  };

  // Points at which every function is one polynomial.
  struct Group {
    std::span<const Visit> visits;
    std::vector<Index> products;
  };

  struct Product {
    std::int32_t function;
    Factor in_s, in_t;
    std::size_t first_coefficient;
  };

  Tables(const bases::Family& family, const std::optional<Mesh>& mesh)
      : functions(static_cast<std::int32_t>(family.functions.size())),
        s(family.degree.m, family.values.horizontal),
        t(family.degree.m_prime, family.values.vertical) {
    std::vector<Box> boxes;
    const auto add = [&](const Product& product, const Cell& c, std::span<const Rational> exact) {
      products.push_back(product);
      boxes.push_back({{s.lines[c.s0], t.lines[c.t0]}, {s.lines[c.s1], t.lines[c.t1]}});
      std::ranges::transform(exact, std::back_inserter(coefficients), finite_double);
    };
    for (std::int32_t k = 0; k < functions; ++k) {
      for (const bases::Term& term : family.functions[k].terms) {
        add({k, s.factor(term.knots.horizontal), t.factor(term.knots.vertical),
             coefficients.size()},
            bases::support_of(term), {&term.coefficient, 1});
      }
      for (const auto& [c, bezier] : family.functions[k].pieces)
        add({k, s.bernstein(c.s0, c.s1), t.bernstein(c.t0, c.t1), coefficients.size()}, c, bezier);
    }
    supports = Locator(std::move(boxes));
    if (mesh) cells = domain_of(*mesh);
  }

  // The points within the domain, leaf by leaf; and where each leaf's points end.
  std::pair<std::vector<Visit>, std::vector<std::size_t>> by_leaf(std::span<const double> x,
                                                                  std::span<const double> y) const {
    std::vector<std::pair<Index, Visit>> found;
    found.reserve(x.size());
    std::vector<std::size_t> places(supports.leaves());
    for (std::size_t k = 0; k < x.size(); ++k) {
      if (std::isnan(x[k]) || std::isnan(y[k])) throw InputError(fmt::format("point {} is NaN", k));
      if (const std::optional<Point> inside = quadrant_in(cells ? *cells : supports, {x[k], y[k]}))
        ++places[found.emplace_back(supports.leaf_of(*inside), Visit{k, *inside}).first];
    }
    std::exclusive_scan(places.begin(), places.end(), places.begin(), std::size_t{0});
    std::vector<Visit> sorted(found.size());
    for (const auto& [leaf, visit] : found) sorted[places[leaf]++] = visit;
    return {std::move(sorted), std::move(places)};
  }

  // The group of the first of these points of a leaf. Its points are moved to the front.
  Group first_group(Index leaf, std::span<Visit> visits) const {
    const Point x = visits.front().inside;
    Box tile = Box::everything();
    Group group;
    group.products.reserve(supports.members(leaf).size());
    for (const Index k : supports.members(leaf)) {
      if (!supports[k].holds(x)) {
        tile.avoid(supports[k], x);
        continue;
      }
      const double* u = s.span(products[k].in_s, x[0]);
      const double* v = t.span(products[k].in_t, x[1]);
      tile.intersect({{u[0], v[0]}, {u[1], v[1]}});
      group.products.push_back(k);
    }
    const auto others = std::partition(
        visits.begin(), visits.end(), [&](const Visit& visit) { return tile.holds(visit.inside); });
    group.visits = {visits.begin(), others};
    return group;
  }

  std::vector<Group> groups(std::span<Visit> visits, const std::vector<std::size_t>& ends,
                            const Deadline& deadline) const {
    constexpr std::size_t most = 128;  // so that a group's values stay in the cache
    std::vector<Group> all;
    std::size_t first = 0;
    for (Index leaf = 0; leaf < ends.size(); ++leaf) {
      while (first < ends[leaf]) {
        const std::size_t end = std::min(first + most, ends[leaf]);
        for (; first < end; first += all.back().visits.size()) {
          deadline.check();
          all.push_back(first_group(leaf, visits.subspan(first, end - first)));
        }
      }
    }
    return all;
  }

  bool ends_function(const Group& group, std::size_t k) const {
    return k + 1 == group.products.size() ||
           products[group.products[k]].function != products[group.products[k + 1]].function;
  }

  // A row for each point, with a place for each function that has a product there.
  SparseRows room_for(const std::vector<Group>& all, std::size_t points) const {
    SparseRows rows{functions, std::vector<std::int64_t>(points + 1)};
    for (const Group& group : all) {
      std::int64_t count = 0;
      for (std::size_t k = 0; k < group.products.size(); ++k)
        count += ends_function(group, k) ? 1 : 0;
      for (const Visit& visit : group.visits) rows.starts[visit.point + 1] = count;
    }
    std::partial_sum(rows.starts.begin(), rows.starts.end(), rows.starts.begin());
    rows.columns.resize(rows.starts.back());
    rows.values.resize(rows.starts.back());
    return rows;
  }

  void fill(const Group& group, FactorValues& in_s, FactorValues& in_t, SparseRows& rows) const {
    const std::size_t n = group.visits.size();
    std::vector<std::int32_t> columns;
    std::vector<double> sums(
        (rows.starts[group.visits[0].point + 1] - rows.starts[group.visits[0].point]) * n);
    columns.reserve(group.products.size());
    for (std::size_t k = 0; k < group.products.size(); ++k) {
      const Product& product = products[group.products[k]];
      const double* u = in_s[product.in_s];
      const double* v = in_t[product.in_t];
      const double* next = &coefficients[product.first_coefficient];
      double* sum = &sums[columns.size() * n];
      for (Index i = 0; i < product.in_s.splines; ++i) {
        for (Index j = 0; j < product.in_t.splines; ++j) {
          const double c = *next++;
          for (std::size_t p = 0; p < n; ++p) sum[p] += c * (u[i * n + p] * v[j * n + p]);
        }
      }
      if (ends_function(group, k)) columns.push_back(product.function);
    }
    for (std::size_t p = 0; p < n; ++p) {
      const std::int64_t start = rows.starts[group.visits[p].point];
      for (std::size_t k = 0; k < columns.size(); ++k) {
        rows.columns[start + k] = columns[k];
        rows.values[start + k] = sums[k * n + p];
      }
    }
  }

  std::int32_t functions;
  Axis s, t;
  std::vector<Product> products;  // by function
  std::vector<double> coefficients;
  Locator supports;  // of the products
  std::optional<Locator> cells;
};

Evaluator::Evaluator(const bases::Family& family, const std::optional<Mesh>& mesh)
    : tables_(std::make_shared<const Tables>(ranked(family), mesh)) {}

SparseRows Evaluator::at(std::span<const double> s, std::span<const double> t,
                         ByDirection<int> derivative, const Deadline& deadline) const {
  const DefaultFloatingPoint environment;
  const auto [by_s, by_t] = derivative;
  if (s.size() != t.size()) throw InputError("there must be as many values of s as of t");
  if (by_s < 0 || by_t < 0) throw InputError("the order of a derivative is at least 0");
  auto [visits, ends] = tables_->by_leaf(s, t);
  if (by_s > tables_->s.degree || by_t > tables_->t.degree) return tables_->room_for({}, s.size());
  const std::vector<Tables::Group> groups = tables_->groups(visits, ends, deadline);
  SparseRows rows = tables_->room_for(groups, s.size());
  FactorValues in_s(tables_->s, by_s);
  FactorValues in_t(tables_->t, by_t);
  for (const Tables::Group& group : groups) {
    deadline.check();
    const auto taken = [&](std::span<const double> all) {
      std::vector<double> some(group.visits.size());
      for (std::size_t p = 0; p < some.size(); ++p) some[p] = all[group.visits[p].point];
      return some;
    };
    in_s.move_to(taken(s), group.visits[0].inside[0]);
    in_t.move_to(taken(t), group.visits[0].inside[1]);
    tables_->fill(group, in_s, in_t, rows);
  }
  drop_zeros(rows);
  return rows;
}

}  // namespace tmesh::answers
