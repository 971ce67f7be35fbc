// The dimension is above the generic one exactly where some part loses rank. A part does so only on
// its open branches. So the list is complete if each of those is proved to force a drop, and is in
// it.
#include "stability/worker/evidence/conditions.hpp"

#include "stability/formulas/equations.hpp"
#include "stability/prove/provers.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// Looks for a point on each branch, and tries to close those where none is found.
void settle_branches(Study& study) {
  const std::vector<Branch> open = open_branches(study);
  if (open.empty() || open.size() > Budget::conditions_of_a_part) return;
  for (const Branch& branch : open) {
    if (!study.leads.confirmed.contains(branch)) search_branch(study, branch, 10);
    if (study.leads.confirmed.contains(branch)) continue;
    study.locus().try_resultants(branch);
    study.locus().try_z3(branch, study.budget.z3_on_branch());
  }
}

}  // namespace

void state_condition(Study& study, const Branch& branch,
                     const std::vector<const fast::CorePart*>& parts, Progress& progress) {
  std::vector<Vanishing> forms;
  for (Polynomial& factor : study.locus().equations(branch))
    forms.emplace_back(std::move(factor), study.chart());
  Report& report = progress.report;
  for (const fast::CorePart* part : parts) {
    Condition condition;
    std::string latex;
    for (const Vanishing& form : forms) {
      const Typeset typeset = form.on(part->lines);
      latex += (condition.empty() ? "" : "and\n") + typeset.latex;
      condition.push_back(typeset.equation);
    }
    if (!progress.stated.insert(latex).second) continue;
    report.conditions_latex +=
        (report.conditions.empty() ? "The dimension rises where\n" : "and also where\n") + latex;
    report.conditions.push_back(std::move(condition));
  }
}

void complete_conditions(std::deque<Group>& groups, Progress& progress) {
  bool is_complete = true;
  std::vector<std::pair<Group*, Branch>> unmet;
  for (Group& group : groups) {
    Study& study = group.study;
    if (study.shape().rows() <= rows::medium) {
      if (study.verdict() == Verdict::unknown) climb(study, 0, ladder_up_to("resultants"));
      if (study.verdict() != Verdict::stable) eliminate(study);
    }
    if (study.verdict() == Verdict::stable) continue;
    settle_branches(study);
    is_complete &= study.has_locus() && study.locus().generic_rank() == study.rank();
    const std::size_t before = progress.report.conditions.size();
    for (const Branch& branch : open_branches(study)) {
      if (!study.leads.confirmed.contains(branch)) {
        unmet.emplace_back(&group, branch);
      } else if (study.locus().forces_drop(branch)) {
        state_condition(study, branch, group.parts, progress);
      } else {
        is_complete = false;
      }
    }
    if (progress.report.conditions.size() > before) progress.publish();
  }
  // A branch that is neither met nor closed is listed only if that makes the list complete.
  const auto forces_drop = [](const auto& entry) {
    return entry.first->study.locus().forces_drop(entry.second);
  };
  Report& report = progress.report;
  if (is_complete && unmet.size() <= Budget::conditions_of_a_part &&
      std::ranges::all_of(unmet, forces_drop)) {
    const std::int64_t met = std::ssize(report.conditions);
    for (const auto& [group, branch] : unmet)
      state_condition(group->study, branch, group->parts, progress);
    report.conditions_unmet = std::ssize(report.conditions) - met;
    report.conditions_complete = true;
    report.conditions_latex += "and nowhere else.\n";
  }
  progress.publish();
}

}  // namespace tmesh::stability
