// Runs the ladder on a mesh with a core, round after round, until every part is proved stable or
// one is unstable. This is where the ladder's verdict is written into the report. The loop has no
// limit of its own, since the caller kills the worker when the time is up.
#include "stability/worker/inquiry.hpp"

#include <algorithm>

#include "stability/worker/agenda.hpp"
#include "stability/worker/distance.hpp"
#include "stability/worker/evidence/conditions.hpp"
#include "stability/worker/evidence/evidence.hpp"

namespace tmesh::stability {
namespace {

class Inquiry {
 public:
  Inquiry(const fast::DimensionFormula& formula, const Options& options, const Publish& publish)
      : formula_(formula),
        region_(options.region),
        progress_{formula, options},
        groups_(groups_of(formula)) {
    progress_.publish = [this, &publish] {
      if (agenda_) take_stock();
      publish(report_);
    };
  }

  void run() {
    const fast::CorePart& largest = groups_.back().example();
    progress_.start(largest);
    progress_.announce("sampling", largest);
    const std::span<const Step> first_look = ladder_up_to("counting");
    for (Group& group : groups_) climb(group.study, 0, first_look);
    agenda_.emplace(formula_.mesh, groups_, region_);
    Verdict verdict = agenda_->advance(0, first_look);
    if (progress_.options.distance && verdict != Verdict::stable) {
      progress_.announce("bounds on the distance", largest);
      bound_distance_from_below(groups_, progress_);
    }
    for (int round = 0; verdict == Verdict::unknown;
         round = std::min(round + 1, Budget::last_round)) {
      verdict =
          agenda_->advance(round, ladder(), [&](const Step& step, const fast::CorePart& part) {
            progress_.announce(step.in_words, part);
          });
    }
    if (verdict == Verdict::stable) {
      report_stable();
    } else {
      report_unstable();
    }
    if (progress_.options.distance) bracket_distance(groups_, progress_);
  }

 private:
  // The least dimension that was seen in the class, and whether it is proved to be the least.
  std::pair<std::int64_t, bool> least_dimension() {
    std::int64_t least = formula_.constant + formula_.reduction.deletion.settled_h0;
    bool proved = true;
    for (Group& group : groups_) {
      least += std::ssize(group.parts) * group.study.least_corank();
      proved = proved && group.study.rank_is_generic();
    }
    return {least, proved};
  }

  void take_stock() {
    report_.parts_decided = agenda_->parts_decided();
    if (!region_.is_everything()) return;
    std::tie(report_.generic_dimension, report_.generic_proved) = least_dimension();
    if (!report_.witnesses.empty())
      report_.generic_dimension =
          std::min(*report_.generic_dimension, report_.witnesses[0].dimension);
  }

  Ground ground() const {
    const auto lies_on_rims = [&](const Group& g) { return formula_.lies_on_rims(g.example()); };
    if (!report_.queries.empty()) return Ground::z3;
    if (!region_.is_everything()) return Ground::bounds;
    if (std::ranges::all_of(groups_, lies_on_rims)) return Ground::rims;
    return report_.decided_by == "minor" || report_.decided_by == "resultants" ? Ground::minors
                                                                               : Ground::pivots;
  }

  void report_stable() {
    report_.verdict = Verdict::stable;
    report_.decided_by = agenda_->last_step();
    report_.queries = agenda_->queries();
    progress_.show_constant(ground());
    if (!region_.is_everything()) return;
    for (Group& group : groups_) add_second_opinions(group.study, progress_);
  }

  void report_unstable() {
    const auto [group, part, study] = agenda_->culprit();
    progress_.announce("the search for witnesses", *part);
    report_.verdict = Verdict::unstable;
    report_.decided_by = study->decided_by();
    if (region_.is_everything()) {
      show_drop(*group, progress_);
      if (progress_.options.evidence != Evidence::least) complete_conditions(groups_, progress_);
    } else {
      const auto [least, proved] = least_dimension();
      show_change(*agenda_, proved ? std::optional(least) : std::nullopt, progress_);
    }
  }

  const fast::DimensionFormula& formula_;
  const Region& region_;
  Progress progress_;
  Report& report_ = progress_.report;
  std::deque<Group> groups_;
  std::optional<Agenda> agenda_;
};

}  // namespace

void inquire(const fast::DimensionFormula& formula, const Options& options,
             const Publish& publish) {
  Inquiry(formula, options, publish).run();
}

}  // namespace tmesh::stability
