// The steps are those of the plane: the program's cells, its dimension, whether its functions are
// ours, and their audit. All of them are exact.
#include <algorithm>
#include <map>

#include "crosscheck/judgement.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh::crosscheck {
namespace {

std::vector<Box> sorted_cells(const Volume& volume) {
  std::vector<Block> cells = volume.cells();
  std::sort(cells.begin(), cells.end());
  std::vector<Box> boxes;
  for (const Block& cell : cells) boxes.push_back(volume.box(cell));
  return boxes;
}

// The first way in which the program's volume is not ours.
std::string volume_difference(const Volume& ours, const Volume& its) {
  if (its.degree() != ours.degree()) return "its degree is another";
  const std::vector<Box> wanted = sorted_cells(ours);
  const std::vector<Box> given = sorted_cells(its);
  if (const auto [a, b] = std::ranges::mismatch(wanted, given);
      a != wanted.end() || b != given.end()) {
    return fmt::format("it has {} for our {}, and the first that differ are its {} and our {}",
                       counted(std::ssize(given), "cell"), wanted.size(),
                       b == given.end() ? "none" : to_string(*b),
                       a == wanted.end() ? "none" : to_string(*a));
  }
  const auto [a, b] = std::ranges::mismatch(ours.faces(), its.faces());
  return fmt::format("the face {} has the order {}, and not {}", to_string(ours.box(a->block)),
                     b->order, a->order);
}

// A single B-spline with a positive factor, by its knots.
std::optional<VolumeCoordinates> knots_of(const bases::VolumeFamily& family, std::size_t k) {
  const bases::VolumeFunction& function = family.functions[k];
  if (function.size() != 1 || function[0].coefficient <= 0) return std::nullopt;
  VolumeCoordinates knots;
  for (const int axis : axes) {
    for (const Index x : function[0].knots[axis]) knots[axis].push_back(family.values[axis][x]);
  }
  return knots;
}

// Nothing if some function is not written as one B-spline.
std::optional<bases::Mismatch> mismatch_by_knots(const bases::VolumeFamily& given,
                                                 const bases::VolumeFamily& exact) {
  std::map<VolumeCoordinates, std::size_t> left;
  for (std::size_t k = 0; k < exact.functions.size(); ++k) {
    if (const auto knots = knots_of(exact, k)) left.emplace(*knots, k);
  }
  bases::Mismatch found;
  for (std::size_t k = 0; k < given.functions.size(); ++k) {
    if (given.functions[k].size() > 1) return std::nullopt;
    const std::optional<VolumeCoordinates> knots = knots_of(given, k);
    if (!knots || left.erase(*knots) == 0) found.given.push_back(k);
  }
  for (const auto& [knots, k] : left) found.wanted.push_back(k);
  return found;
}

void judge_audit(const Judgement& judgement, const Program& program,
                 const bases::VolumeFamily& family) {
  const auto& [problem, trial] = judgement;
  const bases::VolumeAudit& audit =
      trial.volume_audit.emplace(bases::volume_audit(*problem.volume(), family, {program.stop}));
  const bool needs_basis = program.wanted.basis || !program.wanted.independent;
  if (audit.verdict == bases::Verdict::basis ||
      (!needs_basis && audit.rank > 0 && audit.meets(bases::Requirement::independent)))
    return;
  const auto is_sum = [&](const bases::FaceJump& jump) {
    return family.functions[jump.function].size() > 1;
  };
  if (!audit.outside.empty() && !trial.printed.is_exact &&
      std::ranges::all_of(audit.outside, is_sum)) {
    return judgement.fail(Status::unknown,
                          summary(audit) +
                              "; the rounding of its numbers may explain this, and a "
                              "volume is judged exactly. Try --snap, or print fractions");
  }
  judgement.fail(!audit.outside.empty()     ? Status::outside
                 : !audit.relations.empty() ? Status::dependent
                                            : Status::incomplete,
                 summary(audit));
  if (!trial.inherent) return;
  const bases::VolumeAudit ours = bases::volume_audit(
      *problem.volume(), problem.protocol->exact_in_volume(problem), {program.stop});
  trial.inherent =
      ours.verdict == audit.verdict && ours.rank == audit.rank && ours.functions == audit.functions;
  trial.detail += "; exact refinement gives " + (*trial.inherent ? "the same" : summary(ours));
}

}  // namespace

void check_volume_requirements(const Protocol& protocol, const Program& program) {
  if (program.wanted.names_properties() ||
      (program.same && !protocol.holds(io::Content::insertions))) {
    throw InputError(
        "this is a volume, where --require takes basis, independent and, for insertions, same");
  }
}

void judge_volume(const Problem& problem, const Program& program, Trial& trial) {
  const Judgement judgement{problem, trial};
  const Printed& printed = trial.printed =
      parse_output(trial.output, problem.patch, {.snap = program.snap, .functions = true}, true);
  const std::optional<bases::VolumeFamily>& family = printed.volume_functions;
  trial.status = Status::agree;
  if (printed.volume && printed.volume != *problem.volume())
    judgement.fail(Status::wrong_mesh, volume_difference(*problem.volume(), *printed.volume));
  judgement.judge_answer(family ? std::optional(std::ssize(family->functions)) : std::nullopt,
                         program.wanted.any() || program.same);
  if (family && judgement.holds() && program.same) {
    const bases::VolumeFamily exact = problem.protocol->exact_in_volume(problem);
    const std::optional<bases::Mismatch> found = mismatch_by_knots(*family, exact);
    if (!found)
      return judgement.fail(Status::unknown,
                            "in a volume, only single B-splines are compared with ours");
    trial.mismatch = *found;
    judgement.judge_mismatch(std::ssize(family->functions), exact.functions.size());
  }
  if (family && judgement.holds() && (program.wanted.any() || !program.same))
    judge_audit(judgement, program, *family);
  // Its cells and its functions are right, whatever else its file holds.
  if (family && judgement.holds()) trial.printed.notices.clear();
}

}  // namespace tmesh::crosscheck
