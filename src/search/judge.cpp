#include "search/judge.hpp"

#include <tmesh/fast.hpp>

#include "fast/formula.hpp"

namespace tmesh::search {

using stability::Verdict;
using std::chrono::milliseconds;

// "The least size of a core" in docs/internals/mathematics.md proves this bound.
int fewest_cells_by_counting(const Goal& goal) {
  const Degree degree = goal.scope.degree.value();
  const Smoothness highest = Smoothness::highest(degree);
  const bool applies = (goal.want == Want::unstable || goal.want == Want::core) &&
                       degree.m == degree.m_prime && degree.m >= 2 &&
                       goal.scope.smoothness.value_or(highest) == highest &&
                       !goal.scope.boundary.any();
  return applies ? 4 * degree.m + 4 : 1;
}

Judge::Judge(Goal wanted, const Deadline& end, stability::Options options)
    : goal(std::move(wanted)),
      keeping(keeping_of(goal.scope)),
      deadline(end),
      options_(std::move(options)) {}

stability::Report Judge::decide(const Mesh& mesh, milliseconds timeout,
                                stability::Evidence evidence) const {
  return stability::decide(mesh, {.timeout = timeout,
                                  .memory_megabytes = options_.memory_megabytes,
                                  .reference_limit = options_.reference_limit,
                                  .stop = deadline.stop,
                                  .evidence = evidence});
}

std::optional<bool> Judge::is_wanted(const Mesh& mesh, milliseconds patience) {
  if (goal.want == Want::any) return true;
  if (goal.want == Want::h0) return fast::h0(mesh) > 0;
  if (goal.want == Want::core) return fast::DimensionFormula(mesh).has_core_off_rims();
  Verdict verdict = look_.verdict(mesh, deadline);
  if (verdict == Verdict::unknown && patience.count() > 0) {
    const auto left = deadline.within(patience).time - Deadline::Clock::now();
    verdict =
        decide(mesh, std::chrono::ceil<milliseconds>(left), stability::Evidence::least).verdict;
    if (verdict == Verdict::unknown) deadline.check();
  }
  return verdict == Verdict::unknown ? std::nullopt : std::optional(verdict == Verdict::unstable);
}

std::optional<bool> Judge::passes_test(const Mesh& mesh) const {
  return goal.test ? goal.test(mesh) : true;
}

std::optional<bool> Judge::passes(const Mesh& mesh, milliseconds patience) {
  if (std::ssize(mesh.cells()) > goal.scope.most_cells.value_or(INT64_MAX)) return false;
  const std::optional<bool> wanted = is_wanted(mesh, patience);
  if (wanted == false || !is_kept(mesh, keeping)) return false;
  if (!wanted) return std::nullopt;
  return passes_test(mesh);
}

// The uniform mesh is in the same class, and its witnesses owe nothing to the walk.
void Judge::finish(Found& found) const try {
  if (!found.mesh || goal.want != Want::unstable) return;
  const bool may_move = keeping != Keeping::hierarchy;
  const Mesh& mesh = *found.mesh;
  const Mesh uniform = mesh.with_coordinates({unit_axis(mesh.s()), unit_axis(mesh.t())});
  for (const Mesh* tried : {may_move ? &uniform : &mesh, &mesh}) {
    stability::Report report =
        decide(*tried, std::chrono::seconds(10), stability::Evidence::small_integers);
    if (report.verdict != Verdict::unstable) continue;
    const stability::Witness shown = report.witnesses[report.witnesses[1].irrational ? 0 : 1];
    const Mesh moved = mesh.with_coordinates(shown.coordinates);
    const bool moves = may_move && passes_test(moved) == true;
    report.dimension = moves ? shown.dimension : fast::dimension(mesh);
    found.report = std::move(report);
    if (moves) found.mesh = moved;
    return;
  }
} catch (const Stopped&) {
  return;
}

}  // namespace tmesh::search
