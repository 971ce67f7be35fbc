// Brackets how far the lines may move before the dimension changes, by bisection on the radius of a
// region. The regions are nested, so a radius that is proved stable is a lower bound, and one that
// holds a witness is an upper bound.
#include "stability/worker/distance.hpp"

#include <algorithm>

#include "stability/search/points.hpp"
#include "stability/worker/evidence/witnesses.hpp"
#include "stability/worker/z3/solver.hpp"

namespace tmesh::stability {
namespace {

// A number with few digits near the middle.
Rational middle_of(const Rational& low, const Rational& high) {
  const Rational unit = power_of_ten_below((high - low) / 4);
  return unit * mpz_class((low + high) / 2 / unit);
}

Verdict verdict_within(const Rational& radius, std::span<const Step> steps,
                       std::deque<Group>& groups, Progress& progress) {
  Agenda agenda(progress.formula.mesh, groups, {radius, progress.options.region.fixed});
  const Verdict verdict = agenda.advance(0, steps);
  if (verdict == Verdict::stable && !agenda.queries().empty())
    progress.report.z3_version = worker::z3_version();
  return verdict;
}

}  // namespace

void bound_distance_from_below(std::deque<Group>& groups, Progress& progress) {
  const std::optional<Rational>& within = progress.options.region.within;
  const auto holds = [&](const Rational& radius) {
    if (radius > within.value_or(radius) ||
        verdict_within(radius, ladder_up_to("bounds"), groups, progress) != Verdict::stable) {
      return false;
    }
    progress.report.distance = {radius, std::nullopt};
    progress.publish();
    return true;
  };
  Rational radius = power_of_ten_below(least_gap(progress.formula.mesh.coordinates()) / 10);
  for (int tries = 0; tries < Budget::radii; ++tries, radius /= 10) {
    if (!holds(radius)) continue;
    if (holds(2 * radius)) holds(5 * radius);
    return;
  }
}

// Radii at which nothing is decided split the search in two: one for each end of the bracket.
void bracket_distance(std::deque<Group>& groups, Progress& progress) {
  Report& report = progress.report;
  if (!report.distance) report.distance = {0, std::nullopt};
  Distance& distance = *report.distance;
  if (report.verdict == Verdict::stable) {
    distance = {progress.options.region.within, std::nullopt};
  } else if (report.witnesses.front().dimension < report.dimension) {
    distance = {0, 0};
  } else {
    distance.at_most = distance_bound(report.witnesses.back(), progress.formula.mesh.coordinates());
  }
  progress.publish();
  if (!distance.at_most) return;

  std::optional<Interval> undecided;
  const auto is_narrow = [](const Rational& low, const Rational& high) {
    return 100 * (high - low) <= high;
  };
  for (int step = 0; step < Budget::bisections; ++step) {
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
    const Verdict verdict = verdict_within(radius, ladder(), groups, progress);
    if (verdict == Verdict::stable) {
      distance.at_least = radius;
    } else if (verdict == Verdict::unstable) {
      distance.at_most = radius;
    } else {
      undecided =
          undecided ? Interval{std::min(undecided->low, radius), std::max(undecided->high, radius)}
                    : Interval{radius, radius};
    }
    progress.publish();
  }
}

}  // namespace tmesh::stability
