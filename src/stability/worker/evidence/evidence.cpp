// Gathers the evidence for a verdict of the ladder: a witness for each dimension, and the equations
// under which the dimension rises. The first witnesses are published at once, and better ones
// replace them while time is left. Each witness has the exact dimension of the whole mesh, and an
// equation is stated only where it is proved to force a drop.
#include "stability/worker/evidence/evidence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "stability/domain/placement.hpp"
#include "stability/prove/smt.hpp"
#include "stability/search/blocks.hpp"
#include "stability/search/searches.hpp"
#include "stability/worker/evidence/conditions.hpp"
#include "stability/worker/evidence/witnesses.hpp"

namespace tmesh::stability {
namespace {

// The best witness so far for each dimension. A witness gives way to a rational one, and then to
// one that is nearer to the given coordinates or, if small integers are asked for, smaller.
struct BestWitnesses {
  const fast::DimensionFormula& formula;
  Evidence wanted;
  std::map<std::int64_t, Witness> by_dimension = {};

  Cost cost(const Witness& witness) const {
    const Coordinates& x = witness.coordinates;
    Cost cost = wanted == Evidence::small_integers
                    ? Cost{false, 0, x.horizontal.back() + x.vertical.back()}
                    : cost_of(Point::of(x), formula.mesh.coordinates());
    std::get<0>(cost) = witness.irrational.has_value();
    return cost;
  }

  void add(Witness witness) {
    const auto [known, is_new] = by_dimension.try_emplace(witness.dimension, witness);
    if (!is_new && cost(witness) < cost(known->second)) known->second = std::move(witness);
  }

  // Moves the part's lines to a drop. False if the other lines cannot make way.
  bool add_in_place(const Point& drop, const fast::CorePart& part) {
    const std::optional<Point> point = placed(drop, part, formula.mesh);
    if (point) add(witness_at(*point, formula));
    return point.has_value();
  }

  void add_drops(const Study& study, const fast::CorePart& part) {
    for (auto drop = std::next(study.points().begin()); drop != study.points().end(); ++drop) {
      const bool is_placed = wanted == Evidence::near_given &&
                             add_in_place(with_given_ends(drop->second, part, formula.mesh), part);
      if (!is_placed || by_dimension.size() < 2)
        add(witness_at(embedded(drop->second, part, formula.mesh), formula));
    }
  }

  void add_lower(const fast::CorePart& part, std::int64_t generic) {
    if (by_dimension.begin()->first <= generic) return;
    if (auto lower = lower_witness(formula, part, generic)) add(std::move(*lower));
  }

  void fill(Report& report) const {
    if (by_dimension.size() < 2) throw std::logic_error("the rank drops, but no dimension differs");
    const auto is_rational = [](const auto& entry) { return !entry.second.irrational; };
    const bool rational_suffice = std::ranges::count_if(by_dimension, is_rational) > 1;
    report.dimensions.clear();
    report.witnesses.clear();
    for (const auto& [dimension, witness] : by_dimension) {
      report.dimensions.push_back(dimension);
      if (!witness.irrational || !rational_suffice) report.witnesses.push_back(witness);
    }
  }
};

// Asks Z3 about a branch whose answer is already proved. No verdict rests on its reply.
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

}  // namespace

// The evidence is about the block through which the drop was found, if there is one.
void show_drop(Group& group, Progress& progress) {
  Report& report = progress.report;
  const Evidence wanted = progress.options.evidence;
  const fast::CorePart& example = group.example();
  const bool is_special = group.special() != nullptr;
  BestWitnesses witnesses{progress.formula, wanted};
  witnesses.add({progress.formula.mesh.coordinates(), report.dimension.value()});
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

  // A block's solution raises the dimension only if the part has no solution at generic points.
  Block* block =
      group.study.least_corank() == 0 && !is_special ? group.study.leads.block.get() : nullptr;
  Study& study = block != nullptr ? block->study : group.study;
  const fast::CorePart part = block != nullptr ? within(example, block->part) : example;
  progress.focus(part);

  // Polishing a large part may take all the time left, so there the reference goes first.
  if (part.shape.rows() > rows::block) progress.confirm_witnesses();
  for (const Witness& known : report.witnesses) witnesses.by_dimension.at(known.dimension) = known;
  polish(study);
  if (wanted == Evidence::near_given && !is_special) {
    const Coordinates given = part.coordinates(progress.formula.mesh.coordinates());
    if (const auto drop = nearby_drop(study, given)) witnesses.add_in_place(*drop, part);
  }
  show(study, part);
  for (const Branch& branch : study.leads.confirmed) {
    if (study.locus().forces_drop(branch)) state_condition(study, branch, {&part}, progress);
  }
  progress.publish();
  progress.confirm_witnesses();
  for (const Branch& branch : study.leads.confirmed) add_opinion(study, branch, true, progress);
}

// If the given coordinates are special, a small move lowers the dimension. They are also special if
// the dimension at the part's drop is the given one, since another part's corank must have fallen.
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
