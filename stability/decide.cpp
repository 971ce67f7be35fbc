#include "stability/decide.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "fast/formula.hpp"
#include "stability/worker/wire.hpp"

namespace tmesh::stability {
namespace {

Report coreless_report(const fast::DimensionFormula& formula) {
  const fast::Bundles bundles = fast::Bundles::of_mis_or_strands(formula.reduction.strands.mesh());
  const bool has_cndc = std::ranges::count(fast::delete_bundles(bundles).pass, 0) > 0;
  Report report;
  report.verdict = Verdict::stable;
  report.ground = has_cndc ? "empty-core" : "empty-cndc";
  report.reason = has_cndc ? "empty core: the two deletion rules leave no segment"
                           : "empty CNDC: Algorithm 1 deletes every segment";
  report.dimension = report.generic_dimension = formula.dimension(formula.mesh.coordinates());
  report.generic_proved = true;
  report.dimensions = {*report.dimension};
  return report;
}

std::string cause_of(const worker::Outcome& outcome) {
  if (outcome.ending == worker::Ending::out_of_time) return "the time ran out";
  if (outcome.ending == worker::Ending::out_of_memory) return "the memory cap was reached";
  return fmt::format("the worker process failed ({})",
                     outcome.ending == worker::Ending::finished ? "no verdict" : outcome.cause);
}

}  // namespace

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

Report decide(const Mesh& mesh, const Options& options) {
  const fast::DimensionFormula formula(mesh);
  if (formula.reduction.parts.empty()) return coreless_report(formula);
  const std::string question = worker::write_question(mesh, options);
  const Deadline caller{options.stop};
  const worker::Outcome outcome =
      worker::run(worker::Job::stability, question, caller.within(options.timeout));
  caller.check();
  return concluded(outcome, std::ssize(formula.reduction.parts));
}

}  // namespace tmesh::stability
