// The exact audit: which functions lie in the space, their rank, and their relations. The
// functions' cofactors are eliminated modulo a prime. Those that stay independent there are
// independent over Q. Each of the others gets an exact relation with some of those, so the rank is
// proved from both sides. If a relation fails over Q, the next prime is tried.
#include <stdexcept>
#include <tuple>

#include "bases/exact/echelon.hpp"
#include "bases/exact/membership.hpp"
#include "bases/exact/primes.hpp"
#include "bases/exact/relation.hpp"
#include "bases/tolerance/audit_within.hpp"
#include "fast/formula.hpp"

namespace tmesh::bases {
namespace {

// The functions in the space come first, so that one elimination gives their rank too. Small
// supports come before large ones, so that of a relation the largest is called redundant.
std::vector<std::size_t> order_of_entry(const Family& family, const std::vector<Jump>& outside) {
  std::vector<std::tuple<bool, std::int64_t, std::size_t>> keyed;
  for (const Function& function : family.functions) {
    const Cell c = support(function).value_or(Cell{});
    keyed.emplace_back(false, std::int64_t{c.s1 - c.s0} * (c.t1 - c.t0), keyed.size());
  }
  for (const Jump& jump : outside) std::get<0>(keyed[jump.function]) = true;
  std::ranges::sort(keyed);
  std::vector<std::size_t> order;
  for (const auto& entry : keyed) order.push_back(std::get<2>(entry));
  return order;
}

Relation relation_among(std::vector<std::size_t> members, const Overlay& overlay,
                        const Cofactors<Rationals>& exact, Residue p) {
  std::ranges::sort(members);
  std::vector<Sparse<Rational>> vectors;
  for (const std::size_t k : members) vectors.push_back(exact(overlay.family.functions[k]));
  Relation relation;
  for (Rational& c : exact_relation(vectors, p)) {
    relation.push_back({members[relation.size()], std::move(c)});
  }
  return relation;
}

// Adds the rank, the relations and the verdict to an audit that has `outside` and `dimension`.
Audit with_relations(Audit result, const Overlay& overlay, Residues field,
                     const Deadline& deadline) {
  const Cofactors<Residues> modular(overlay, field);
  const Cofactors<Rationals> exact(overlay, {});
  const std::vector<std::size_t> order = order_of_entry(overlay.family, result.outside);
  const std::size_t inside = order.size() - result.outside.size();
  std::int64_t rank_inside = 0;
  Echelon echelon;
  for (std::size_t place = 0; place < order.size(); ++place) {
    deadline.check();
    const Function& function = overlay.family.functions[order[place]];
    if (echelon.add(modular(function), order[place])) {
      rank_inside += place < inside ? 1 : 0;
      continue;
    }
    std::vector<std::size_t> members = echelon.dependence(modular(function)).value();
    members.push_back(order[place]);
    result.relations.push_back(relation_among(std::move(members), overlay, exact, field.p));
    result.redundant.push_back(order[place]);
  }
  result.functions = std::ssize(order);
  result.rank = echelon.rank();
  if (result.dimension) result.missing = *result.dimension - rank_inside;
  if (result.missing.value_or(0) < 0) throw std::logic_error("a rank exceeds the dimension");
  result.verdict = verdict_of(result);
  return result;
}

}  // namespace

Audit audit_from(Residue first_prime, const Mesh& mesh, const Family& family,
                 const Deadline& deadline) {
  const Overlay overlay(mesh, family);
  const Membership membership(mesh, overlay);
  Audit start;
  start.dimension =
      fast::DimensionFormula(mesh).dimension(mesh.coordinates(), {.deadline = deadline});
  for (std::size_t k = 0; k < overlay.family.functions.size(); ++k) {
    deadline.check();
    std::optional<Jump> jump = membership.worst_jump(overlay.family.functions[k]);
    if (jump) start.outside.emplace_back(std::move(*jump)).function = k;
  }
  return with_some_prime(first_prime,
                         [&](Residue p) { return with_relations(start, overlay, {p}, deadline); });
}

Audit audit(const Mesh& mesh, const Family& family, const Deadline& deadline) {
  return audit_from(default_prime, mesh, family, deadline);
}

Audit audit(const Family& family, const Deadline& deadline) {
  const Overlay overlay(std::nullopt, family);
  return with_some_prime(default_prime,
                         [&](Residue p) { return with_relations({}, overlay, {p}, deadline); });
}

}  // namespace tmesh::bases
