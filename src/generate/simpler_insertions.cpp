// Simpler lists of LR insertions, for shrinking. A change may leave a later line with a loose end,
// or with nothing to split. So each candidate is replayed, and loses the lines that are refused.
#include "generate/refinements.hpp"

#include <algorithm>
#include <memory>
#include <set>

#include "support/sorted.hpp"

namespace tmesh {
namespace {

using io::Insertion;
using io::Insertions;

std::vector<Rational> coordinates_along(const Insertions& list, Direction d) {
  std::set<Rational> all(list.knots[d].begin(), list.knots[d].end());
  for (const Insertion& line : list.lines) {
    if (line.direction != d) all.insert(line.at);
  }
  return {all.begin(), all.end()};
}

// Takes out a knot. What ended on it goes on to the next, or stops at the new side of the domain.
void remove_knot(Insertions& list, Direction d, const Rational& knot) {
  std::vector<Rational>& knots = list.knots[d];
  std::erase(knots, knot);
  for (const bool first : {true, false}) {
    const Rational end = first ? knots.front() : knots.back();
    while (std::count(knots.begin(), knots.end(), end) <= list.degree.along(d)) {
      knots.insert(first ? knots.begin() : knots.end(), end);
    }
  }
  for (Insertion& line : list.lines) {
    if (line.direction != d) continue;
    if (line.from == knot && knot > knots.front())
      line.from = std::lower_bound(knots.begin(), knots.end(), knot)[-1];
    if (line.to == knot && knot < knots.back())
      line.to = *std::upper_bound(knots.begin(), knots.end(), knot);
    line.from = std::max(line.from, knots.front());
    line.to = std::min(line.to, knots.back());
  }
}

// To the next line that it crosses, or to nothing.
void shorten(Insertions& list, std::size_t k, bool at_top) {
  Insertion& line = list.lines[k];
  LrRefinement before(list);
  for (std::size_t earlier = 0; earlier < k; ++earlier) before.insert(list.lines[earlier]);
  std::vector<Rational> stops = before.lines_between(line.direction, line.from, line.to);
  std::erase_if(stops, [&](const Rational& x) {
    return !before.passes(perpendicular(line.direction), x, line.at);
  });
  if (at_top) {
    line.to = stops.empty() ? line.from : stops.back();
  } else {
    line.from = stops.empty() ? line.to : stops.front();
  }
}

}  // namespace

void respace_along(Insertions& list, Direction d, const Respace& respace) {
  const std::vector<Rational> from = coordinates_along(list, d);
  const std::vector<Rational> to = respace(from);
  const auto move = [&](Rational& x) { x = to.at(count_below(from, x)); };
  std::ranges::for_each(list.knots[d], move);
  for (Insertion& line : list.lines) {
    move(line.direction == d ? line.from : line.at);
    if (line.direction == d) move(line.to);
  }
}

std::vector<Candidate<Insertions>> simpler_insertions(const Insertions& insertions) {
  std::vector<Candidate<Insertions>> candidates;
  const auto given = std::make_shared<const Insertions>(insertions);
  const auto add = [&](const std::function<void(Insertions&)>& change) {
    candidates.emplace_back([=] {
      Insertions list = *given;
      change(list);
      std::erase_if(list.lines, [](const Insertion& line) { return line.from >= line.to; });
      return allowed(list);
    });
  };
  const std::size_t count = insertions.lines.size();
  for (const auto& [first, end] : runs_to_drop(count)) {
    add([first = first, end = end](Insertions& list) {
      list.lines.erase(list.lines.begin() + first, list.lines.begin() + end);
    });
  }
  for (const Direction d : directions) {
    const std::set<Rational> knots(insertions.knots[d].begin(), insertions.knots[d].end());
    for (const Rational& knot : knots) {
      if (knots.size() > 2) add([=](Insertions& list) { remove_knot(list, d, knot); });
    }
  }
  for (std::size_t k = 0; k < 2 * count; ++k)
    add([k](Insertions& list) { shorten(list, k / 2, k % 2 == 0); });
  for (const Direction d : directions) {
    const std::vector<Rational> all = coordinates_along(insertions, d);
    if (all.front() != 0 || all.back() != all.size() - 1)
      add([d](Insertions& list) { respace_along(list, d, unit_axis); });
  }
  return candidates;
}

}  // namespace tmesh
