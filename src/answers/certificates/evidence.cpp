// Independence is shown by leads, which are found modulo the prime of the dimension's hints.
//
// The checker's cofactor matrix has no rows for tethers. So where holes are held, it gets the
// dimension of the framed mesh from that matrix, and then a basis of that larger space: first the
// splines that meet the conditions, and then some that are independent on the other tiles.
#include "answers/certificates/evidence.hpp"

#include <algorithm>
#include <stdexcept>

#include "bases/exact/leads.hpp"
#include "mesh/draft.hpp"

namespace tmesh::answers {
namespace {

using fast::certify::ColumnName;

// The tiles on which a spline that meets the conditions is zero.
Mesh other_tiles(const FilledBox& filled) {
  Draft draft;
  draft.degree = filled.box.degree();
  draft.values = filled.box.coordinates();
  for (const auto* tiles : {&filled.frame, &filled.outside, &filled.held})
    draft.cells.insert(draft.cells.end(), tiles->begin(), tiles->end());
  return Mesh(std::move(draft));
}

// Keeps a largest independent set, which must have so many functions.
Led independent_on(const std::optional<Mesh>& domain, const bases::Family& family,
                   std::int64_t wanted, const Evidence& evidence, const Deadline& deadline) {
  const auto [functions, leads] = bases::leads_of(domain, family, evidence.modulus, deadline);
  if (std::ssize(functions) != wanted) throw UnluckyPrime();
  Led led{{family.degree, family.values, {}}};
  for (const std::size_t k : functions) led.family.functions.push_back(family.functions[k]);
  const auto rank = [](const std::vector<Rational>& values, const Rational& x) {
    return static_cast<Index>(std::ranges::lower_bound(values, x) - values.begin());
  };
  const auto& [s, t] = evidence.values;
  for (const bases::Lead& at : leads)
    led.leads.push_back({rank(s, at.s), rank(t, at.t), at.i, at.j});
  return led;
}

Coordinates at_least_two(Coordinates values) {
  for (const Direction d : directions) {
    if (values[d].size() < 2) values[d] = {0, 1};  // no function has a part
  }
  return values;
}

}  // namespace

Evidence::Evidence(const Mesh& mesh, const Deadline& deadline) { gather(mesh, false, deadline); }

Evidence::Evidence(const std::optional<Mesh>& mesh, const bases::Family& family,
                   const bases::Audit& audit, const Deadline& deadline)
    : audited{bases::ranked(family)} {
  if (audit.bounds) throw InputError("a verdict under a tolerance has no certificate");
  gather(mesh, audit.outside.empty() && audit.relations.empty(), deadline);
}

void Evidence::gather(const std::optional<Mesh>& mesh, bool is_independent,
                      const Deadline& deadline) {
  std::vector<bases::Family> spanning;  // the space, and that of the framed mesh
  if (mesh && fast::certify::has_held_holes(*mesh))
    spanning = {bases::basis(*mesh, deadline), bases::basis(FilledBox(*mesh).box, deadline)};
  int tries = 20;  // a bug would make every prime look unlucky
  with_some_prime(default_prime, [&](Residue p) {
    if (--tries < 0) throw std::logic_error("no leads were found");
    modulus = p;
    values = at_least_two(audited.family.values);
    if (mesh) {
      hints_ = std::make_unique<const fast::certify::Hints>(*mesh, p);
      if (hints_->modulus != p) throw UnluckyPrime();
      statements_ =
          std::make_unique<const fast::certify::Statements>(*hints_, audited.family.values);
      values = statements_->values();
      dimension = hints_->dimension;
    }
    if (!spanning.empty()) {
      const FilledBox& filled = hints_->filled;
      const auto [m, m_prime] = mesh->degree();
      const std::int64_t larger =
          dimension + (std::ssize(filled.tethers) + 1) * (m + 1) * (m_prime + 1);
      dimension = std::ssize(spanning[0].functions);
      holding = {
          independent_on(mesh, spanning[0], dimension, *this, deadline),
          independent_on(other_tiles(filled), spanning[1], larger - dimension, *this, deadline)};
    }
    const auto count = std::ssize(audited.family.functions);
    if (is_independent) audited = independent_on(mesh, audited.family, count, *this, deadline);
  });
}

const bases::Relation& shortest_relation(const bases::Audit& audit) {
  return *std::ranges::min_element(audit.relations, {}, &bases::Relation::size);
}

}  // namespace tmesh::answers
