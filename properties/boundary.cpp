// Properties of spaces with boundary conditions. Each draws the conditions from its own random
// stream, so they do not change the meshes that a seed gives.
#include <tmesh/answers.hpp>
#include <tmesh/fast.hpp>

#include <stdexcept>

#include "generate/edit.hpp"
#include "mesh/draft.hpp"
#include "mesh/filled_box.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

// Takes out the cells around one, if any others are left.
Mesh with_island(const Mesh& mesh, Random& random) {
  const Cell island = random.pick(mesh.cells());
  Draft draft = draft_of(mesh);
  draft.segments.clear();
  std::erase_if(draft.cells, [&](const Cell& c) {
    return c != island && c.s0 <= island.s1 && island.s0 <= c.s1 && c.t0 <= island.t1 &&
           island.t0 <= c.t1;
  });
  return Mesh(std::move(draft));
}

// From -1 to past the degree.
int some_order(int degree, Random& random) {
  return random.pick({-1, 0, 0, degree - 1, random.between(-1, degree + 1)});
}

Boundary some_sides(Degree degree, Random& random) {
  const auto [m, m_prime] = degree;
  Boundary sides;
  while (!sides.any()) {
    sides = {some_order(m, random), some_order(m_prime, random), some_order(m, random),
             some_order(m_prime, random)};
  }
  return sides;
}

// The mesh under the user's boundary conditions, or else under random ones by sides. A third of the
// time, cells are taken out of it.
Mesh by_sides(Case& c) {
  if (!c.given.edges.empty()) return c.mesh.with_conditions(c.given);
  const Conditions conditions =
      c.given.any() ? c.given : Conditions{some_sides(c.mesh.degree(), c.random)};
  const std::optional<Mesh> holed =
      c.random.percent(33) ? punctured(c.mesh, c.random) : std::nullopt;
  return holed.value_or(c.mesh).with_conditions(conditions);
}

// Mostly with holes, and under random conditions on their rims and on edges.
Mesh by_edges(Case& c) {
  Mesh mesh = c.mesh;
  for (int round = 0; round < 2; ++round) {
    if (c.random.percent(75)) mesh = punctured(mesh, c.random).value_or(mesh);
  }
  if (c.random.percent(20)) mesh = with_island(mesh, c.random);
  Conditions conditions;
  if (c.random.percent(50)) conditions.sides = some_sides(mesh.degree(), c.random);
  if (c.random.percent(30)) conditions.holes = some_order(mesh.degree().m, c.random);
  const std::vector<OrderRun> runs = order_runs(mesh.topology(), Edge::boundary);
  for (int count = c.random.between(1, 6); count > 0; --count) {
    Span span = c.random.pick(runs).span;
    span.from += c.random.below(span.to - span.from);
    span.to -= c.random.below(span.to - span.from);
    conditions.edges.push_back(
        mesh.segment(span, some_order(mesh.degree().across(span.direction), c.random)));
  }
  return mesh.with_conditions(conditions);
}

using Draw = Mesh (*)(Case&);

template <Draw conditioned>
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
    require_equal(h0, H.h0(), "H0 = H1(Q) - H0(Q)");
    if (FilledBox(mesh).tethers.empty())
      require_equal(h0, H.I.homology[0] - H.C.homology[0], "with free rims, H0 = H0(I) - H0(C)");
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
template <Draw conditioned>
bool carries_over(Case& c) {
  std::vector<std::string_view> names{
      "audit-agrees",   "audit-agrees", "basis",      "faults-found",          "rounded-verdict",
      "rounded-bounds", "round-trip",   "refinement", "stable-means-constant", "witnesses"};
  if (conditioned == by_edges) names.insert(names.end(), {"basis", "transfer"});
  const std::string_view name = c.random.pick(names);
  if (!c.fits_reference()) return false;
  Case inner(conditioned(c));
  inner.random = c.random;
  if (fast::dimension(inner.mesh) == 0) return false;
  for (const Property& property : all_properties()) {
    if (property.description.name == name) return property.check(inner);
  }
  throw std::logic_error("no such property");
}

template <Draw conditioned>
bool stabilize_under_conditions(Case& c) {
  if (!c.fits_reference()) return false;
  const Mesh mesh = conditioned(c);
  std::optional<Mesh> stable;
  try {
    stable = stability::stabilize(mesh).mesh;
  } catch (const InputError&) {
    // A strand along a side ends where the order changes, and cannot be extended there.
    require(
        !mesh.topology().is_rectangle() || order_runs(mesh.topology(), Edge::boundary).size() > 4,
        "only the outline, or an order that changes along a side, can leave a core");
  }
  return stable && check_stabilized(mesh, *stable, c.random);
}

}  // namespace

Properties boundary_properties() {
  return {
      {{"boundary", "under boundary conditions, the frame gives the reference's values"},
       frame_agrees<by_sides>},
      {{"boundary-carries-over", "under them, the properties of bases and of verdicts hold too"},
       carries_over<by_sides>},
      {{"boundary-stabilize", "under them, stabilize gives a stable mesh"},
       stabilize_under_conditions<by_sides>},
      {{"edges",
        "under conditions on edges and rims, the fast engine gives the reference's values"},
       frame_agrees<by_edges>},
      {{"edges-carry-over", "under those, the properties of bases and of verdicts hold too"},
       carries_over<by_edges>},
      {{"edges-stabilize", "under those, stabilize gives a stable mesh"},
       stabilize_under_conditions<by_edges>}};
}

}  // namespace tmesh::properties
