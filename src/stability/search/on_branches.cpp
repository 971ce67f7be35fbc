// Looks for a drop on the whole class, among the zeros of a branch. All but one to three lines are
// held, at random or near a sign change or a model of Z3, and the branch's equations are solved
// exactly for the rest.
#include <algorithm>
#include <functional>

#include "stability/prove/provers.hpp"
#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

bool search_slice(Study& study, const Branch& branch, const Coordinates& base) {
  if (!study.consider(zeros_near(study, branch, base, false),
                      study.leads.confirmed.contains(branch)))
    return false;
  study.leads.confirmed.insert(branch);
  return true;
}

void try_slices(Study& study, const Branch& branch, int count) {
  for (int k = 0; k < count; ++k) {
    const int spread = study.random.pick({0, 0, 2, 5, 9});
    if (search_slice(study, branch,
                     random_realization(line_counts(study.shape()), spread, study.random)))
      return;
  }
}

void search_near(Study& study, const Branch& branch, const Coordinates& x) {
  for (const int bits : {1, 2, 3, 4, 6, 8, 12, 20, 40}) {
    for (int k = 0; k < 6; ++k) {
      if (search_slice(study, branch, rounded(x, bits))) return;
    }
  }
}

void search_sign_change(Study& study, const Branch& branch, int samples) {
  if (branch.size() != 1) return;
  const FactorId id = *branch.begin();
  if (const auto ends = study.locus().factors().sign_change(id, samples)) {
    search_near(
        study, branch,
        study.chart().preimage(bisect(study.locus().factors()[id], ends->first, ends->second)));
  }
}

// Narrows a gap of the simplest witness, and solves for a coordinate again.
void simplify(Study& study, const Branch& branch) {
  const auto simplest = std::min_element(
      std::next(study.points().begin()), study.points().end(),
      [](const auto& a, const auto& b) { return complexity(a.second) < complexity(b.second); });
  Coordinates x;
  for (const Direction d : directions) {
    const Point& point = simplest->second;
    for (const Univariate& value : point.x[d]) {
      x[d].push_back(value(point.field.interval().middle()));
    }
    if (std::ranges::adjacent_find(x[d], std::greater_equal<>()) != x[d].end()) return;
    const std::size_t narrowed = 1 + study.random.below(x[d].size() - 1);
    const Rational shift = (x[d][narrowed] - x[d][narrowed - 1]) * study.random.between(0, 3) / 4;
    for (std::size_t k = narrowed; k < x[d].size(); ++k) x[d][k] -= shift;
  }
  search_slice(study, branch, rounded(x, study.random.between(1, 2)));
}

}  // namespace

// The codimension of a branch is at most its size, so any number of variables up to that may do.
std::vector<Point> zeros_near(Study& study, const Branch& branch, const Coordinates& base,
                              bool all) {
  if (branch.empty()) return {};
  const std::vector<Polynomial> equations = study.locus().equations(branch);
  const auto degree_in = [&](std::size_t v) {
    long degree = 0;
    for (const Polynomial& p : equations) degree = std::max(degree, p.degree(v));
    return degree;
  };
  std::vector<std::pair<long, std::size_t>> by_degree;
  for (std::size_t v = 0; v < study.chart().variables(); ++v) {
    if (degree_in(v) > 0) by_degree.emplace_back(degree_in(v) * study.random.between(1, 100), v);
  }
  std::sort(by_degree.begin(), by_degree.end());
  if (all && branch.size() == 1) {
    std::vector<Point> zeros;
    for (const auto& entry : by_degree) {
      std::ranges::move(zeros_on_slice(study.chart(), equations, base, {entry.second}),
                        std::back_inserter(zeros));
    }
    return zeros;
  }
  const int most = static_cast<int>(std::min({branch.size(), by_degree.size(), std::size_t{3}}));
  by_degree.resize(study.random.between(std::min(most, 2), most));
  std::vector<std::size_t> free;
  long solutions = 1;  // Bezout's bound, which governs the cost of the resultants
  for (const auto& entry : by_degree) {
    free.push_back(entry.second);
    solutions *= std::ssize(free) * degree_in(entry.second);
  }
  if (free.size() > 1 && solutions > study.budget.solutions_on_slice()) return {};
  return zeros_on_slice(study.chart(), equations, base, free);
}

void search_sign_changes(Study& study) {
  for (const Branch& branch : open_branches(study)) {
    if (!study.has_drop()) search_sign_change(study, branch, study.budget.samples_of_signs());
  }
}

void search_slices(Study& study) {
  for (const Branch& branch : open_branches(study)) {
    if (!study.has_drop()) try_slices(study, branch, study.budget.slices());
  }
}

void search_near_models(Study& study) {
  for (const auto& [branch, model] : std::exchange(study.leads.models, {})) {
    if (study.has_drop()) return;
    if (study.box() == nullptr) {
      search_near(study, branch, model);
    } else if (!study.consider(std::vector{Point::of(model)})) {
      move_lines_from(study, model);
    }
  }
}

void search_branch(Study& study, const Branch& branch, int tries) {
  for (int k = 0; k < tries; ++k) try_slices(study, branch, 2);
  if (!study.leads.confirmed.contains(branch)) search_sign_change(study, branch, 20 * tries);
}

void search_branches(Study& study, int tries) {
  eliminate(study);
  const std::set<Branch>& confirmed = study.leads.confirmed;
  for (const Branch& branch : open_branches(study)) {
    if (branch.size() > 1 && !confirmed.empty() && !confirmed.contains(branch)) continue;
    search_branch(study, branch, tries);
  }
}

void polish(Study& study) {
  if (study.shape().rows() > rows::symbolic) return;
  sample(study, static_cast<int>(1000 / study.shape().rows()));
  search_branches(study, 30);
  for (const Branch& branch : std::set(study.leads.confirmed)) {
    for (int k = 0; k < 200; ++k) simplify(study, branch);
  }
  move_single_lines(study, 50);
}

}  // namespace tmesh::stability
