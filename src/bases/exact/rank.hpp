// The rank and the relations of functions, in the plane or in a volume. Their cofactors are
// eliminated modulo a prime. Those that stay independent there are independent over Q. Each of the
// others gets an exact relation with some of those, so the rank is proved from both sides.
#pragma once

#include <tmesh/bases.hpp>

#include <stdexcept>
#include <tuple>

#include "bases/exact/echelon.hpp"
#include "bases/exact/relation.hpp"

namespace tmesh::bases {

/// What the other fields of an audit amount to. Only a tolerance can leave a doubt.
template <class AnyAudit>
Verdict verdict_of(const AnyAudit& audit) {
  if (!audit.outside.empty()) return Verdict::outside;
  if (!audit.relations.empty()) return Verdict::dependent;
  if constexpr (requires { audit.bounds; }) {
    const std::optional<Bounds>& bounds = audit.bounds;
    if (bounds && (!bounds->rank_proved || !bounds->undecided.empty())) return Verdict::unknown;
  }
  if (!audit.dimension) return Verdict::independent;
  return audit.missing > 0 ? Verdict::incomplete : Verdict::basis;
}

/// The functions in the space come first, so that one elimination gives their rank too. Small
/// supports come before large ones, so that of a relation the largest is called redundant.
template <class Place>
std::vector<std::size_t> order_of_entry(const std::vector<double>& sizes,
                                        const std::vector<Place>& outside) {
  std::vector<std::tuple<bool, double, std::size_t>> keyed;
  for (const double size : sizes) keyed.emplace_back(false, size, keyed.size());
  for (const Place& jump : outside) std::get<0>(keyed[jump.function]) = true;
  std::ranges::sort(keyed);
  std::vector<std::size_t> order;
  for (const auto& entry : keyed) order.push_back(std::get<2>(entry));
  return order;
}

/// Adds the rank, the relations and the verdict to an audit that has `outside` and `dimension`.
/// `modular` and `exact` give a function's cofactors. Throws UnluckyPrime if a relation modulo p
/// fails over Q.
template <class AnyAudit, class Functions, class ModuloP, class Exact>
AnyAudit with_relations(AnyAudit result, const Functions& functions,
                        const std::vector<double>& sizes, const ModuloP& modular,
                        const Exact& exact, Residue p, const Deadline& deadline) {
  const std::vector<std::size_t> order = order_of_entry(sizes, result.outside);
  const std::size_t inside = order.size() - result.outside.size();
  std::int64_t rank_inside = 0;
  Echelon echelon;
  for (std::size_t place = 0; place < order.size(); ++place) {
    deadline.check();
    const auto& function = functions[order[place]];
    if (echelon.add(modular(function), order[place])) {
      rank_inside += place < inside ? 1 : 0;
      continue;
    }
    std::vector<std::size_t> members = echelon.dependence(modular(function)).value();
    members.push_back(order[place]);
    std::ranges::sort(members);
    std::vector<Sparse<Rational>> vectors;
    for (const std::size_t k : members) vectors.push_back(exact(functions[k]));
    Relation& relation = result.relations.emplace_back();
    for (Rational& c : exact_relation(vectors, p))
      relation.push_back({members[relation.size()], std::move(c)});
    result.redundant.push_back(order[place]);
  }
  result.functions = std::ssize(order);
  result.rank = echelon.rank();
  if (result.dimension) result.missing = *result.dimension - rank_inside;
  if (result.missing.value_or(0) < 0) throw std::logic_error("a rank exceeds the dimension");
  result.verdict = verdict_of(result);
  return result;
}

}  // namespace tmesh::bases
