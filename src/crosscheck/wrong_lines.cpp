// Where the lines that a program printed are not those that it was given.
#include <fmt/format.h>

#include <map>
#include <set>

#include "crosscheck/printed.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"

namespace tmesh::crosscheck {
namespace {

struct OnLine {
  std::vector<Segment> asked, given;
};

// The lowest of those that cover the stretch above a point.
std::optional<int> order_above(const std::vector<Segment>& segments, const Rational& point) {
  std::optional<int> lowest;
  for (const Segment& segment : segments) {
    if (segment.from <= point && point < segment.to)
      lowest = std::min(segment.order, lowest ? lowest : segment.order);
  }
  return lowest;
}

std::optional<Difference> on_line(Direction d, const Rational& at, const OnLine& line,
                                  Degree degree) {
  std::set<Rational> ends;
  for (const auto* side : {&line.asked, &line.given}) {
    for (const Segment& segment : *side) ends.insert({segment.from, segment.to});
  }
  const auto orders = [&](const Rational& x) {
    return std::pair(order_above(line.asked, x), order_above(line.given, x));
  };
  const auto from = std::ranges::find_if(
      ends, [&](const Rational& x) { return orders(x).first != orders(x).second; });
  if (from == ends.end()) return std::nullopt;
  const auto [asked, given] = orders(*from);
  const auto to =
      std::find_if(from, ends.end(), [&](const Rational& x) { return orders(x) != orders(*from); });

  const bool horizontal = d == Direction::horizontal;
  const Spelling text = spelling_of({{at, *from, *to}, {}});
  const std::string where = fmt::format("{} = {}", horizontal ? 't' : 's', text(at));
  const std::string stretch =
      fmt::format("{} from {} to {}", horizontal ? 's' : 't', text(*from), text(*to));
  const auto multiplicity = [&](int order) { return degree.across(d) - order; };
  return Difference{
      !given   ? fmt::format("in its mesh, {} lacks {}, of multiplicity {}", where, stretch,
                             multiplicity(*asked))
      : !asked ? fmt::format("in its mesh, {} has {}, which was not asked for", where, stretch)
               : fmt::format("in its mesh, {} has the multiplicity {} for {}, not {}", where,
                             multiplicity(*given), stretch, multiplicity(*asked)),
      Segment{d, at, *from, *to}};
}

Lines aligned_with(const Mesh& mesh, Lines lines, const Rational& tolerance) {
  ByDirection<std::vector<Rational*>> places{{&lines.box.s0, &lines.box.s1},
                                             {&lines.box.t0, &lines.box.t1}};
  for (auto& [d, at, from, to, order] : lines.segments) {
    places[perpendicular(d)].push_back(&at);
    places[d].insert(places[d].end(), {&from, &to});
  }
  Coordinates x;
  for (const Direction d : directions) {
    for (const Rational* place : places[d]) x[d].push_back(*place);
  }
  x = aligned(std::move(x), mesh, tolerance);
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < x[d].size(); ++k) *places[d][k] = x[d][k];
  }
  return lines;
}

}  // namespace

std::optional<Difference> difference(const Mesh& mesh, const Lines& printed,
                                     const std::optional<Rational>& tolerance) {
  const Mesh asked = with_merged_lines(mesh, tolerance).value();
  const auto [degree, box, segments] =
      tolerance ? aligned_with(asked, printed, *tolerance) : printed;
  if (degree != asked.degree())
    return {{fmt::format("its degree is ({}, {})", degree.m, degree.m_prime)}};
  if (!asked.topology().is_rectangle() || box.s0 != asked.s().front() ||
      box.s1 != asked.s().back() || box.t0 != asked.t().front() || box.t1 != asked.t().back()) {
    return {{"its mesh has another domain"}};
  }
  std::map<std::pair<Direction, Rational>, OnLine> lines;
  for (const auto& [span, order] : order_runs(asked.topology())) {
    const Segment segment = asked.segment(span, order);
    lines[{span.direction, segment.at}].asked.push_back(segment);
  }
  for (const Segment& segment : segments) {
    const std::vector<Rational>& axis = asked.coordinates()[perpendicular(segment.direction)];
    if (segment.at != axis.front() && segment.at != axis.back())
      lines[{segment.direction, segment.at}].given.push_back(segment);
  }
  for (const auto& [place, line] : lines) {
    if (auto found = on_line(place.first, place.second, line, degree)) return found;
  }
  return std::nullopt;
}

}  // namespace tmesh::crosscheck
