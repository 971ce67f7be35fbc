// Writes functions in terms of others. Elimination modulo a prime shows which of those each one
// needs, and that relation is then solved exactly. A function that is independent of them modulo
// the prime is so over Q. Cofactors do not depend on the degree, so the two families may differ in
// it.
#include <fmt/format.h>

#include "bases/exact/cofactors.hpp"
#include "bases/exact/echelon.hpp"
#include "bases/exact/primes.hpp"
#include "bases/exact/relation.hpp"

namespace tmesh::bases {
namespace {

// A family with the values of another, so that both have the same ranks.
struct Side {
  Side(const std::optional<Mesh>& mesh, Family family, const Family& other)
      : overlay(mesh, with_more_values(ranked(std::move(family)), other.values)) {}

  static Family with_more_values(Family family, const Coordinates& values) {
    for (const Direction d : directions) {
      for (const Rational& x : values[d]) family.add(d, x);
    }
    return family;
  }

  const std::vector<Function>& functions() const { return overlay.family.functions; }

  Overlay overlay;
  Cofactors<Rationals> exact{overlay, {}};
};

std::vector<std::vector<Summand>> combinations(const Side& coarse, const Side& fine, Residues field,
                                               const Deadline& deadline) {
  Echelon echelon;
  std::vector<Sparse<Rational>> known(fine.functions().size());
  const auto in_fine = [&](const Side& side, const Function& function,
                           std::vector<std::size_t> members) {
    std::ranges::sort(members);
    std::vector<Sparse<Rational>> vectors;
    for (const std::size_t k : members) {
      if (known[k].empty()) known[k] = fine.exact(fine.functions()[k]);
      vectors.push_back(known[k]);
    }
    vectors.push_back(side.exact(function));
    const std::vector<Rational> c = exact_relation(vectors, field.p);
    std::vector<Summand> sum;
    for (const std::size_t k : members) sum.push_back({k, -c[sum.size()] / c.back()});
    return sum;
  };

  const Cofactors<Residues> of_fine(fine.overlay, field);
  for (std::size_t k = 0; k < fine.functions().size(); ++k) {
    deadline.check();
    const Function& function = fine.functions()[k];
    if (echelon.add(of_fine(function), k)) continue;
    in_fine(fine, function, echelon.dependence(of_fine(function)).value());
    throw InputError(fmt::format("the finer functions are dependent: {} is redundant", k));
  }
  const Cofactors<Residues> of_coarse(coarse.overlay, field);
  std::vector<std::vector<Summand>> all;
  for (const Function& function : coarse.functions()) {
    deadline.check();
    const auto members = echelon.dependence(of_coarse(function));
    if (!members) {
      throw InputError(
          "the finer space does not hold it, so the two are not nested; the test is exact, and "
          "rounded coefficients can fail it")
          .in_function(all.size());
    }
    all.push_back(in_fine(coarse, function, *members));
  }
  return all;
}

}  // namespace

std::vector<std::vector<Summand>> transfer(const std::optional<Mesh>& mesh, const Family& coarse,
                                           const Family& fine, const Deadline& deadline) {
  const Side from(mesh, coarse, fine);
  const Side to(mesh, fine, coarse);
  return with_some_prime(default_prime,
                         [&](Residue p) { return combinations(from, to, {p}, deadline); });
}

}  // namespace tmesh::bases
