// The steps that can make a part stable. Most of them add minors to the part's DropLocus or close
// its branches, and succeed when no branch is left open. Then some minor of the generic rank is not
// zero at each point of the domain.
#include "stability/prove/provers.hpp"

#include <algorithm>
#include <stdexcept>

#include "stability/prove/matrix_bounds.hpp"
#include "stability/prove/signs.hpp"
#include "stability/prove/smt.hpp"
#include "stability/search/steady_minor.hpp"

namespace tmesh::stability {
namespace {

std::optional<Proof> proof_if(bool holds) { return holds ? std::optional(Proof{}) : std::nullopt; }

// `open` are the branches of the locus that may meet the study's domain.
std::optional<Proof> unless_open(const Study& study, const DropLocus& locus,
                                 const std::optional<std::vector<Branch>>& open) {
  if (!open || !open->empty()) return std::nullopt;
  if (locus.generic_rank() != study.rank())
    throw std::logic_error("symbolic and numeric ranks differ");
  return Proof{locus.proofs()};
}

std::optional<Proof> unless_open(Study& study) {
  if (!study.has_locus()) return std::nullopt;
  return unless_open(study, study.locus(), study.locus().open_branches());
}

}  // namespace

void eliminate(Study& study) {
  if (study.shape().rows() > rows::symbolic) return;
  Factors& factors = study.locus().factors();
  const Budget& budget = study.budget;
  factors.set_budget(std::max(
      factors.budget(), study.box() != nullptr ? budget.terms_on_box() : budget.terms_on_chart()));
  study.locus().eliminate();
}

std::vector<Branch> open_branches(Study& study) {
  if (!study.has_locus()) return {};
  return study.locus().open_branches().value_or(std::vector<Branch>{});
}

std::optional<Proof> by_counting(Study& study) {
  return proof_if(study.shape().rows() == 0 || study.shape().columns() == 0 ||
                  (study.box() != nullptr && study.box()->is_a_point()));
}

std::optional<Proof> by_matrix_bounds(Study& study) {
  const int halvings = study.budget.halvings(study.shape().rows());
  return proof_if(study.rank_is_generic() &&
                  keeps_rank(study.shape(), *study.box(), study.rank(), halvings));
}

std::optional<Proof> by_signs(Study& study) {
  if (!study.budget.asks_z3 || study.leads.signs_exist || study.least_corank() > 0)
    return std::nullopt;
  const std::optional<Problem> problem = sign_problem(study.shape());
  if (!problem) return std::nullopt;
  const std::optional<Answer> answer = ask(*problem, study.budget.z3_on_signs());
  study.leads.z3_timed_out |= !answer;
  if (!answer) return std::nullopt;
  study.leads.signs_exist = answer->query.satisfiable;
  return study.leads.signs_exist ? std::nullopt : std::optional(Proof{{answer->query}});
}

// A small budget ends a bad order of the pivots early.
std::optional<Proof> by_elimination(Study& study) {
  if (study.box() == nullptr && study.shape().rows() > rows::small) {
    DropLocus& locus = study.locus();
    const std::size_t before = locus.factors().budget();
    locus.factors().set_budget(study.budget.terms_in_trial());
    for (int k = 0; k < study.budget.pivot_orders(); ++k)
      locus.eliminate(k == 0 ? nullptr : &study.random);
    locus.factors().set_budget(before);
  }
  eliminate(study);
  return unless_open(study);
}

// The minors of the whole class are smaller than those of the region, and other parts share them.
std::optional<Proof> by_factor_bounds(Study& study) {
  Study& whole = study.whole();
  whole.budget = study.budget;
  eliminate(whole);
  std::optional<std::vector<Branch>> open = whole.locus().open_branches();
  std::map<FactorId, bool> bounded;
  const auto has_no_zero = [&](FactorId id) {
    const auto [known, is_new] = bounded.try_emplace(id);
    if (is_new) known->second = study.box()->keeps_sign(study.chart(), whole.locus().factors()[id]);
    return known->second;
  };
  if (open)
    std::erase_if(*open, [&](const Branch& b) { return std::ranges::any_of(b, has_no_zero); });
  return unless_open(study, whole.locus(), open);
}

std::optional<Proof> by_steady_minor(Study& study) {
  const fast::Shape& shape = study.shape();
  if (study.rank() == std::max(shape.rows(), shape.columns()) || !study.rank_is_generic())
    return std::nullopt;
  const std::optional<Selection> minor =
      find_steady_minor(shape, study.chart(), study.rank(), study.budget.exchanges(), study.random);
  if (minor) study.locus().add_minor(*minor, study.rank());
  return unless_open(study);
}

std::optional<Proof> by_resultants(Study& study) {
  for (const Branch& branch : open_branches(study)) study.locus().try_resultants(branch);
  return unless_open(study);
}

std::optional<Proof> by_z3(Study& study) {
  if (!study.budget.asks_z3) return std::nullopt;
  for (const Branch& branch : open_branches(study)) {
    std::optional<Coordinates> model = study.locus().try_z3(branch, study.budget.z3_on_branch());
    study.leads.z3_timed_out |= !model && !branch.empty() && !study.locus().is_closed(branch);
    if (model) study.leads.models.emplace_back(branch, std::move(*model));
  }
  return unless_open(study);
}

}  // namespace tmesh::stability
