#include "properties/case.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "fast/correction.hpp"
#include "mesh/generate.hpp"
#include "mesh/segments.hpp"
#include "stability/investigation.hpp"

namespace tmesh::properties {

namespace {

// A fork stalls every thread of a run. Small cores on a disc are spared it, as long as they are
// decided in a few of the steps that have budgets of their own.
std::optional<stability::Report> stability_in_process(const Mesh& mesh,
                                                      const stability::Options& options) {
  constexpr std::int64_t most_rows = 20;
  const fast::Reduction reduction(mesh);
  const auto is_small = [](const fast::CorePart& part) { return part.shape.rows() <= most_rows; };
  if (!mesh.is_disc() || reduction.parts.empty() ||
      !std::ranges::all_of(reduction.parts, is_small)) {
    return std::nullopt;
  }
  struct NeedsTimeLimit : std::exception {};
  constexpr int most_steps = 30;
  int steps = 0;
  std::optional<stability::Report> last;
  try {
    stability::investigate(reduction, options, [&](const stability::Report& report) {
      if (report.reason.starts_with("resultants") || ++steps > most_steps) throw NeedsTimeLimit();
      last = report;
    });
  } catch (const NeedsTimeLimit&) {
    return std::nullopt;
  }
  return last;
}

}  // namespace

void require(bool holds, const char* claim) {
  if (!holds) throw Violation(fmt::format("not true: {}", claim));
}

void require_equal(std::int64_t a, std::int64_t b, const char* claim) {
  if (a != b) throw Violation(fmt::format("not true: {} ({} against {})", claim, a, b));
}

void require_at_most(std::int64_t a, std::int64_t b, const char* claim) {
  if (a > b) require_equal(a, b, claim);
}

std::int64_t dimension(const Mesh& mesh) {
  return mesh.is_disc() ? fast::dimension(mesh) : reference::dimension(mesh);
}

// The properties take the dimensions of witnesses themselves, so the reference is left out.
stability::Report quick_stability(const Mesh& mesh) {
  const stability::Options options{.timeout = std::chrono::seconds(1), .reference_limit = 0};
  if (std::optional<stability::Report> report = stability_in_process(mesh, options)) return *report;
  stability::Report report = stability::decide(mesh, options);
  require(!report.crashed, "the worker process survives");
  return report;
}

bool Case::has_constant_orders() const { return tmesh::has_constant_orders(mesh.topology()); }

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

std::vector<Mesh> Case::realizations() {
  std::vector<Mesh> meshes;
  for (const Spacing spacing : {Spacing::uniform, Spacing::symmetric, Spacing::random}) {
    meshes.push_back(respaced(mesh, spacing, random));
  }
  return meshes;
}

}  // namespace tmesh::properties
