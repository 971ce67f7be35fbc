// Domains with holes or in pieces. Each property takes cells out of the mesh, so that every family
// yields such domains.
#include <tmesh/fast.hpp>

#include <algorithm>

#include "fast/formula.hpp"
#include "mesh/gaps.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

std::optional<Mesh> small_and_punctured(Case& c) {
  return c.fits_reference() ? punctured(c.mesh, c.random) : std::nullopt;
}

bool any_domain(Case& c) {
  const std::optional<Mesh> mesh = small_and_punctured(c);
  if (!mesh) return false;
  require(FilledBox(*mesh).box.topology().is_rectangle(), "the filled mesh is a rectangle");
  require_equal(fast::dimension(*mesh), reference::dimension(*mesh), "fast dimension = H2(Q)");
  return true;
}

bool has_rim(const fast::DimensionFormula& formula) {
  return std::ranges::any_of(formula.reduction.parts,
                             [](const fast::CorePart& part) { return !part.shape.rims.empty(); });
}

// Cells are taken out in a few ways, until one leaves a rim in the core.
bool rims(Case& c) {
  for (int tries = 4;;) {
    const std::optional<Mesh> mesh = small_and_punctured(c);
    if (!mesh) return false;
    const Mesh stable = stability::stabilize(*mesh).mesh;
    if (--tries == 0 || has_rim(fast::DimensionFormula(stable)))
      return check_stabilized(*mesh, stable, c.random);
  }
}

}  // namespace

// For the fast engine a part along rims has no conditions, so its dimension cannot depend on the
// coordinates. Only the reference can show that this is wrong.
bool check_stabilized(const Mesh& mesh, const Mesh& stable, Random& random) {
  require(gaps_of(stable) == gaps_of(mesh) && stable.boundary() == mesh.boundary(),
          "stabilize keeps the domain and the conditions");
  const fast::DimensionFormula formula(stable);
  const std::int64_t dimension = formula.dimension(stable.coordinates());
  require_at_most(fast::dimension(mesh), dimension, "the space only grows");
  if (reference::size(stable) > reference::default_limit) return false;
  require_equal(reference::dimension(random.pick(realizations(stable, random))), dimension,
                "at other coordinates the reference gives the result the same dimension");
  return has_rim(formula);
}

Properties domain_properties() {
  return {{{"any-domain", "with cells taken out, the filled mesh gives the reference's dimension"},
           any_domain},
          {{"rims", "with cells taken out, stabilize leaves only rims, which are stable"}, rims}};
}

}  // namespace tmesh::properties
