// Domains with holes or in pieces. Each property takes cells out of the mesh, so that every family
// yields such domains.
#include <tmesh/fast.hpp>

#include "fast/formula.hpp"
#include "generate/generate.hpp"
#include "mesh/gaps.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

template <void (*Claim)(const Mesh&, Random&)>
bool when_punctured(Case& c) {
  const std::optional<Mesh> mesh = c.fits_reference() ? punctured(c.mesh, c.random) : std::nullopt;
  if (mesh) Claim(*mesh, c.random);
  return mesh.has_value();
}

void any_domain(const Mesh& mesh, Random& /*random*/) {
  require(FilledBox(mesh).box.topology().is_rectangle(), "the filled mesh is a rectangle");
  require_equal(fast::dimension(mesh), reference::dimension(mesh), "fast dimension = H2(Q)");
}

void rims(const Mesh& mesh, Random& random) {
  const Mesh stable = stability::stabilize(mesh).mesh;
  require(gaps_of(stable) == gaps_of(mesh), "stabilize keeps the domain");
  const fast::DimensionFormula formula(stable);
  const std::int64_t dimension = formula.dimension(stable.coordinates());
  require_at_most(fast::dimension(mesh), dimension, "the space only grows");
  for (const Spacing spacing : {Spacing::uniform, Spacing::symmetric, Spacing::random}) {
    require_equal(formula.dimension(respaced(stable, spacing, random).coordinates()), dimension,
                  "a core that lies on rims keeps its corank");
  }
}

}  // namespace

Properties domain_properties() {
  return {{{"any-domain", "with cells taken out, the filled mesh gives the reference's dimension"},
           when_punctured<any_domain>},
          {{"rims", "with cells taken out, stabilize leaves only rims, which are stable"},
           when_punctured<rims>}};
}

}  // namespace tmesh::properties
