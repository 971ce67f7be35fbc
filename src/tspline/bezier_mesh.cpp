// Builds the Bezier mesh of a T-spline, on whose cells each blending function is one polynomial. It
// has the segments of the control mesh and the knot lines of all functions. An end that would leave
// a face that is no rectangle goes on to the next line. Index lines with the same knot then become
// one line, whose multiplicity is their number.
#include "tspline/bezier_mesh.hpp"

#include "mesh/segments.hpp"
#include "support/sorted.hpp"
#include "tspline/sweep.hpp"

namespace tmesh {
namespace {

using Ranks = ByDirection<std::vector<Index>>;

std::vector<Span> knot_lines(const TSpline& tspline, Direction d, std::vector<Span> spans) {
  // Neighbouring anchors mostly lengthen the span that a line got last.
  std::vector<std::size_t> latest(tspline.control.knots[perpendicular(d)].size());
  for (std::size_t k = 0; k < tspline.anchors.size(); ++k) {
    const std::span<const Index> along = tspline.indices(k, d);
    for (const Index line : tspline.indices(k, perpendicular(d))) {
      Span& last = spans[latest[line]];
      if (last.line == line && last.from <= along.back() && along.front() <= last.to) {
        last = {d, line, std::min(last.from, along.front()), std::max(last.to, along.back())};
      } else {
        latest[line] = spans.size();
        spans.push_back({d, line, along.front(), along.back()});
      }
    }
  }
  return joined(std::move(spans));
}

Span in_ranks(const Span& span, const Ranks& rank) {
  const Direction d = span.direction;
  return {d, rank[perpendicular(d)][span.line], rank[d][span.from], rank[d][span.to]};
}

// An end that is no vertex, or that meets another end in an L, goes on to the next line that passes
// it. That is judged on the knots' ranks, since index space has lines that they do not.
void carry_on(ByDirection<std::vector<Span>>& spans, const Ranks& rank) {
  ByDirection<std::vector<Span>> cuts;
  for (const Direction d : directions) {
    std::erase_if(spans[d], [&](const Span& s) { return rank[d][s.from] == rank[d][s.to]; });
    for (const Span& span : spans[d]) cuts[d].push_back(in_ranks(span, rank));
    cuts[d] = joined(std::move(cuts[d]));
  }
  for (const Direction d : directions) {
    const std::vector<Index>& lines = rank[perpendicular(d)];
    std::erase_if(spans[d], [&](const Span& s) {
      return lines[s.line] == 0 || lines[s.line] == lines.back();
    });
    std::vector<Index> positions;
    for (const Span& span : spans[d]) positions.push_back(lines[span.line]);
    sweep_along(cuts[perpendicular(d)], positions, [&](std::size_t k, const Met& met) {
      const Span own = in_ranks(spans[d][k], rank);
      const Span& whole =
          *std::prev(std::ranges::upper_bound(cuts[d], Span{d, own.line, own.from, ~Index{0}}));
      const auto passes = [&](const Span& cut) { return cut.from < own.line && own.line < cut.to; };
      for (const bool upwards : {false, true}) {
        const Index at = upwards ? own.to : own.from;
        const auto there = met.find(at);
        if (there != met.end() && (passes(*there->second) || (whole.from < at && at < whole.to)))
          continue;
        const Index stop = lines_beyond(met, at, upwards, 1, passes).at(0);
        (upwards ? spans[d][k].to : spans[d][k].from) = count_below(rank[d], stop);
      }
    });
  }
}

}  // namespace

// The domain is where p+1 functions can be in each direction; a knot outside it counts as its side.
BezierLines bezier_lines(const TSpline& tspline) {
  const Mesh& lines = tspline.control.lines;
  Coordinates within = tspline.control.knots;
  Ranks rank;
  ByDirection<std::vector<Span>> spans = tspline.control.segments();
  for (const Direction d : directions) {
    const std::ptrdiff_t p = lines.degree().along(d);
    std::fill_n(within[d].begin(), p, within[d][p]);
    std::fill_n(within[d].rbegin(), p, within[d].rbegin()[p]);
    std::vector<Rational> distinct = within[d];
    rank[d] = sort_distinct(distinct);
    spans[d] = knot_lines(tspline, d, std::move(spans[d]));
  }
  carry_on(spans, rank);
  Draft draft;
  draft.degree = lines.degree();
  draft.values = lines.coordinates();
  draft.box = lines.topology().bounds();
  for (const Direction d : directions) {
    for (const Span& span : spans[d]) draft.segments.push_back({span, std::nullopt, 0, 1});
  }
  return {std::move(draft), std::move(within)};
}

}  // namespace tmesh
