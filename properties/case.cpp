#include "properties/case.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "generate/generate.hpp"
#include "mesh/draft.hpp"
#include "mesh/isomorphism.hpp"

namespace tmesh::properties {

void require(bool holds, const char* claim) {
  if (!holds) throw Violation(fmt::format("not true: {}", claim));
}

void require_equal(std::int64_t a, std::int64_t b, const char* claim) {
  if (a != b) throw Violation(fmt::format("not true: {} ({} against {})", claim, a, b));
}

void require_at_most(std::int64_t a, std::int64_t b, const char* claim) {
  if (a > b) require_equal(a, b, claim);
}

// The properties take the dimensions of witnesses themselves, so the reference is left out.
stability::Report quick_stability(const Mesh& mesh, stability::Options options) {
  options.timeout = std::chrono::seconds(1) + slow_start;
  options.reference_limit = 0;
  stability::Report report = stability::decide(mesh, options);
  require(!report.crashed, "the worker process survives");
  return report;
}

// Inner cells are taken out first, since they leave holes. The orders by segment are dropped only
// if they no longer fit the mesh.
std::optional<Mesh> punctured(const Mesh& mesh, Random& random) {
  Draft draft = draft_of(mesh);
  draft.boundary_edges.clear();
  draft.cells = sorted_cells(mesh);
  random.shuffle(draft.cells);
  std::stable_partition(draft.cells.begin(), draft.cells.end(), [&](const Cell& c) {
    return c.s0 == 0 || c.t0 == 0 || c.s1 + 1 == mesh.s().size() || c.t1 + 1 == mesh.t().size();
  });
  const std::size_t taken = 1 + random.below(1 + draft.cells.size() / 6);
  if (taken >= draft.cells.size()) return std::nullopt;
  draft.cells.resize(draft.cells.size() - taken);
  try {
    return Mesh(draft);
  } catch (const InputError&) {
    draft.segments.clear();
    return Mesh(std::move(draft));
  }
}

const reference::Homology& Case::homology() {
  if (!homology_) homology_ = reference::homology(mesh);
  return *homology_;
}

const fast::Reduction& Case::reduction() {
  if (!reduction_) reduction_.emplace(mesh);
  return *reduction_;
}

std::int64_t Case::h0() {
  if (!h0_) h0_ = fast::h0(mesh);
  return *h0_;
}

const stability::Report& Case::stability() {
  if (!stability_) stability_ = quick_stability(mesh);
  return *stability_;
}

const bases::Family& Case::basis() {
  if (!basis_) basis_ = bases::basis(mesh);
  return *basis_;
}

Cell Case::some_cell() { return random.pick(sorted_cells(mesh)); }

std::vector<Mesh> realizations(const Mesh& mesh, Random& random) {
  std::vector<Mesh> meshes;
  for (const Spacing spacing : {Spacing::uniform, Spacing::symmetric, Spacing::random}) {
    meshes.push_back(respaced(mesh, spacing, random));
  }
  return meshes;
}

bases::Function plus(bases::Function a, const Rational& factor, const bases::Function& b) {
  const bases::Function more = changed(b, [&](Rational& x) { x *= factor; });
  a.terms.insert(a.terms.end(), more.terms.begin(), more.terms.end());
  a.pieces.insert(a.pieces.end(), more.pieces.begin(), more.pieces.end());
  return a;
}

}  // namespace tmesh::properties
