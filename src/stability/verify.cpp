// Has the verified checker confirm a report. A stable verdict needs a certificate of stability,
// which the worker writes if there is a core. An unstable one needs certificates of two rational
// witnesses with different dimensions.
#include <tmesh/stability.hpp>

#include <fmt/format.h>

#include <set>
#include <stdexcept>

#include "fast/certificate/hints.hpp"
#include "stability/channel/wire.hpp"
#include "stability/decide.hpp"

namespace tmesh::stability {
namespace {

constexpr const char* on_held_holes =
    "there is no certificate of stability where splines vanish on the rim of a hole";

// A certificate of stability, or why there is none.
struct Written {
  std::optional<std::string> text;
  std::string reason = {};
  bool cut_short = false;
};

Written write(worker::Job job, const Mesh& mesh, const Options& options, const Deadline& deadline) {
  worker::Outcome outcome = worker::run(job, worker::write_question(mesh, options), deadline);
  Deadline{options.stop}.check();
  if (outcome.last_message) return {std::move(outcome.last_message)};
  if (outcome.ending != worker::Ending::finished)
    return {std::nullopt, cause_of(outcome) + " while a certificate was being written", true};
  return {
      std::nullopt,
      "there is no certificate, since no elimination was found whose pivots all keep their signs"};
}

// The checker must agree with the report wherever it gives a verdict.
bool accepts(const answers::Verification& found, std::int64_t dimension, Verified& result) {
  if (found.status == answers::Acceptance::rejected || found.certificate.dimension != dimension) {
    throw std::logic_error("the verified checker does not accept the report: " + found.reason);
  }
  if (found.status != answers::Acceptance::verified) {
    result.reason = found.reason;
    result.unchecked = true;
  }
  return found.status == answers::Acceptance::verified;
}

// A region is stable if the whole class is, so a certificate is tried on any ground.
Verified verify_stable(const Mesh& mesh, const Report& report, const answers::Checker& checker,
                       std::int64_t memory) {
  if (fast::certify::has_held_holes(mesh)) return {false, on_held_holes};
  Written written = report.parts == 0 || !checker.path
                        ? Written{certificate(mesh).text}
                        : write(worker::Job::certificate, mesh,
                                {.memory_megabytes = memory, .stop = checker.stop},
                                Deadline{checker.stop}.within(checker.timeout));
  if (written.cut_short) return {false, written.reason, true};
  if (!written.text && report.ground == "pivots") return {false, written.reason};
  if (!written.text)
    return {false, fmt::format("the ground '{}' has no certificate, and no elimination on the "
                               "whole class was found in its place",
                               report.ground)};
  Verified result;
  const std::int64_t dimension = report.dimension.value();
  answers::Verification found = answers::submit({std::move(*written.text), dimension}, checker);
  if (!accepts(found, dimension, result)) return result;
  if (!found.stable) return {false, "this tmesh-verify confirms the dimension only", true};
  return {.verdict = true, .certificate = std::move(found.certificate.text)};
}

Verified verify_witnesses(const Mesh& mesh, const Report& report, const answers::Checker& checker) {
  Verified result{false, "the checker takes rational coordinates only"};
  std::set<std::int64_t> dimensions;
  for (const Witness& witness : report.witnesses) {
    result.witnesses.push_back(
        !witness.irrational &&
        accepts(answers::verify(mesh.with_coordinates(witness.coordinates), checker),
                witness.dimension, result));
    if (result.witnesses.back()) dimensions.insert(witness.dimension);
  }
  result.verdict = dimensions.size() > 1;
  if (result.verdict) result.reason.clear();
  return result;
}

}  // namespace

Verified verify(const Mesh& mesh, const Report& report, const answers::Checker& checker,
                std::int64_t memory_megabytes) {
  if (report.verdict == Verdict::stable)
    return verify_stable(mesh, report, checker, memory_megabytes);
  if (report.verdict == Verdict::unstable) return verify_witnesses(mesh, report, checker);
  return {false, "there is no verdict"};
}

CoqFile coq_proof(const Mesh& mesh, const Options& options) {
  if (fast::certify::has_held_holes(mesh))
    return {answers::coq_file_of(mesh, {options.stop}), on_held_holes};
  if (certificate(mesh).empty_core) return {coq_file(mesh)};
  Written written =
      write(worker::Job::coq, mesh, options, Deadline{options.stop}.within(options.timeout));
  return {written.text ? std::move(*written.text) : coq_file(mesh), written.reason};
}

CoqFile coq_proof(const Mesh& mesh, const Report& report, const Options& options) {
  if (report.verdict == Verdict::stable) return coq_proof(mesh, options);
  const Witness* other = rational_counterexample(report);
  return {other != nullptr ? answers::coq_instability(mesh, other->coordinates, {options.stop})
                           : answers::coq_file_of(mesh, {options.stop}),
          "the verdict is not stable"};
}

const Witness* rational_counterexample(const Report& report) {
  const auto found = std::ranges::find_if(report.witnesses, [&](const Witness& witness) {
    return !witness.irrational && witness.dimension != report.dimension;
  });
  return report.verdict == Verdict::unstable && found != report.witnesses.end() ? &*found : nullptr;
}

}  // namespace tmesh::stability
