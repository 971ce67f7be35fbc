#include "stability/worker/evidence/evidence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "stability/prove/smt.hpp"
#include "stability/search/blocks.hpp"
#include "stability/search/searches.hpp"
#include "stability/worker/evidence/equations.hpp"
#include "stability/worker/evidence/nearby.hpp"
#include "stability/worker/evidence/witness_set.hpp"
#include "stability/worker/evidence/witnesses.hpp"

namespace tmesh::stability {
namespace {

void add_opinion(Study& study, const Branch& branch, bool satisfiable, Progress& progress) {
  const DropLocus& locus = study.locus();
  const std::vector<Polynomial> equations = locus.equations(branch);
  const auto is_long = [](const Polynomial& p) { return p.size() > Budget::terms_in_opinion; };
  if (!progress.options.extra_queries || std::ranges::any_of(equations, is_long)) return;
  if (++progress.opinions > Budget::opinions) return;
  const std::optional<Answer> answer =
      ask(study.chart().common_zero(equations), Budget().z3_on_branch());
  if (!answer) return;
  if (answer->query.satisfiable != satisfiable) throw std::logic_error("Z3 contradicts a proof");
  progress.report.queries.push_back(answer->query);
  progress.publish();
}

void state_conditions(Study& study, const fast::CorePart& part, Report& report) {
  for (const Branch& branch : study.leads.confirmed) {
    if (!study.locus().forces_drop(branch)) continue;
    std::string& latex = report.conditions_latex;
    latex += latex.empty() ? "The dimension rises where\n" : "and also where\n";
    Condition& condition = report.conditions.emplace_back();
    for (const Polynomial& factor : study.locus().equations(branch)) {
      const Typeset typeset = equation_of(factor, study.chart(), part.lines);
      latex += (condition.empty() ? "" : "and\n") + typeset.latex;
      condition.push_back(typeset.equation);
    }
  }
}

}  // namespace

// The evidence is about the block through which the drop was found, if there is one.
void show_drop(Group& group, Progress& progress) {
  Report& report = progress.report;
  const Evidence wanted = progress.options.evidence;
  const fast::CorePart& example = group.example();
  const bool is_special = group.special() != nullptr;
  WitnessSet witnesses(progress.formula, report.dimension.value(), wanted);
  const auto show = [&](const Study& study, const fast::CorePart& part) {
    witnesses.add_drops(study, part);
    witnesses.add_lower(part, report.generic_dimension.value());
    witnesses.fill(report);
    progress.publish();
  };
  report.reason =
      fmt::format("the rank of {} depends on the coordinates", progress.name_of(example));
  show(group.study, example);
  if (wanted == Evidence::least) return;

  // Only where the part has no solution of its own does every drop of a block count.
  Block* block =
      group.study.least_corank() == 0 && !is_special ? group.study.leads.block.get() : nullptr;
  Study& study = block != nullptr ? block->study : group.study;
  const fast::CorePart part = block != nullptr ? within(example, block->part) : example;
  progress.focus(part);

  // Polishing a large part may take all the time left, so there the reference goes first.
  if (part.shape.rows() > rows::block) progress.confirm_witnesses();
  witnesses.keep_confirmations(report);
  polish(study);
  if (wanted == Evidence::near_given && !is_special) {
    const Coordinates given = part.coordinates(progress.formula.mesh.coordinates());
    if (const auto drop = nearby_drop(study, given)) witnesses.add_nearby(*drop, part);
  }
  show(study, part);
  state_conditions(study, part, report);
  progress.publish();
  progress.confirm_witnesses();
  for (const Branch& branch : study.leads.confirmed) add_opinion(study, branch, true, progress);
}

// From special coordinates a small move is enough. They are special too if one part has risen by
// what another fell.
void show_change(const Agenda& agenda, std::optional<std::int64_t> least, Progress& progress) {
  const auto [group, part, study] = agenda.culprit();
  const std::int64_t given = progress.report.dimension.value();
  const auto lower = [&, part = part] {
    return lower_witness(progress.formula, *part, given - 1, progress.options.region);
  };
  std::optional<Witness> other;
  if (study->least_corank() < study->given_coranks().front()) other = lower();
  if (!other) other = witness_at(agenda.witness(), progress.formula);
  if (other->dimension == given) other = lower();
  progress.show_pair(std::move(other).value(), *part, least);
}

void add_second_opinions(Study& study, Progress& progress) {
  if (!study.has_locus()) return;
  for (const FactorId id : study.locus().signed_factors())
    add_opinion(study, {id}, false, progress);
}

}  // namespace tmesh::stability
