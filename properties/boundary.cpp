// Properties of spaces with boundary conditions. Each draws the conditions from its own random
// stream, so they do not change the meshes that a seed gives.
#include <tmesh/answers.hpp>
#include <tmesh/fast.hpp>

#include <stdexcept>

#include "generate/edit.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

// The mesh under the user's boundary conditions, or under random ones with orders from -1 to past
// the degree. A third of the time, cells are taken out of it.
Mesh conditioned(Case& c) {
  const auto order = [&](int degree) {
    return c.random.pick({-1, 0, 0, degree - 1, c.random.between(-1, degree + 1)});
  };
  const auto [m, m_prime] = c.mesh.degree();
  Boundary boundary = c.given;
  while (!boundary.any()) boundary = {order(m), order(m_prime), order(m), order(m_prime)};
  const std::optional<Mesh> holed =
      c.random.percent(33) ? punctured(c.mesh, c.random) : std::nullopt;
  return holed.value_or(c.mesh).with_boundary(boundary);
}

bool frame_agrees(Case& c) {
  if (!c.fits_reference()) return false;
  const Mesh mesh = conditioned(c);
  const answers::Explanation explanation = answers::explain({mesh});
  const auto [dimension, euler, h0] = explanation.answer.terms.value();
  // The whole homology costs three times the dimension.
  if (reference::size(mesh) <= 400) {
    const reference::Homology H = reference::homology(mesh);
    require_equal(dimension, H.dimension(), "fast dimension = H2(Q)");
    require_equal(euler, H.euler(), "the Euler terms agree");
    require_equal(h0, H.h0(), "H0 = H0(I) - H0(C)");
  } else {
    require_equal(dimension, reference::dimension(mesh), "fast dimension = H2(Q)");
  }
  std::int64_t sum = explanation.deletions.settled_h0;
  for (const auto& part : explanation.core) sum += part.corank;
  require_equal(h0, sum, "H0 = what is settled + the coranks");
  require_at_most(h0, explanation.deletions.improved_bound, "the improved bound holds");
  for (const Mesh& image : {transposed(mesh), mirrored(mesh, directions[c.random.below(2)])})
    require_equal(fast::dimension(image), dimension, "the sides move with the mesh");
  return true;
}

// Runs one of the properties of spaces without boundary conditions on a space with them.
bool carries_over(Case& c) {
  const std::string_view name = c.random.pick<std::string_view>(
      {"audit-agrees", "audit-agrees", "basis", "faults-found", "rounded-verdict", "rounded-bounds",
       "round-trip", "refinement", "stable-means-constant", "witnesses"});
  if (!c.fits_reference()) return false;
  Case inner(conditioned(c));
  inner.random = c.random;
  if (fast::dimension(inner.mesh) == 0) return false;
  for (const Property& property : all_properties()) {
    if (property.description.name == name) return property.check(inner);
  }
  throw std::logic_error("no such property");
}

bool stabilize_under_conditions(Case& c) {
  if (!c.fits_reference()) return false;
  const Mesh mesh = conditioned(c);
  std::optional<Mesh> stable;
  try {
    stable = stability::stabilize(mesh).mesh;
  } catch (const InputError&) {
    require(!mesh.topology().is_rectangle(), "only the outline of a domain can leave a core");
  }
  return stable && check_stabilized(mesh, *stable, c.random);
}

}  // namespace

Properties boundary_properties() {
  return {
      {{"boundary", "under boundary conditions, the frame gives the reference's values"},
       frame_agrees},
      {{"boundary-carries-over", "under them, the properties of bases and of verdicts hold too"},
       carries_over},
      {{"boundary-stabilize", "under them, stabilize gives a stable mesh"},
       stabilize_under_conditions}};
}

}  // namespace tmesh::properties
