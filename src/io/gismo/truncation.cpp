// Computes the truncated hierarchical (THB) functions exactly. Knot insertion writes a B-spline as
// a sum of those of the next level. Truncation drops the terms whose support lies in that level's
// region, and goes on with the others at the level after. The function is kept as its B-spline less
// the dropped terms, because all of those fit the mesh, while the others need not.
#include "io/gismo/truncation.hpp"

#include <algorithm>
#include <map>

#include "support/limits.hpp"

namespace tmesh::io {
namespace {

using Knots = std::vector<std::int64_t>;  // lines of one level
using Combination = std::map<Knots, Rational>;

// The B-splines of one direction.
class Refinement {
 public:
  Refinement(const Hierarchy& hierarchy, Direction d, bases::Family& family)
      : levels_(hierarchy.grid[d]),
        printed_(hierarchy.printed[d]),
        depth_(static_cast<int>(hierarchy.regions.size()) - 1),
        values_(family.values[d]) {}

  std::vector<Index> indices(int level, const Knots& knots) {
    std::vector<Index> result;
    for (const std::int64_t line : knots) {
      const auto [entry, is_new] =
          ids_.try_emplace(number(level, line), static_cast<Index>(values_.size()));
      if (is_new) values_.push_back(value(level, line));
      result.push_back(entry->second);
    }
    return result;
  }

  // A B-spline of the level before, as a sum of those of `level`.
  const Combination& children(int level, const Knots& coarse) {
    Combination& sum = children_[{level, coarse}];
    if (!sum.empty()) return sum;
    Knots own;
    for (const std::int64_t line : coarse)
      own.push_back(levels_.children(level - 1, {line, line}).from);
    sum[own] = 1;
    for (std::int64_t line = own.front(); line <= own.back(); ++line) {
      const int most = std::min<int>(levels_.multiplicity(level, line), std::ssize(own) - 1);
      for (auto k = std::ranges::count(own, line); k < most; ++k)
        sum = with_knot(sum, level, line, k);
    }
    return sum;
  }

 private:
  std::int64_t number(int level, std::int64_t line) const {
    return levels_.number(level, line) << (depth_ - level);
  }
  Rational value(int level, std::int64_t line) const {
    return levels_.value(depth_, number(level, line), printed_);
  }

  // Knot insertion, into those that have the line `copies` times inside their support.
  Combination with_knot(const Combination& sum, int level, std::int64_t line,
                        std::ptrdiff_t copies) const {
    const auto share = [&](std::int64_t zero, std::int64_t one) {
      const Rational start = value(level, zero);
      return Rational((value(level, line) - start) / (value(level, one) - start));
    };
    Combination finer;
    for (const auto& [x, c] : sum) {
      if (line <= x.front() || line >= x.back() || std::ranges::count(x, line) != copies) {
        finer[x] += c;
        continue;
      }
      Knots more = x;
      more.insert(std::ranges::upper_bound(more, line), line);
      const std::int64_t last_but_one = x.end()[-2];
      finer[{more.begin(), more.end() - 1}] +=
          line < last_but_one ? c * share(x.front(), last_but_one) : c;
      finer[{more.begin() + 1, more.end()}] += line > x[1] ? c * share(x.back(), x[1]) : c;
    }
    return finer;
  }

  const Levels& levels_;
  const std::vector<Rational>& printed_;
  int depth_;
  std::vector<Rational>& values_;
  std::map<std::int64_t, Index> ids_;
  std::map<std::pair<int, Knots>, Combination> children_;
};

class Truncation {
 public:
  Truncation(const Hierarchy& hierarchy, bases::Family& family)
      : hierarchy_(hierarchy),
        s_(hierarchy, Direction::horizontal, family),
        t_(hierarchy, Direction::vertical, family) {}

  // A term that misses the next region has no part in any later one, so it is followed no further.
  bases::Function of(int level, const Knots& u, const Knots& v) {
    bases::Function function{{{1, {s_.indices(level, u), t_.indices(level, v)}}}, {}};
    Terms open{{{u, v}, 1}};
    while (!open.empty() && ++level < std::ssize(hierarchy_.regions)) {
      const Region& region = hierarchy_.regions[level];
      open = refined(open, level);
      std::erase_if(open, [&](const auto& term) {
        const auto& [s, t] = term.first;
        if (!region.contains(s.front(), t.front(), s.back(), t.back())) return false;
        function.terms.push_back({-term.second, {s_.indices(level, s), t_.indices(level, t)}});
        return true;
      });
    }
    return function;
  }

 private:
  using Terms = std::map<std::pair<Knots, Knots>, Rational>;

  Terms refined(const Terms& terms, int level) {
    const auto& [in_s, in_t] = hierarchy_.grid;
    Terms finer;
    for (const auto& [knots, c] : terms) {
      const auto& [u, v] = knots;
      const Interval columns = in_s.children(level - 1, {u.front(), u.back()});
      const Interval rows = in_t.children(level - 1, {v.front(), v.back()});
      if (!hierarchy_.regions[level].meets(columns.from, rows.from, columns.to, rows.to)) continue;
      for (const auto& [s, a] : s_.children(level, u)) {
        for (const auto& [t, b] : t_.children(level, v)) finer[{s, t}] += c * a * b;
      }
    }
    limits::check(met_ += std::ssize(finer), limits::truncation_terms,
                  "the truncation is past the limit of {0} terms", 0);
    return finer;
  }

  const Hierarchy& hierarchy_;
  Refinement s_, t_;
  std::int64_t met_ = 0;
};

}  // namespace

bases::Family truncated_basis(const Hierarchy& hierarchy) {
  const int m = hierarchy.grid.horizontal.coarsest().degree;
  const int m_prime = hierarchy.grid.vertical.coarsest().degree;
  bases::Family family{{m, m_prime}, {}, {}};
  Truncation truncation(hierarchy, family);
  auto knot = hierarchy.knots.begin();
  for (const int level : hierarchy.levels) {
    const auto middle = knot + m + 2;
    const auto end = middle + m_prime + 2;
    family.functions.push_back(truncation.of(level, {knot, middle}, {middle, end}));
    knot = end;
  }
  return ranked(std::move(family));
}

}  // namespace tmesh::io
