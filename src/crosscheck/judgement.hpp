// The steps of a judgement that are the same for a planar mesh and for a volume.
#pragma once

#include <fmt/format.h>

#include "crosscheck/trial.hpp"
#include "support/prose.hpp"

namespace tmesh::crosscheck {

inline bool has_rank(const bases::Audit& audit) {
  return !audit.bounds || audit.bounds->rank_proved;
}
inline bool has_rank(const bases::VolumeAudit& /*audit*/) { return true; }

template <class AnyAudit>
std::string summary(const AnyAudit& audit) {
  std::string text = counted(audit.functions, "function");
  if (audit.verdict == bases::Verdict::basis) return text + ", a basis";
  if (has_rank(audit)) text += fmt::format(" of rank {}", audit.rank);
  if (!audit.outside.empty()) text += fmt::format(", {} not in the space", audit.outside.size());
  if (audit.missing > 0) text += fmt::format(", and {} missing", *audit.missing);
  return text;
}

struct Judgement {
  const Problem& problem;
  Trial& trial;

  bool holds() const { return trial.status == Status::agree; }
  std::string method() const {
    return problem.protocol->is_tspline() ? "the T-spline" : "exact refinement";
  }
  void fail(Status status, std::string detail) const;

  /// The dimension that it printed, if any, and whether it printed enough. `functions` is the
  /// number of those that it printed.
  void judge_answer(std::optional<std::int64_t> functions, bool needs_functions) const;

  /// From the mismatch of so many functions with so many exact ones.
  void judge_mismatch(std::int64_t functions, std::size_t exact) const;
};

/// Judges the output of a trial that has our dimension.
void judge_volume(const Problem& problem, const Program& program, Trial& trial);

}  // namespace tmesh::crosscheck
