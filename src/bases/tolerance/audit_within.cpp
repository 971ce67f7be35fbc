// The audit under a tolerance. Each function is proved to be within the tolerance of a spline, or
// farther from all, or is left undecided. The margin is how far the functions can move and stay
// independent. If every function has a spline within the tolerance, and the margin exceeds it,
// those splines are independent. As many of them as the proved dimension are a basis.
#include "bases/tolerance/audit_within.hpp"

#include <stdexcept>

#include "bases/exact/rank.hpp"
#include "bases/tolerance/near_membership.hpp"
#include "bases/tolerance/near_rank.hpp"
#include "fast/formula.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::bases {

Audit audit_within(const std::optional<Mesh>& given, const Family& family,
                   const Rational& tolerance, const Deadline& deadline) {
  const BallArithmetic arithmetic;
  const std::optional<Mesh> mesh = with_merged_lines(given, tolerance);
  const Overlay overlay(mesh, family, tolerance);
  const Tiling tiling(mesh, overlay, deadline);
  Extraction extraction(overlay, tiling);
  std::optional<NearMembership> membership;
  if (mesh) membership.emplace(*mesh, overlay, tiling, tolerance, deadline);

  Audit audit;
  Bounds& bounds = audit.bounds.emplace(Bounds{tolerance, overlay.moved});
  std::vector<Ball> balls;
  balls.reserve(family.functions.size());
  NearRank rank;
  std::vector<std::size_t> not_inside;
  for (const Function& function : overlay.family.functions) {
    deadline.check();
    const std::size_t k = balls.size();
    balls.push_back(extraction.ball(function));
    NearMembership::Finding found =
        mesh ? membership->find(function, balls[k]) : NearMembership::Finding();
    (!mesh || found.distance ? rank.kept : not_inside).push_back(k);
    bounds.distance = std::max(bounds.distance, found.distance);
    if (found.jump) audit.outside.emplace_back(std::move(*found.jump)).function = k;
    if (mesh && !found.distance && !found.jump) bounds.undecided.push_back(k);
  }
  membership.reset();

  rank = near_rank(balls, std::move(rank), tolerance, deadline);
  if (mesh) {
    audit.dimension =
        fast::DimensionFormula(*mesh).dimension(mesh->coordinates(), {.deadline = deadline});
    if (rank.proved && std::ssize(rank.kept) > audit.dimension)
      throw std::logic_error("a rank exceeds the dimension");
    if (rank.proved && bounds.undecided.empty())
      audit.missing = *audit.dimension - std::ssize(rank.kept);
  }
  if (rank.proved) audit.rank = std::ssize(rank.kept);
  if (!not_inside.empty()) {
    rank.kept.insert(rank.kept.end(), not_inside.begin(), not_inside.end());
    rank = near_rank(balls, std::move(rank), tolerance, deadline);
    if (rank.proved) audit.rank = std::ssize(rank.kept);
  }
  audit.functions = std::ssize(balls);
  audit.relations = std::move(rank.relations);
  audit.redundant = std::move(rank.redundant);
  bounds.relation_sizes = std::move(rank.sizes);
  bounds.rank_proved = rank.proved;
  if (!balls.empty()) bounds.margin = audit.relations.empty() ? rank.margin : 0;
  audit.verdict = verdict_of(audit);
  return audit;
}

Family nearest_splines(const Mesh& mesh, const Family& family, const Rational& tolerance,
                       const Deadline& deadline) {
  const BallArithmetic arithmetic;
  const Overlay overlay(mesh, family, tolerance);
  const Tiling tiling(mesh, overlay, deadline);
  Extraction extraction(overlay, tiling);
  NearMembership membership(mesh, overlay, tiling, tolerance, deadline);
  Family splines{mesh.degree(), overlay.family.values, {}};
  for (const Function& function : overlay.family.functions) {
    deadline.check();
    splines.functions.push_back(membership.find(function, extraction.ball(function), true).spline);
  }
  return splines;
}

}  // namespace tmesh::bases
