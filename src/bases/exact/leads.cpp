// The checker takes the coefficients of s^i t^j where we take those of (s-s_a)^i (t-t_b)^j. The two
// differ by lower powers at the same vertex. So if the highest powers lead, both have the same
// leads.
#include "bases/exact/leads.hpp"

#include "bases/exact/cofactors.hpp"
#include "bases/exact/echelon.hpp"

namespace tmesh::bases {

Leads leads_of(const std::optional<Mesh>& mesh, const Family& family, Residue p,
               const Deadline& deadline) {
  constexpr Key powers = product_key(power_key(0, 127), power_key(0, 127));
  const Overlay overlay(mesh, family);
  const Cofactors<Residues> cofactors(overlay, {p});
  Leads found;
  Echelon echelon;
  for (std::size_t k = 0; k < family.functions.size(); ++k) {
    deadline.check();
    Sparse<Modular> vector = cofactors(overlay.family.functions[k]);
    for (Entry<Modular>& entry : vector) entry.key ^= powers;
    collect(vector);
    if (echelon.add(std::move(vector), k)) found.functions.push_back(k);
  }
  const auto& [s, t] = overlay.family.values;
  for (const Key key : echelon.leads()) {
    const Key in_s = factor_of(key ^ powers, along_s);
    const Key in_t = factor_of(key ^ powers, along_t);
    found.leads.push_back({s[rank_of(in_s)], t[rank_of(in_t)], power_of(in_s), power_of(in_t)});
  }
  return found;
}

}  // namespace tmesh::bases
