// One round of the ladder without Z3. Its verdicts are proved as any other, but it leaves more
// open.
#include "stability/quick_look.hpp"

#include "fast/formula.hpp"
#include "stability/ladder.hpp"
#include "stability/polynomials/not_factored.hpp"
#include "support/threads.hpp"

namespace tmesh::stability {

QuickLook::Seen QuickLook::look_at(const fast::Shape& shape, const Deadline& deadline) {
  constexpr std::size_t most_remembered = 100'000;
  {
    const std::lock_guard lock(mutex_);
    if (const auto known = seen_.find(shape); known != seen_.end()) return known->second;
  }
  process::release_cache_with_thread();
  Study study(shape);
  study.budget.asks_z3 = false;
  try {
    climb(study, 0, shape.rows() > rows::medium ? ladder_up_to("counting") : ladder(),
          [&](const Step&) { deadline.check(); });
  } catch (const NotFactored&) {
    // The shape stays undecided.
  }
  const std::lock_guard lock(mutex_);
  if (seen_.size() >= most_remembered) seen_.clear();
  return seen_[shape] = {study.verdict(), study.least_corank()};
}

Verdict QuickLook::verdict(const Mesh& mesh, const Deadline& deadline) {
  const fast::DimensionFormula formula(mesh);
  Verdict verdict = Verdict::stable;
  for (const fast::CorePart& part : formula.reduction.parts) {
    const Seen seen = look_at(part.shape, deadline);
    if (seen.verdict == Verdict::stable) continue;
    const auto here = [&] {
      return fast::corank(part.shape, fast::normalized(part.coordinates(mesh.coordinates())));
    };
    if (seen.verdict == Verdict::unstable || here() != seen.least_corank) return Verdict::unstable;
    verdict = Verdict::unknown;
  }
  return verdict;
}

}  // namespace tmesh::stability
