// Encloses the set on which a part loses rank. At such a point every minor of the generic rank
// vanishes, and so does some factor of each. A branch is a least set of factors with one from each
// minor that is known. A branch is closed when its factors are proved to have no common zero, and
// if all are closed the rank is constant.
#include "stability/prove/drop_locus.hpp"

#include <algorithm>
#include <utility>

#include "stability/budget.hpp"
#include "stability/prove/smt.hpp"

namespace tmesh::stability {
namespace {

template <class Branches>
bool contains_one_of(const Branch& branch, const Branches& some) {
  return std::ranges::any_of(some,
                             [&](const Branch& b) { return std::ranges::includes(branch, b); });
}

// The least sets that extend one of `branches` and hold a factor of `minor`.
std::vector<Branch> refined(const std::vector<Branch>& branches, const Minor& minor) {
  std::vector<Branch> all;
  for (const Branch& branch : branches) {
    for (const FactorId id : minor) all.emplace_back(branch).insert(id);
  }
  std::ranges::stable_sort(all, {}, &Branch::size);
  std::vector<Branch> least;
  for (const Branch& branch : all) {
    if (!contains_one_of(branch, least)) least.push_back(branch);
  }
  return least;
}

// Roughly the number of products of terms in Sylvester's determinant.
mpz_class resultant_cost(const Polynomial& p, const Polynomial& q, std::size_t variable) {
  mpz_class cost = 1;
  for (long k = 0; k < q.degree(variable); ++k) cost *= 1 + p.size() / 2;
  for (long k = 0; k < p.degree(variable); ++k) cost *= 1 + q.size() / 2;
  return cost;
}

}  // namespace

DropLocus::DropLocus(const fast::Shape& shape, const Domain& domain)
    : shape_(shape), domain_(domain), factors_(domain) {}

const SymbolicMatrix& DropLocus::matrix() {
  if (matrix_.empty()) matrix_ = factorised(domain_.matrix(shape_), factors_);
  return matrix_;
}

std::vector<Polynomial> DropLocus::equations(const Branch& branch) const {
  std::vector<Polynomial> polynomials;
  for (const FactorId id : branch) polynomials.push_back(factors_[id]);
  return polynomials;
}

void DropLocus::eliminate(Random* shuffle) try {
  if (eliminated_) return;
  const Eliminated safe = eliminate_safely(matrix(), factors_, shuffle);
  const Eliminated full = eliminate_fully(safe, factors_);
  generic_rank_ = static_cast<std::int64_t>(full.rank);
  minors_.insert(full.minor(factors_));
  const std::size_t rest = full.rank - safe.rank;
  if (safe.rest.size() == rest && (rest == 0 || safe.rest.front().size() == rest)) {
    complete_ = true;
  } else {
    const Minors more = minors_through(safe, full.rank, Budget::minors, factors_);
    minors_.insert(more.found.begin(), more.found.end());
    complete_ = more.complete;
  }
  eliminated_ = true;
} catch (const TooLarge&) {
  return;
}

void DropLocus::add_minor(const Selection& selection, std::int64_t generic_rank) try {
  const Eliminated full = eliminate_fully({.rest = submatrix(matrix(), selection)}, factors_);
  if (std::cmp_not_equal(full.rank, generic_rank)) return;
  generic_rank_ = generic_rank;
  minors_.insert(full.minor(factors_));
} catch (const TooLarge&) {
  return;
}

bool DropLocus::forces_drop(const Branch& branch) const {
  return complete_ && std::ranges::all_of(minors_, [&](const Minor& minor) {
           return std::ranges::find_first_of(minor, branch) != minor.end();
         });
}

bool DropLocus::is_closed(const Branch& branch) const { return contains_one_of(branch, closed_); }

// A minor that is left out only makes the union larger, so the answer stays sound.
std::optional<std::vector<Branch>> DropLocus::open_branches() {
  if (minors_.empty()) return std::nullopt;
  std::vector<Minor> doubtful;
  for (Minor minor : minors_) {
    std::erase_if(minor, [&](FactorId id) { return factors_.never_zero(id); });
    if (minor.empty()) return std::vector<Branch>{};
    doubtful.push_back(std::move(minor));
  }
  std::ranges::stable_sort(doubtful, {}, &Minor::size);
  std::vector<Branch> branches{{}};
  for (const Minor& minor : doubtful) {
    std::vector<Branch> next = refined(branches, minor);
    std::erase_if(next, [&](const Branch& branch) { return is_closed(branch); });
    if (next.size() <= Budget::branches) branches = std::move(next);
  }
  return branches;
}

// A resultant lies in the ideal of its two arguments, so it vanishes at their common zeros.
void DropLocus::try_resultants(const Branch& branch) {
  for (auto a = branch.begin(); a != branch.end(); ++a) {
    for (auto b = std::next(a); b != branch.end(); ++b) {
      for (std::size_t v = 0; v < domain_.ring().size() && !is_closed(branch); ++v) {
        const Polynomial& p = factors_[*a];
        const Polynomial& q = factors_[*b];
        if (p.degree(v) == 0 || q.degree(v) == 0) continue;
        if (resultant_cost(p, q, v) > 10 * factors_.budget()) continue;
        if (!resultants_tried_.emplace(*a, *b, v).second) continue;
        const Product resultant = factors_.factorise(p.resultant(q, v));
        const auto is_safe = [&](const auto& factor) { return factors_.never_zero(factor.first); };
        if (!is_zero(resultant) && std::ranges::all_of(resultant.powers, is_safe)) {
          closed_.insert({*a, *b});
        }
      }
    }
  }
}

std::optional<Coordinates> DropLocus::try_z3(const Branch& branch,
                                             std::chrono::milliseconds timeout) {
  if (branch.empty() || is_closed(branch)) return std::nullopt;
  std::optional<Answer> answer = ask(domain_.common_zero(equations(branch)), timeout);
  if (!answer) return std::nullopt;
  if (answer->query.satisfiable) return domain_.near_model(answer->model);
  closed_.insert(branch);
  proofs_.push_back(std::move(answer->query));
  return std::nullopt;
}

std::set<FactorId> DropLocus::signed_factors() const {
  std::set<FactorId> used;
  for (const Minor& minor : minors_) {
    std::ranges::copy_if(minor, std::inserter(used, used.end()),
                         [&](FactorId id) { return factors_.known_never_zero(id); });
  }
  return used;
}

}  // namespace tmesh::stability
