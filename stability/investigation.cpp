#include "stability/investigation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "stability/blocks.hpp"
#include "stability/equations.hpp"
#include "stability/nearby.hpp"
#include "stability/part_study.hpp"
#include "stability/smt.hpp"
#include "stability/witness_set.hpp"

namespace tmesh::stability {
namespace {

class Investigation {
 public:
  Investigation(const fast::DimensionFormula& formula, const Options& options,
                const Publish& publish)
      : formula_(formula),
        reduction_(formula.reduction),
        mesh_(formula.mesh),
        options_(options),
        publish_(publish),
        groups_(groups_of(formula)) {
    report_.parts = std::ssize(reduction_.parts);
  }

  void run() {
    announce(groups_.back(), "the rank at the given coordinates");
    report_.dimension = formula_.dimension(mesh_.coordinates(), {.use_threads = false});
    report_.dimensions = {*report_.dimension};
    announce(groups_.back(), "sampling");
    for (Group& group : groups_) sample(group);
    if (options_.region.is_everything()) {
      decide();
    } else {
      publish();
      investigate_region(formula_, groups_, options_, report_, publish_);
    }
    if (options_.distance) bracket_distance(formula_, groups_, options_, report_, publish_);
  }

 private:
  void decide() {
    for (const bool special : {true, false}) {
      for (Group& group : groups_) {
        if (group.study.verdict() != Verdict::unstable) continue;
        if (!special || group.special != nullptr) return report_unstable(group);
      }
    }
    for (int round = 0; count_decided() < report_.parts; ++round) {
      for (Group& group : groups_) {
        group.study.advance(round, [&](const char* step) { announce(group, step); });
        if (group.study.verdict() == Verdict::unstable) return report_unstable(group);
      }
    }
    report_stable();
  }

  void sample(Group& group) {
    group.study.sample(3);
    std::int64_t highest = group.study.points().begin()->first;
    for (const fast::CorePart* part : group.parts) {
      const std::int64_t corank =
          group.study.consider(Point::of(part->coordinates(mesh_.coordinates())));
      if (corank > highest) group.special = part;
      highest = std::max(highest, corank);
    }
  }

  std::int64_t count_decided() const {
    std::int64_t decided = 0;
    for (const Group& group : groups_) {
      if (group.study.verdict() != Verdict::unknown) decided += std::ssize(group.parts);
    }
    return decided;
  }

  void publish() {
    report_.parts_decided = count_decided();
    if (!groups_.back().study.points().empty()) {
      std::int64_t generic = formula_.constant + reduction_.deletion.settled_h0;
      report_.generic_proved = true;
      for (const Group& group : groups_) {
        generic += std::ssize(group.parts) * group.study.points().begin()->first;
        report_.generic_proved &= group.study.generic_corank_is_proved();
      }
      if (!report_.witnesses.empty()) generic = std::min(generic, report_.witnesses[0].dimension);
      report_.generic_dimension = generic;
    }
    publish_(report_);
  }

  void announce(const Group& group, const char* step) {
    focus(reduction_, group.example(), report_);
    report_.reason = fmt::format("{}, on {}", step, describe(reduction_, group.example()));
    publish();
  }

  void report_stable() {
    report_.verdict = Verdict::stable;
    report_.segments.clear();
    report_.lines = {};
    const auto lies_on_rims = [&](const Group& g) { return formula_.lies_on_rims(g.example()); };
    if (std::ranges::all_of(groups_, lies_on_rims)) {
      report_.ground = "rims";
      report_.reason = "counting settles all but the rims of holes, whose share never varies";
      return publish();
    }
    for (const Group& group : groups_) {
      std::ranges::copy(group.study.proofs(), std::back_inserter(report_.queries));
    }
    report_.ground = report_.queries.empty() ? "pivots" : "z3";
    report_.reason = report_.queries.empty()
                         ? "Gaussian elimination on the smoothness conditions, with the "
                           "coordinates as unknowns, never divides by anything that can be zero"
                         : "the solver Z3 proved that the smoothness conditions have one rank at "
                           "all coordinates";
    publish();
    for (Group& group : groups_) {
      if (!options_.extra_queries || !group.study.has_locus()) continue;
      for (const FactorId id : group.study.locus().signed_factors()) {
        record_query(group.study, {id}, false);
      }
    }
  }

  void record_query(PartStudy& study, const Branch& branch, bool satisfiable) {
    constexpr std::size_t most_terms = 60;
    constexpr std::size_t most_queries = 12;
    DropLocus& locus = study.locus();
    const auto is_long = [&](FactorId id) { return locus.factors()[id].size() > most_terms; };
    if (!options_.extra_queries || std::ranges::any_of(branch, is_long)) return;
    if (++extra_queries_ > most_queries) return;
    const std::optional<Answer> answer =
        ask(study.chart().common_zero(locus.equations(branch)), std::chrono::milliseconds(300));
    if (!answer) return;
    if (answer->query.satisfiable != satisfiable) throw std::logic_error("Z3 contradicts a proof");
    report_.queries.push_back(answer->query);
    publish();
  }

  // The evidence is about the block through which the drop was found, if there is one.
  void report_unstable(Group& group) {
    announce(group, "the search for witnesses");
    WitnessSet witnesses(formula_, report_.dimension.value(), options_.evidence);
    const auto show = [&](const PartStudy& study, const fast::CorePart& part) {
      witnesses.add_drops(study, part);
      witnesses.add_lower(part, report_.generic_dimension.value());
      witnesses.fill(report_);
      report_.verdict = Verdict::unstable;
      report_.reason = fmt::format("the rank of {} depends on the coordinates",
                                   describe(reduction_, group.example()));
      publish();
    };
    show(group.study, group.example());
    if (options_.evidence == Evidence::least) return;

    // Only where the part has no solution of its own does every drop of a block count.
    PartStudy::Block* block = group.study.points().begin()->first == 0 && group.special == nullptr
                                  ? group.study.block()
                                  : nullptr;
    PartStudy& study = block != nullptr ? block->study : group.study;
    const fast::CorePart part =
        block != nullptr ? within(group.example(), block->part) : group.example();
    focus(reduction_, part, report_);

    // Polishing a large part may take all the time left, so there the reference goes first.
    constexpr std::int64_t small = 40;
    if (part.shape.rows() > small) confirm_witnesses(mesh_, options_, report_, publish_);
    witnesses.keep_confirmations(report_);
    study.polish();
    if (options_.evidence == Evidence::near_given && group.special == nullptr) {
      if (const auto drop = nearby_drop(study, part.coordinates(mesh_.coordinates()))) {
        witnesses.add_nearby(*drop, part);
      }
    }
    show(study, part);
    state_conditions(study, part);
    confirm_witnesses(mesh_, options_, report_, publish_);
    for (const Branch& branch : study.confirmed_branches()) record_query(study, branch, true);
    prove_generic_ranks();
  }

  void state_conditions(PartStudy& study, const fast::CorePart& part) {
    for (const Branch& branch : study.confirmed_branches()) {
      if (!study.locus().forces_drop(branch)) continue;
      std::string& latex = report_.conditions_latex;
      latex += latex.empty() ? "The dimension rises where\n" : "and also where\n";
      Condition& condition = report_.conditions.emplace_back();
      for (const Polynomial& factor : study.locus().equations(branch)) {
        const Typeset typeset = equation_of(factor, study.chart(), part.lines);
        latex += (condition.empty() ? "" : "and\n") + typeset.latex;
        condition.push_back(typeset.equation);
      }
    }
    publish();
  }

  // One modest try for each shape, so that a large mesh does not wait for what is only a footnote.
  void prove_generic_ranks() {
    constexpr std::int64_t most_rows = 60;
    for (Group& group : groups_) {
      if (group.study.generic_corank_is_proved()) continue;
      if (group.example().shape.rows() > most_rows) return;
      group.study.eliminate();
      if (!group.study.generic_corank_is_proved()) return;
    }
    publish();
  }

  const fast::DimensionFormula& formula_;
  const fast::Reduction& reduction_;
  const Mesh& mesh_;
  const Options& options_;
  const Publish& publish_;
  std::deque<Group> groups_;
  Report report_;
  std::size_t extra_queries_ = 0;
};

}  // namespace

void confirm_witnesses(const Mesh& mesh, const Options& options, Report& report,
                       const Publish& publish) {
  if (reference::size(mesh) > options.reference_limit) return;
  for (Witness& witness : report.witnesses) {
    if (witness.confirmation != Confirmation::fast) continue;
    if (reference::dimension(mesh.with_coordinates(witness.coordinates)) != witness.dimension) {
      throw std::logic_error("the engines disagree on a witness");
    }
    witness.confirmation = Confirmation::reference;
    publish(report);
  }
}

void investigate(const fast::DimensionFormula& formula, const Options& options,
                 const Publish& publish) {
  Investigation(formula, options, publish).run();
}

}  // namespace tmesh::stability
