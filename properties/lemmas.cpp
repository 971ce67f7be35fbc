// Each lemma is negated and given to Z3, so `unsat` proves it for all real values, at one degree or
// one number of segments.
#include "properties/lemmas.hpp"

#include <fmt/format.h>
#include <z3++.h>

#include <bit>
#include <numeric>

namespace tmesh::properties {
namespace {

using Row = std::vector<z3::expr>;

Finding refute(z3::solver& negation) {
  const z3::check_result result = negation.check();
  if (result == z3::unknown) return Finding::unknown;
  return result == z3::unsat ? Finding::proved : Finding::counterexample;
}

// The coefficients of (u - a)^power, up to u^degree.
Row power_of(const z3::expr& a, int power, int degree) {
  Row row(degree + 1, a.ctx().real_val(0));
  row[0] = a.ctx().real_val(1);
  for (int k = 0; k < power; ++k) {
    for (int j = degree; j > 0; --j) row[j] = row[j - 1] - a * row[j];
    row[0] = -a * row[0];
  }
  return row;
}

// Laplace's expansion, left unexpanded: minor[S] is that of the first |S| rows and the columns S.
z3::expr determinant(const std::vector<Row>& rows) {
  z3::context& context = rows[0][0].ctx();
  Row minor{context.real_val(1)};
  for (unsigned columns = 1; columns < 1U << rows.size(); ++columns) {
    const Row& row = rows[std::popcount(columns) - 1];
    z3::expr sum = context.real_val(0);
    for (unsigned j = 0; j < rows.size(); ++j) {
      if ((columns >> j & 1) != 0) sum = row[j] * minor[columns ^ 1U << j] - sum;
    }
    minor.push_back(sum);
  }
  return minor.back();
}

void add_partitions(int rest, std::vector<int> parts, std::vector<std::vector<int>>& all) {
  if (rest == 0) all.push_back(parts);
  const int largest = parts.empty() ? rest : std::min(rest, parts.back());
  parts.push_back(0);
  for (parts.back() = largest; parts.back() > 0; --parts.back()) {
    add_partitions(rest - parts.back(), parts, all);
  }
}

}  // namespace

std::vector<std::vector<int>> weight_patterns(int degree) {
  std::vector<std::vector<int>> all;
  add_partitions(degree + 1, {}, all);
  return all;
}

// Asking for a dependence needs d + 1 more unknowns; the determinant needs none.
Finding generation_lemma(const std::vector<int>& mu, Version version) {
  const int degree = std::reduce(mu.begin(), mu.end()) - 1;
  z3::context context;
  z3::params expand(context);
  expand.set("som", true);
  expand.set("som_blowup", 1'000'000'000U);
  const auto solver = [&](bool reorders) {
    z3::params order(context);
    order.set("reorder", reorders);
    return (z3::with(z3::tactic(context, "simplify"), expand) & z3::tactic(context, "factor") &
            z3::with(z3::tactic(context, "qfnra-nlsat"), order))
        .mk_solver();
  };
  z3::solver negation = solver(true);
  Row points;
  std::vector<Row> rows;
  for (const int weight : mu) {
    const z3::expr a = context.real_const(fmt::format("a{}", points.size()).c_str());
    for (const z3::expr& other : points) negation.add(a != other);
    points.push_back(a);
    for (int k = 0; k < weight; ++k) rows.push_back(power_of(a, degree - k, degree));
  }
  if (version == Version::falsified_twin) {
    rows.back() = power_of(context.real_const("b"), degree, degree);
  }
  negation.add(determinant(rows) == 0);
  if (const Finding finding = refute(negation); finding != Finding::proved) return finding;
  // Z3's nonlinear solver can be wrong in one order of the variables, so it is given another.
  z3::solver again = solver(false);
  const z3::expr_vector assertions = negation.assertions();
  for (int k = static_cast<int>(assertions.size()); k-- > 0;) again.add(assertions[k]);
  return refute(again);
}

// A process is given by who is deleted, and when. The thresholds absorb the initial weights.
Finding order_independence(int size, Version version) {
  z3::context context;
  z3::solver negation(context, "QF_LRA");
  const auto real = [&](const char* name, int i, int j) {
    return context.real_const(fmt::format("{}_{}_{}", name, i, j).c_str());
  };
  const auto deleted = [&](int process, int i) {
    return context.bool_const(fmt::format("deleted_{}_{}", process, i).c_str());
  };
  const z3::expr zero = context.real_val(0);
  for (int i = 0; i < size; ++i) {
    for (const int process : {0, 1}) {
      z3::expr when_deleted = zero;
      z3::expr at_the_end = zero;
      for (int j = 0; j < size; ++j) {
        if (i == j) continue;
        const z3::expr weight = real("weight", i, j);
        if (version == Version::lemma) negation.add(weight >= 0);
        const z3::expr earlier = real("time", process, j) < real("time", process, i);
        when_deleted = when_deleted + z3::ite(deleted(process, j) && earlier, weight, zero);
        at_the_end = at_the_end + z3::ite(deleted(process, j), weight, zero);
      }
      const z3::expr theta = real("theta", i, 0);
      negation.add(z3::ite(deleted(process, i), when_deleted >= theta, at_the_end < theta));
    }
    // The segments are numbered in the order of the first process, which loses no generality.
    if (i > 0) negation.add(real("time", 0, i - 1) <= real("time", 0, i));
  }
  // By symmetry, the first process deletes a segment that the second keeps.
  z3::expr differs = context.bool_val(false);
  for (int i = 0; i < size; ++i) differs = differs || (deleted(0, i) && !deleted(1, i));
  negation.add(differs);
  return refute(negation);
}

}  // namespace tmesh::properties
