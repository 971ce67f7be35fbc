// The caller's side of `decide`. With an empty core the dimension does not involve the coordinates,
// so the mesh is stable. Any other mesh goes to the worker, which sends a report after each step.
// The last report that arrived whole is the answer, so a worker that is stopped early gives
// `unknown`, or a proved verdict with less evidence.
#include "stability/decide.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <system_error>

#include "fast/formula.hpp"
#include "mesh/segments.hpp"
#include "stability/channel/wire.hpp"

namespace tmesh::stability {
namespace {

Report coreless_report(const fast::DimensionFormula& formula) {
  const fast::Bundles bundles = fast::Bundles::of_mis_or_strands(formula.reduction.strands.mesh());
  const bool has_cndc = std::ranges::count(fast::delete_bundles(bundles).pass, 0) > 0;
  Report report;
  report.verdict = Verdict::stable;
  report.ground = has_cndc ? "empty-core" : "empty-cndc";
  report.reason =
      has_cndc
          ? "what each interior segment adds is the same at all coordinates (the core is empty)"
      : formula.mesh.has_conditions()
          ? "every segment is crossed often enough to add nothing"
          : "every interior segment is crossed often enough to add nothing";
  report.dimension = report.generic_dimension = formula.dimension(formula.mesh.coordinates());
  report.generic_proved = true;
  report.decided_by = "deletion";
  report.dimensions = {*report.dimension};
  return report;
}

void require_valid(const Region& region, const Mesh& mesh) {
  if (region.within && *region.within < 0) throw InputError("a line cannot move by less than 0");
  for (const Direction d : directions) {
    for (const Index rank : region.fixed[d]) line_named(line_name(d, rank), mesh.coordinates());
  }
}

}  // namespace

std::string cause_of(const worker::Outcome& outcome) {
  if (outcome.ending == worker::Ending::out_of_time) return "the time ran out";
  if (outcome.ending == worker::Ending::out_of_memory) return "the memory cap was reached";
  return fmt::format("the worker process failed ({})",
                     outcome.ending == worker::Ending::finished ? "no verdict" : outcome.cause);
}

Report concluded(const worker::Outcome& outcome, std::int64_t parts) {
  Report report;
  report.reason = "the start";
  report.parts = parts;
  if (outcome.last_message) report = worker::read_report(*outcome.last_message);
  const bool finished = outcome.ending == worker::Ending::finished;
  if (finished && report.verdict != Verdict::unknown) return report;
  report.crashed = finished || outcome.ending == worker::Ending::crashed;
  if (report.verdict == Verdict::unknown) {
    report.reason = fmt::format("{} during {}; {} of {} core parts decided, {} left",
                                cause_of(outcome), report.reason, report.parts_decided,
                                report.parts, report.parts - report.parts_decided);
  } else {
    report.cut_short = fmt::format(
        "{} after the verdict was proved, so some evidence may be missing", cause_of(outcome));
  }
  return report;
}

Region region_of(const Mesh& mesh, const std::optional<Rational>& within,
                 const std::vector<std::string>& fixed) {
  Region region{within};
  for (const std::string& name : fixed) {
    const auto [along, rank] = line_named(name, mesh.coordinates());
    std::vector<Index>& ranks = region.fixed[along];
    if (std::ranges::count(ranks, rank) == 0) ranks.push_back(rank);
  }
  for (const Direction d : directions) std::ranges::sort(region.fixed[d]);
  return region;
}

Report decide(const Mesh& mesh, const Options& options) {
  require_valid(options.region, mesh);
  if (options.distance && options.engine == Engine::z3)
    throw InputError("the engine z3 gives no distance; ask it about one radius, or use the ladder");
  const fast::DimensionFormula formula(mesh);
  Report report;
  if (formula.reduction.parts.empty()) {
    report = coreless_report(formula);
    if (options.distance) report.distance = Distance{};
  } else {
    const std::string question = worker::write_question(mesh, options);
    const Deadline caller{options.stop};
    const worker::Outcome outcome =
        worker::run(worker::Job::stability, question, caller.within(options.timeout));
    caller.check();
    report = concluded(outcome, std::ssize(formula.reduction.parts));
    if (options.distance && !report.distance) report.distance = Distance{0, std::nullopt};
  }
  report.region = options.region;
  report.conditions_complete |= report.verdict == Verdict::stable;
  return report;
}

Verdict quick_verdict(const Mesh& mesh, const std::stop_token& stop) {
  return quick_verdict_by(mesh, {stop});
}

Verdict quick_verdict_by(const Mesh& mesh, const Deadline& deadline) try {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(
      deadline.within(std::chrono::seconds(3)).time - Deadline::Clock::now());
  return decide(mesh, {.timeout = left, .stop = deadline.stop, .evidence = Evidence::least})
      .verdict;
} catch (const std::system_error&) {
  return Verdict::unknown;
}

}  // namespace tmesh::stability
