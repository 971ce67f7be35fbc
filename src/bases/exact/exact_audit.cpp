// The exact audit in the plane: which functions lie in the space, their rank, and their relations.
#include "bases/exact/membership.hpp"
#include "bases/exact/primes.hpp"
#include "bases/exact/rank.hpp"
#include "fast/formula.hpp"

namespace tmesh::bases {
namespace {

Audit completed(const Audit& start, const Overlay& overlay, Residue first_prime,
                const Deadline& deadline) {
  std::vector<double> sizes;
  for (const Function& function : overlay.family.functions) {
    const Cell c = support(function).value_or(Cell{});
    sizes.push_back(static_cast<double>(c.s1 - c.s0) * (c.t1 - c.t0));
  }
  const Cofactors<Rationals> exact(overlay, {});
  return with_some_prime(first_prime, [&](Residue p) {
    return with_relations(start, overlay.family.functions, sizes, Cofactors<Residues>(overlay, {p}),
                          exact, p, deadline);
  });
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
  return completed(start, overlay, first_prime, deadline);
}

Audit audit(const Mesh& mesh, const Family& family, const Deadline& deadline) {
  return audit_from(default_prime, mesh, family, deadline);
}

Audit audit(const Family& family, const Deadline& deadline) {
  return completed({}, Overlay(std::nullopt, family), default_prime, deadline);
}

}  // namespace tmesh::bases
