// The anchors of a control mesh, their local indices, and the extensions of its T-junctions, all in
// index space. An anchor's indices are its own and those of the nearest segments on either side
// that span it. An extension prolongs a T-junction by a number of bays that the degree fixes. The
// mesh is analysis-suitable if no horizontal extension meets a vertical one.
//
// Each of these asks which segments a ray meets, so one sweep in each direction answers for all.
// "T-splines" in docs/spaces.md has the definitions.
#include <tmesh/control_mesh.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"
#include "support/limits.hpp"
#include "support/sorted.hpp"
#include "tspline/control_draft.hpp"
#include "tspline/domain.hpp"
#include "tspline/sweep.hpp"

namespace tmesh {
namespace {

// The local indices that an anchor has on each side, beside its own.
Index reach_of(int degree) { return (degree + 1) / 2; }

const char* name_of(Direction d) { return d == Direction::horizontal ? "horizontal" : "vertical"; }

std::string place_of(const Mesh& lines, Direction d, Index line, Index at) {
  const Cell point = point_on(d, line, at);
  return fmt::format("({}, {})", lines.s()[point.s0].get_str(), lines.t()[point.t0].get_str());
}

void check_knots(const ControlMesh& control, Direction d) {
  const std::vector<Rational>& knots = control.knots[d];
  if (!control.lines.topology().is_rectangle() ||
      knots.size() != control.lines.coordinates()[d].size())
    throw InputError("a control mesh fills a rectangle, and has one knot for each line");
  if (!std::is_sorted(knots.begin(), knots.end()))
    throw InputError(fmt::format("the knots in {} decrease", axis_letter(d)));
}

// An absent line takes its knot with it, so this comes after the check of the sides.
void check_domain(const ControlMesh& control, Direction d) {
  const std::vector<Rational>& knots = control.knots[d];
  const int p = control.lines.degree().along(d);
  if (std::ssize(knots) >= 2 * p + 2 && knots[p] < knots.rbegin()[p]) return;
  throw InputError(
      fmt::format("the domain is empty: in degree {}, the knots in {} must rise somewhere "
                  "between the first {} and the last {}{}",
                  p, axis_letter(d), p + 1, p + 1, short_ends(p, knots)));
}

// The first and the last p+1 lines should be whole. Without the outer ones some anchor lacks its
// indices, which is an error, and without the inner ones the functions need not sum to 1.
void check_sides(const std::vector<Span>& spans, Direction d, const Mesh& lines,
                 std::vector<std::string>& errors, std::vector<std::string>& exclusions) {
  const std::vector<Rational>& index = lines.coordinates()[perpendicular(d)];
  const int p = lines.degree().across(d);
  if (index.back() - index.front() <= 2 * p) return;  // too few knots for a domain
  std::vector<std::string> grave;
  std::vector<std::string> mild;
  for (int k = 0; k < 2 * p + 2; ++k) {
    const int depth = std::min(k, 2 * p + 1 - k);
    const Rational wanted = k <= p ? Rational(index.front() + k) : Rational(index.back() - depth);
    const Span whole{d, count_below(index, wanted), 0, lines.topology().bounds().high(d)};
    const bool is_absent = index[whole.line] != wanted;
    if (!is_absent && std::ranges::binary_search(spans, whole)) continue;
    (is_absent || depth <= (p + 1) / 2 ? grave : mild).push_back(wanted.get_str());
  }
  const auto report = [&](const std::vector<std::string>& names, std::vector<std::string>& faults) {
    if (names.empty()) return;
    const std::string others = fmt::format(" (nor {} {})", names.size() == 2 ? "does" : "do",
                                           fmt::join(names.begin() + 1, names.end(), ", "));
    faults.push_back(fmt::format(
        "the {} index line {} does not run from side to side{}, as the first and the last {} "
        "should in degree {}",
        name_of(d), names.front(), names.size() > 1 ? others : "", p + 1, p));
  };
  report(grave, errors);
  report(mild, exclusions);
}

// Calls visit with each anchor or, where that is a cell, with its lower side.
template <class Visit>
void visit_anchors(const ByDirection<std::vector<Span>>& spans, Degree degree, const Cell& box,
                   Visit visit) {
  const Direction d = degree.m % 2 == 0 ? Direction::horizontal : Direction::vertical;
  const Direction p = perpendicular(d);
  const Index length = degree.along(d) % 2 == 0 ? 1 : 0;  // in edges
  const Index height = degree.along(p) % 2 == 0 ? 1 : 0;
  const ByDirection<Index> reach{reach_of(degree.m), reach_of(degree.m_prime)};
  std::vector<Index> positions;
  for (const Span& span : spans[d]) positions.push_back(span.line);
  sweep_along(spans[p], positions, [&](std::size_t k, const Met& met) {
    const Span& span = spans[d][k];
    if (span.line < reach[p] || span.line + height + reach[p] > box.high(p)) return;
    std::optional<Index> before;
    for (auto it = met.lower_bound(std::max(span.from, reach[d]));
         it != met.end() && it->first <= span.to && it->first + reach[d] <= box.high(d); ++it) {
      if (it->second->to < span.line + height) continue;
      Cell anchor = point_on(d, span.line, it->first);
      if (length > 0) anchor.low(d) = before.value_or(0);
      if (length == 0 || before) visit(anchor);
      before = it->first;
    }
  });
}

std::vector<Cell> anchors_of(const ByDirection<std::vector<Span>>& spans, const Mesh& lines) {
  const Degree degree = lines.degree();
  const Cell box = lines.topology().bounds();
  std::vector<Cell> anchors;
  if (degree.m % 2 == 0 && degree.m_prime % 2 == 0) {
    std::ranges::copy_if(lines.cells(), std::back_inserter(anchors), [&](const Cell& cell) {
      return std::ranges::all_of(directions, [&](Direction d) {
        const Index reach = reach_of(degree.along(d));
        return cell.low(d) >= reach && cell.high(d) + reach <= box.high(d);
      });
    });
  } else {
    visit_anchors(spans, degree, box, [&](const Cell& anchor) { anchors.push_back(anchor); });
  }
  std::ranges::sort(anchors, {}, [](const Cell& c) { return std::pair(c.t0, c.s0); });
  return anchors;
}

std::size_t start_of(std::size_t anchor, Direction along, Degree degree) {
  return anchor * (degree.m + degree.m_prime + 4) +
         (along == Direction::vertical ? degree.m + 2 : 0);
}

// `across` are the maximal segments that are perpendicular to d.
void find_indices(const std::vector<Span>& across, Direction d, TSpline& tspline) {
  const Degree degree = tspline.control.lines.degree();
  const Direction p = perpendicular(d);
  std::vector<Index> starts;
  for (const Cell& anchor : tspline.anchors) starts.push_back(anchor.low(p));
  sweep_along(across, starts, [&](std::size_t k, const Met& met) {
    const Cell& anchor = tspline.anchors[k];
    const auto holds_it = [&](const Span& span) { return anchor.high(p) <= span.to; };
    const Index reach = reach_of(degree.along(d));
    const std::vector<Index> below = lines_beyond(met, anchor.low(d), false, reach, holds_it);
    Index* next = &tspline.local_indices[start_of(k, d, degree)];
    next = std::copy(below.rbegin(), below.rend(), next);
    *next++ = anchor.low(d);
    if (anchor.high(d) > anchor.low(d)) *next++ = anchor.high(d);
    std::ranges::copy(lines_beyond(met, anchor.high(d), true, reach, holds_it), next);
  });
}

// Places of one kind, of which the first is named.
struct Places {
  std::string first;
  std::size_t count = 0;

  void add(const std::function<std::string()>& describe) {
    if (count++ == 0) first = describe();
  }

  void report(std::vector<std::string>& exclusions) const {
    if (count > 0)
      exclusions.push_back(count == 1 ? first
                                      : fmt::format("{} (and {} more such)", first, count - 1));
  }
};

void find_extensions(const ByDirection<std::vector<Span>>& spans, TSpline& tspline) {
  const Mesh& lines = tspline.control.lines;
  Places near_side;
  Places facing;
  Places corners;
  for (const Direction d : directions) {
    const int degree = lines.degree().along(d);
    const Index last = lines.topology().bounds().high(d);
    std::vector<std::pair<const Span*, bool>> ends;
    std::vector<Index> positions;
    for (const Span& span : spans[d]) {
      if (span.from > 0) ends.emplace_back(&span, false);
      if (span.to < last) ends.emplace_back(&span, true);
      positions.resize(ends.size(), span.line);
    }
    const std::size_t first = tspline.extensions.size();
    tspline.extensions.resize(first + ends.size());
    std::vector<Index> next_lines(ends.size());
    sweep_along(spans[perpendicular(d)], positions, [&](std::size_t k, const Met& met) {
      const auto [span, upwards] = ends[k];
      const Index at = upwards ? span->to : span->from;
      const auto after = [&](Index bays, bool up) {
        const std::vector<Index> passed =
            lines_beyond(met, at, up, bays, [](const Span&) { return true; });
        return passed.empty() ? at : passed.back();
      };
      const auto [from, to] =
          std::minmax({after(reach_of(degree), upwards), after(degree / 2, !upwards)});
      tspline.extensions[first + k] = {{d, span->line, from, to}, at};
      next_lines[k] = after(1, upwards);
      const auto stop = met.find(at);
      if (d == Direction::vertical || stop == met.end() ||
          (stop->second->from != span->line && stop->second->to != span->line))
        return;
      corners.add([&] {
        return "two segments meet in an L at the indices " + place_of(lines, d, positions[k], at);
      });
    });
    for (std::size_t k = 0; k < ends.size(); ++k) {
      const Index at = tspline.extensions[first + k].junction;
      const auto place = [&](Index along) { return place_of(lines, d, positions[k], along); };
      if (at <= reach_of(degree) || at + reach_of(degree) >= last) {
        near_side.add([&] {
          return fmt::format("the T-junction at the indices {} is too near the side for degree {}",
                             place(at), degree);
        });
      }
      if (ends[k].second && k + 1 < ends.size() && !ends[k + 1].second &&
          positions[k + 1] == positions[k] && ends[k + 1].first->from == next_lines[k]) {
        facing.add([&] {
          return fmt::format(
              "the T-junctions at the indices {} and {} face each other across one cell", place(at),
              place(next_lines[k]));
        });
      }
    }
  }
  corners.report(tspline.exclusions);
  near_side.report(tspline.exclusions);
  facing.report(tspline.exclusions);
}

// The horizontal extensions come first.
void find_crossings(TSpline& tspline) {
  std::vector<Index> positions;
  std::vector<Span> vertical;
  for (const auto& [span, junction] : tspline.extensions) {
    span.direction == Direction::horizontal ? positions.push_back(span.line)
                                            : vertical.push_back(span);
  }
  sweep_along(vertical, positions, [&](std::size_t k, const Met& met) {
    const Span& span = tspline.extensions[k].span;
    for (auto it = met.lower_bound(span.from); it != met.end() && it->first <= span.to; ++it)
      tspline.crossings.emplace_back(k, positions.size() + (it->second - vertical.data()));
    limits::check(std::ssize(tspline.crossings), limits::crossings,
                  "the pairs of extensions that meet are past the limit of {0}", 0);
  });
  std::ranges::sort(tspline.crossings);
}

}  // namespace

void check_anchor_count(const Draft& draft) {
  std::int64_t count = 0;
  visit_anchors(joined_segments(draft), draft.degree, *draft.box, [&](const Cell&) {
    check_function_count(++count, draft.degree, draft.box_source);
  });
}

TSpline::TSpline(ControlMesh given) : control(std::move(given)) {
  const Degree degree = control.lines.degree();
  const ByDirection<std::vector<Span>> spans = control.segments();
  for (const Direction d : directions) check_knots(control, d);
  std::vector<std::string> errors;
  for (const Direction d : directions) check_sides(spans[d], d, control.lines, errors, exclusions);
  if (!errors.empty()) throw InputError(fmt::format("{}", fmt::join(errors, "; ")));
  for (const Direction d : directions) check_domain(control, d);
  anchors = anchors_of(spans, control.lines);
  check_function_count(std::ssize(anchors), degree, 0);
  local_indices.resize(start_of(anchors.size(), Direction::horizontal, degree));
  for (const Direction d : directions) find_indices(spans[perpendicular(d)], d, *this);
  find_extensions(spans, *this);
  find_crossings(*this);
}

std::span<const Index> TSpline::indices(std::size_t anchor, Direction along) const {
  const Degree degree = control.lines.degree();
  return std::span(local_indices).subspan(start_of(anchor, along, degree), degree.along(along) + 2);
}

}  // namespace tmesh
