// Changes of a mesh that keep its dimension, and changes that can only raise it.
#include <tmesh/fast.hpp>
#include <tmesh/io.hpp>

#include "generate/edit.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"
#include "properties/mutation.hpp"

namespace tmesh::properties {
namespace {

void require_same_terms(Case& c, const Mesh& image) {
  require_equal(fast::euler(image), fast::euler(c.mesh), "the image has the same Euler term");
  require_equal(fast::h0(image), c.h0(), "the image has the same H0");
  if (c.mesh.is_disc()) return;
  require_equal(fast::dimension(image),
                c.fits_reference() ? c.homology().dimension() : fast::dimension(c.mesh),
                "the image has the same dimension");
}

template <class Map>
Mesh mapped(const Mesh& mesh, Direction d, Map map) {
  Coordinates x = mesh.coordinates();
  for (Rational& value : x[d]) value = map(value);
  return mesh.with_coordinates(std::move(x));
}

// The realization is read back from text, so that it shares no topology with the original.
bool structural_invariance(Case& c) {
  const Mesh other = read(to_tmesh(c.random.pick(realizations(c.mesh, c.random)))).front().mesh;
  require(same_structural_class(c.mesh, other), "a realization is in the structural class");
  require_equal(fast::euler(other), fast::euler(c.mesh), "the Euler term is the same");
  const fast::Reduction reduction(other);
  require(reduction.deletion.pass == c.reduction().deletion.pass,
          "the passes and the CNDC are the same");
  require(reduction.deletion.fate == c.reduction().deletion.fate, "the core is the same");
  if (const std::optional<Mesh> finer = refined(c.mesh, c.random)) {
    require(!structurally_isomorphic(c.mesh, *finer), "a refinement is not isomorphic");
  }
  return true;
}

bool affine_maps(Case& c) {
  Mesh image = c.mesh;
  for (const Direction d : directions) {
    const Rational scale = Rational(c.random.between(1, 50)) / 7;
    const Rational shift = Rational(c.random.between(-50, 50)) / 3;
    image = mapped(image, d, [&](const Rational& x) { return Rational(scale * x + shift); });
  }
  require_same_terms(c, image);
  return true;
}

bool moebius_maps(Case& c) {
  const Direction d = directions[c.random.below(2)];
  const Rational pole = c.mesh.coordinates()[d].back() + c.random.between(1, 9);
  require_same_terms(
      c, mapped(c.mesh, d, [&](const Rational& x) { return Rational(1 / (pole - x)); }));
  return true;
}

bool mirrors(Case& c) {
  require_same_terms(c, mirrored(c.mesh, directions[c.random.below(2)]));
  return true;
}

bool transposition(Case& c) {
  const Mesh image = transposed(c.mesh);
  require(structurally_isomorphic(c.mesh, image), "the transpose is structurally isomorphic");
  require(transposed(image) == c.mesh, "transposing twice changes nothing");
  require_same_terms(c, image);
  return true;
}

bool require_no_loss(Case& c, const std::optional<Mesh>& larger) {
  if (!larger) return false;
  require_at_most(fast::dimension(c.mesh), fast::dimension(*larger),
                  "the larger space has no smaller dimension");
  return true;
}

bool refinement(Case& c) { return require_no_loss(c, refined(c.mesh, c.random)); }

bool lower_order(Case& c) {
  const std::vector<OrderRun> runs = order_runs(c.mesh.topology());
  if (runs.empty()) return false;
  const auto& [span, order] = c.random.pick(runs);
  return require_no_loss(c, with_order(c.mesh, span, c.random.between(-1, order)));
}

bool round_trip(Case& c) {
  for (const std::string& text :
       {to_tmesh(c.mesh), to_tmesh(c.mesh, Layout::cells), to_json(c.mesh)}) {
    require(read(text).front().mesh == c.mesh, "what was written reads back equal");
  }
  return true;
}

}  // namespace

Properties invariance_properties() {
  return {
      {{"structural-invariance", "the CNDC, the core and the Euler term are constant on the class"},
       structural_invariance},
      {{"affine-maps", "an affine map of each axis keeps the Euler term and H0"}, affine_maps},
      {{"moebius-maps", "a Moebius map of an axis keeps them"}, moebius_maps},
      {{"mirrors", "a reflection keeps them"}, mirrors},
      {{"transposition", "exchanging s with t, and m with m', keeps them"}, transposition},
      {{"refinement", "a new segment never lowers the dimension"}, refinement},
      {{"lower-order", "a lower order never lowers the dimension"}, lower_order},
      {{"round-trip", "the .tmesh and .json writers' output reads back equal"}, round_trip}};
}

}  // namespace tmesh::properties
