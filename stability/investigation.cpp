#include "stability/investigation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>

#include "stability/equations.hpp"
#include "stability/part_study.hpp"
#include "stability/smt.hpp"
#include "stability/witnesses.hpp"

namespace tmesh::stability {
namespace {

// The parts of one shape, which are studied together.
struct Group {
  PartStudy study;
  std::vector<const fast::CorePart*> parts;
  const fast::CorePart* special = nullptr;  // one whose given coordinates are not generic
};

class Investigation {
 public:
  Investigation(const fast::DimensionFormula& formula, const Options& options,
                const Publish& publish)
      : formula_(formula),
        reduction_(formula.reduction),
        mesh_(formula.mesh),
        options_(options),
        publish_(publish) {
    std::map<std::pair<std::int64_t, fast::Shape>, std::vector<const fast::CorePart*>> by_size;
    for (const fast::CorePart& part : reduction_.parts) {
      by_size[{part.shape.rows(), part.shape}].push_back(&part);
    }
    for (auto& [key, parts] : by_size) {
      const bool on_rims = formula.lies_on_rims(*parts.front());
      groups_.push_back({PartStudy(parts.front()->shape, on_rims), std::move(parts)});
      only_rims_ &= on_rims;
    }
    report_.parts = std::ssize(reduction_.parts);
  }

  void run() {
    announce(groups_.back(), "the rank at the given coordinates");
    report_.dimension = formula_.dimension(mesh_.coordinates(), {.use_threads = false});
    report_.dimensions = {*report_.dimension};
    announce(groups_.back(), "sampling");
    for (Group& group : groups_) sample(group);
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

 private:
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

  static const fast::CorePart& example(const Group& group) {
    return group.special != nullptr ? *group.special : *group.parts.front();
  }

  void focus(const Group& group) {
    const fast::CorePart& part = example(group);
    std::set<Span> spans;
    for (const Index b : part.bundles) spans.insert(reduction_.strands.span(b));
    report_.segments.assign(spans.begin(), spans.end());
    report_.lines = part.lines;
  }

  std::string describe(const Group& group) const {
    const fast::CorePart& part = example(group);
    return fmt::format("core part {} (a {} x {} matrix)", &part - reduction_.parts.data() + 1,
                       part.shape.rows(), part.shape.columns());
  }

  void announce(const Group& group, const char* step) {
    focus(group);
    report_.reason = fmt::format("{}, on {}", step, describe(group));
    publish();
  }

  void report_stable() {
    report_.verdict = Verdict::stable;
    report_.segments.clear();
    report_.lines = {};
    if (only_rims_) {
      report_.ground = "rims";
      report_.reason = "the two deletion rules leave only the rims of holes";
      return publish();
    }
    for (Group& group : groups_) {
      const std::vector<Query>& proofs = group.study.locus().proofs();
      report_.queries.insert(report_.queries.end(), proofs.begin(), proofs.end());
    }
    report_.ground = report_.queries.empty() ? "pivots" : "z3";
    report_.reason = report_.queries.empty()
                         ? "non-vanishing pivots: every core part has one rank on the whole class"
                         : "Z3's unsat: the minors of the core have no common zero in the class";
    publish();
    for (Group& group : groups_) {
      for (const FactorId id : group.study.locus().signed_factors()) {
        record_query(group.study.locus(), {id}, false);
      }
    }
  }

  void record_query(DropLocus& locus, const Branch& branch, bool satisfiable) {
    constexpr std::size_t most_terms = 60;
    constexpr std::size_t most_queries = 12;
    const auto is_long = [&](FactorId id) { return locus.factors()[id].size() > most_terms; };
    if (!options_.extra_queries || std::ranges::any_of(branch, is_long)) return;
    if (++extra_queries_ > most_queries) return;
    const std::optional<Answer> answer =
        ask_for_zero(locus.chart(), locus.equations(branch), std::chrono::milliseconds(300));
    if (!answer) return;
    if (answer->query.satisfiable != satisfiable) throw std::logic_error("Z3 contradicts a proof");
    report_.queries.push_back(answer->query);
    publish();
  }

  void report_unstable(Group& group) {
    announce(group, "the search for witnesses");
    find_witnesses(group);
    // Polishing a large part may take all the time left, so there the reference goes first.
    constexpr std::int64_t small = 40;
    const bool is_small = example(group).shape.rows() <= small;
    if (is_small) {
      group.study.polish();
      find_witnesses(group);
      state_conditions(group);
    }
    confirm_witnesses();
    if (!is_small) {
      group.study.polish();
      state_conditions(group);
      if (report_.witnesses.back().irrational) {
        find_witnesses(group);
        confirm_witnesses();
      }
    }
    for (const Branch& branch : group.study.confirmed_branches()) {
      record_query(group.study.locus(), branch, true);
    }
    prove_generic_ranks();
  }

  void find_witnesses(Group& group) {
    const fast::CorePart& part = example(group);
    std::map<std::int64_t, Witness> by_dimension;
    const auto add = [&](Witness witness) {
      const auto [known, is_new] = by_dimension.try_emplace(witness.dimension, witness);
      if (known->second.irrational && !witness.irrational) known->second = std::move(witness);
    };
    const auto& points = group.study.points();
    for (auto drop = std::next(points.begin()); drop != points.end(); ++drop) {
      add(witness_at(embedded(drop->second, part, mesh_), formula_));
    }
    publish();
    const auto is_rational = [](const auto& entry) { return !entry.second.irrational; };
    const auto rational = std::ranges::find_if(by_dimension, is_rational);
    const Witness& special =
        (rational != by_dimension.end() ? *rational : *by_dimension.begin()).second;
    if (auto generic =
            generic_witness(special, part, formula_, report_.generic_dimension.value())) {
      add(std::move(*generic));
    }
    add({mesh_.coordinates(), report_.dimension.value()});
    if (by_dimension.size() < 2) throw std::logic_error("the rank drops, but no dimension differs");

    const bool rational_suffice = std::ranges::count_if(by_dimension, is_rational) > 1;
    report_.dimensions.clear();
    report_.witnesses.clear();
    for (auto& [dimension, witness] : by_dimension) {
      report_.dimensions.push_back(dimension);
      if (!witness.irrational || !rational_suffice) report_.witnesses.push_back(std::move(witness));
    }
    report_.verdict = Verdict::unstable;
    report_.reason = fmt::format("the rank of {} depends on the coordinates", describe(group));
    publish();
  }

  void confirm_witnesses() {
    if (reference::size(mesh_) > options_.reference_limit) return;
    for (Witness& witness : report_.witnesses) {
      if (witness.irrational) continue;
      if (reference::dimension(mesh_.with_coordinates(witness.coordinates)) != witness.dimension) {
        throw std::logic_error("the engines disagree on a witness");
      }
      witness.confirmation = Confirmation::reference;
      publish();
    }
  }

  void state_conditions(Group& group) {
    for (const Branch& branch : group.study.confirmed_branches()) {
      DropLocus& locus = group.study.locus();
      if (!locus.forces_drop(branch)) continue;
      Condition& condition = report_.conditions.emplace_back();
      for (const Polynomial& factor : locus.equations(branch)) {
        condition.push_back(equation_of(factor, locus.chart(), example(group).lines));
      }
    }
    publish();
  }

  // One modest try for each shape, so that a large mesh does not wait for what is only a footnote.
  void prove_generic_ranks() {
    constexpr std::int64_t most_rows = 60;
    for (Group& group : groups_) {
      if (group.study.generic_corank_is_proved()) continue;
      if (example(group).shape.rows() > most_rows) return;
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
  bool only_rims_ = true;
  std::deque<Group> groups_;  // smallest first
  Report report_;
  std::size_t extra_queries_ = 0;
};

}  // namespace

void investigate(const fast::DimensionFormula& formula, const Options& options,
                 const Publish& publish) {
  Investigation(formula, options, publish).run();
}

}  // namespace tmesh::stability
