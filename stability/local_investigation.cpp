// The verdict within a region, and the distance to the nearest rank drop. The region is convex and
// each corank is least on a dense subset of it, so the dimension is constant there exactly when
// every part's corank is.
#include <fmt/format.h>

#include <algorithm>

#include "stability/groups.hpp"
#include "stability/investigation.hpp"
#include "stability/local_study.hpp"
#include "stability/placement.hpp"
#include "stability/search.hpp"
#include "stability/witnesses.hpp"

namespace tmesh::stability {
namespace {

class RegionStudy {
 public:
  RegionStudy(const fast::DimensionFormula& formula, std::deque<Group>& groups, Region region)
      : formula_(formula), region_(std::move(region)) {
    for (Group& group : groups) {
      for (const fast::CorePart* part : group.parts) {
        if (group.study.verdict() == Verdict::stable) {
          std::ranges::copy(group.study.proofs(), std::back_inserter(proofs_));
          break;
        }
        studies_.emplace_back(
            part, LocalStudy(part->shape, group.study, Box(formula.mesh, part->lines, region_)));
      }
    }
  }

  using Observer = std::function<void(const char*, const fast::CorePart&)>;

  Verdict advance(int round, const Observer& observe) {
    for (auto& [part, study] : studies_) {
      study.advance(round, [&, part = part](const char* step) { observe(step, *part); });
      if (study.verdict() != Verdict::unstable) continue;
      culprit_ = part;
      witness_ = placed(study.witness(), *part, formula_.mesh, region_);
      if (witness_) return Verdict::unstable;
    }
    return undecided() == 0 ? Verdict::stable : Verdict::unknown;
  }

  std::int64_t undecided() const {
    return std::ranges::count_if(
        studies_, [](const auto& entry) { return entry.second.verdict() != Verdict::stable; });
  }

  std::vector<Query> proofs() const {
    std::vector<Query> all = proofs_;
    for (const auto& entry : studies_)
      std::ranges::copy(entry.second.proofs(), std::back_inserter(all));
    return all;
  }

  const fast::CorePart& culprit() const { return *culprit_; }
  const Point& witness() const { return witness_.value(); }

 private:
  const fast::DimensionFormula& formula_;
  Region region_;
  std::deque<std::pair<const fast::CorePart*, LocalStudy>> studies_;
  std::vector<Query> proofs_;
  const fast::CorePart* culprit_ = nullptr;
  std::optional<Point> witness_;
};

void report_pair(const fast::DimensionFormula& formula, Witness other, std::int64_t least,
                 const Options& options, Report& report, const Publish& publish) {
  report.witnesses = {{formula.mesh.coordinates(), report.dimension.value()}, std::move(other)};
  std::ranges::sort(report.witnesses, {}, &Witness::dimension);
  report.dimensions = {report.witnesses[0].dimension, report.witnesses[1].dimension};
  report.generic_dimension = report.dimensions.front();
  report.generic_proved = report.generic_dimension == least;
  report.verdict = Verdict::unstable;
  publish(report);
  confirm_witnesses(formula.mesh, options, report, publish);
}

// A middle with few digits.
Rational middle_of(const Rational& low, const Rational& high) {
  const Rational unit = power_of_ten_below((high - low) / 4);
  return unit * mpz_class((low + high) / 2 / unit);
}

}  // namespace

void investigate_region(const fast::DimensionFormula& formula, std::deque<Group>& groups,
                        const Options& options, Report& report, const Publish& publish) {
  const fast::Reduction& reduction = formula.reduction;
  const std::int64_t given = report.dimension.value();
  // The least dimension in the class bounds that in the region, and need not be met there.
  const std::int64_t least = report.generic_proved ? report.generic_dimension.value() : 0;
  report.generic_dimension.reset();
  report.generic_proved = false;
  for (const Group& group : groups) {
    if (group.special == nullptr) continue;
    std::optional<Witness> lower =
        lower_witness(formula, *group.special, given - 1, options.region);
    if (!lower) break;
    focus(reduction, *group.special, report);
    report.reason = "the given coordinates are special in the region";
    return report_pair(formula, std::move(*lower), least, options, report, publish);
  }
  RegionStudy study(formula, groups, options.region);
  const auto observe = [&](const char* step, const fast::CorePart& part) {
    focus(reduction, part, report);
    report.parts_decided = report.parts - study.undecided();
    report.reason = fmt::format("{}, on {}", step, describe(reduction, part));
    publish(report);
  };
  for (int round = 0;; ++round) {
    const Verdict verdict = study.advance(round, observe);
    if (verdict == Verdict::stable) break;
    if (verdict == Verdict::unknown) continue;
    Witness other = witness_at(study.witness(), formula);
    // One part may have risen by what another fell. Then the given coordinates are special.
    if (other.dimension == given)
      other = lower_witness(formula, study.culprit(), given - 1, options.region).value();
    focus(reduction, study.culprit(), report);
    report.reason =
        fmt::format("the rank of {} changes in the region", describe(reduction, study.culprit()));
    return report_pair(formula, std::move(other), least, options, report, publish);
  }
  report.verdict = Verdict::stable;
  report.parts_decided = report.parts;
  report.segments.clear();
  report.lines = {};
  report.generic_dimension = given;
  report.generic_proved = true;
  report.queries = study.proofs();
  report.ground = report.queries.empty() ? "bounds" : "z3";
  report.reason =
      report.queries.empty()
          ? "exact bounds show that no such move changes the rank of the smoothness conditions"
          : "the solver Z3 proved that no such move changes the rank of the smoothness conditions";
  publish(report);
}

// Radii at which nothing is decided split the search in two: one for each end of the bracket.
void bracket_distance(const fast::DimensionFormula& formula, std::deque<Group>& groups,
                      const Options& options, Report& report, const Publish& publish) {
  const Coordinates& given = formula.mesh.coordinates();
  Distance& distance = report.distance.emplace();
  if (report.verdict == Verdict::stable) {
    distance.at_least = options.region.within;
    if (!distance.at_least) return publish(report);
  } else if (report.witnesses.front().dimension < report.dimension) {
    distance = {0, 0};
    return publish(report);
  } else {
    distance = {0, distance_bound(report.witnesses.back(), given)};
  }
  publish(report);
  if (!distance.at_most) return;

  std::optional<Interval> undecided;
  const auto is_narrow = [](const Rational& low, const Rational& high) {
    return 100 * (high - low) <= high;
  };
  for (int step = 0; step < 60; ++step) {
    Interval open{*distance.at_least, *distance.at_most};
    if (undecided && undecided->low > open.low && undecided->high < open.high) {
      const bool upper = !is_narrow(undecided->high, open.high) &&
                         (step % 2 == 0 || is_narrow(open.low, undecided->low));
      open = upper ? Interval{undecided->high, open.high} : Interval{open.low, undecided->low};
    } else {
      undecided.reset();
    }
    if (is_narrow(open.low, open.high)) return;
    const Rational radius = middle_of(open.low, open.low == 0 ? open.high / 4 : open.high);
    RegionStudy study(formula, groups, {radius, options.region.fixed});
    const Verdict verdict = study.advance(0, [](const char*, const fast::CorePart&) {});
    if (verdict == Verdict::stable) {
      distance.at_least = radius;
    } else if (verdict == Verdict::unstable) {
      distance.at_most = radius;
    } else {
      undecided =
          undecided ? Interval{std::min(undecided->low, radius), std::max(undecided->high, radius)}
                    : Interval{radius, radius};
    }
    publish(report);
  }
}

}  // namespace tmesh::stability
