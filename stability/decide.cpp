#include <tmesh/stability.hpp>

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "mesh/generate.hpp"
#include "mesh/segments.hpp"
#include "stability/investigation.hpp"
#include "stability/sandbox.hpp"
#include "stability/wire.hpp"
#include "stability/witnesses.hpp"

namespace tmesh::stability {
namespace {

Report coreless_report(const fast::Reduction& reduction) {
  const Mesh& mesh = reduction.strands.mesh();
  const std::vector<Index> passes = has_constant_orders(mesh.topology())
                                        ? fast::delete_bundles(fast::Bundles::of_mis(mesh)).pass
                                        : reduction.deletion.pass;
  const bool has_cndc = std::ranges::count(passes, 0) > 0;
  Report report;
  report.verdict = Verdict::stable;
  report.ground = has_cndc ? "empty-core" : "empty-cndc";
  report.reason = has_cndc ? "empty core: the two deletion rules leave no segment"
                           : "empty CNDC: Algorithm 1 deletes every segment";
  report.dimension = report.generic_dimension = fast::euler(mesh) + reduction.deletion.settled_h0;
  report.generic_proved = true;
  report.dimensions = {*report.dimension};
  return report;
}

// Around a hole the dimension is more than Euler term + H0, so nothing proves it stable, and only
// the reference can show it unstable.
void sample_around_holes(const Mesh& mesh, std::int64_t dimension, const Publish& publish) {
  Report report;
  report.dimension = dimension;
  report.reason = "sampling, on a domain with a hole";
  publish(report);
  std::map<std::int64_t, Coordinates> found;
  const auto add = [&](const Mesh& other) {
    found.emplace(reference::dimension(other), other.coordinates());
  };
  Random random(1);
  for (const Spacing spacing : {Spacing::uniform, Spacing::symmetric, Spacing::symmetric,
                                Spacing::random, Spacing::random}) {
    add(respaced(mesh, spacing, random));
  }
  if (const std::optional<Mesh> special = moved_to_drop(mesh)) add(*special);
  found.emplace(dimension, mesh.coordinates());

  report.generic_dimension = found.begin()->first;
  for (const auto& entry : found) report.dimensions.push_back(entry.first);
  report.reason = "the domain has a hole, so only sampling applies, and it found one dimension";
  if (found.size() > 1) {
    report.verdict = Verdict::unstable;
    report.reason = "sampled realizations differ in dimension";
    for (auto& [value, coordinates] : found) {
      report.witnesses.push_back({std::move(coordinates), value, Confirmation::reference});
    }
  }
  publish(report);
}

void work(const fast::Reduction& reduction, const Options& options, const Publish& publish) {
  const Mesh& mesh = reduction.strands.mesh();
  if (!mesh.is_disc()) {
    Report report;
    if (reference::size(mesh) > options.reference_limit) {
      report.reason = "the domain is no disc, and the mesh is past the reference's size limit";
      return publish(report);
    }
    report.reason = "the reference, on a domain that is no disc";
    publish(report);
    // The dimension formula needs no more than H1(C) = 0, which holds for several discs too.
    const reference::Homology homology = reference::homology(mesh);
    if (homology.C.homology[1] != 0) {
      return sample_around_holes(mesh, homology.dimension(), publish);
    }
    if (reduction.parts.empty()) return publish(coreless_report(reduction));
  }
  investigate(reduction, options, publish);
}

}  // namespace

Report decide(const Mesh& mesh, const Options& options) {
  const fast::Reduction reduction(mesh);
  if (mesh.is_disc() && reduction.parts.empty()) return coreless_report(reduction);

  const Outcome outcome = run_in_child(
      [&](const Send& send) {
        work(reduction, options, [&](const Report& report) { send(serialize(report)); });
      },
      options.timeout, options.memory_megabytes);
  Report report;
  report.reason = "the start";
  report.parts = std::ssize(reduction.parts);
  if (outcome.last_message) report = deserialize(*outcome.last_message);
  if (outcome.ending == Ending::finished) return report;
  report.crashed = outcome.ending == Ending::crashed;
  const char* cause = report.crashed                          ? "the worker process died"
                      : outcome.ending == Ending::out_of_time ? "the time ran out"
                                                              : "the memory cap was reached";
  if (report.verdict == Verdict::unknown) {
    report.reason =
        fmt::format("{} during {}; {} of {} core parts decided, {} left", cause, report.reason,
                    report.parts_decided, report.parts, report.parts - report.parts_decided);
  } else {
    report.cut_short =
        fmt::format("{} after the verdict was proved, so some evidence may be missing", cause);
  }
  return report;
}

}  // namespace tmesh::stability
