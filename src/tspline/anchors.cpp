// The anchors of a control mesh, their local indices, and the extensions of its T-junctions, all in
// index space. An anchor's indices are its own and those of the nearest segments on either side
// that span it. An extension prolongs a T-junction by a number of bays that the degree fixes. The
// mesh is analysis-suitable if no horizontal extension meets a vertical one.
//
// Each of these asks which segments a ray meets, so one sweep in each direction answers for all.
// "T-splines" in docs/spaces.md has the definitions.
#include <tmesh/control_mesh.hpp>

#include <fmt/format.h>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"
#include "support/limits.hpp"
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
  const std::ptrdiff_t p = control.lines.degree().along(d);
  const char axis = axis_letter(d);
  if (!control.lines.topology().is_rectangle() ||
      knots.size() != control.lines.coordinates()[d].size())
    throw InputError("a control mesh fills a rectangle, and has one knot for each line");
  if (!std::is_sorted(knots.begin(), knots.end()))
    throw InputError(fmt::format("the knots in {} decrease", axis));
  if (std::ssize(knots) < 2 * p + 2 || knots[p] == knots.end()[-1 - p]) {
    throw InputError(
        fmt::format("the domain is empty: in degree {}, the knots in {} must rise somewhere "
                    "between the first {} and the last {}",
                    p, axis, p + 1, p + 1));
  }
}

// Without the outer ones of these lines some anchor lacks its indices, and without the inner ones
// the functions need not sum to 1.
void check_sides(const std::vector<Span>& spans, Direction d, TSpline& tspline) {
  const Mesh& lines = tspline.control.lines;
  const std::vector<Rational>& index = lines.coordinates()[perpendicular(d)];
  const Index p = lines.degree().across(d);
  const Index last = lines.topology().bounds().high(perpendicular(d));
  for (Index k = 0; k <= p; ++k) {
    for (const Index line : {k, last - k}) {
      const Rational wanted = line == k ? Rational(index.front() + k) : Rational(index.back() - k);
      const Span whole{d, line, 0, lines.topology().bounds().high(d)};
      if (index[line] == wanted && std::ranges::binary_search(spans, whole)) continue;
      const std::string fault = fmt::format(
          "the {} index line {} does not run from side to side, as the first and the last {} "
          "should in degree {}",
          name_of(d), wanted.get_str(), p + 1, p);
      if (k <= reach_of(static_cast<int>(p)) || index[line] != wanted) throw InputError(fault);
      return tspline.exclusions.push_back(fault);
    }
  }
}

std::vector<Cell> anchors_of(const Mesh& lines) {
  const auto [m, m_prime] = lines.degree();
  std::vector<Cell> anchors;
  if (m % 2 == 0 && m_prime % 2 == 0) {
    anchors = lines.cells();
  } else {
    const Direction d = m % 2 == 0 ? Direction::horizontal : Direction::vertical;
    const Index length = lines.degree().along(d) % 2 == 0 ? 1 : 0;  // in edges
    const std::vector<Node>& nodes = lines.topology().nodes(d);
    for (Index k = 0; k < nodes.size(); ++k) {
      if (length > 0 && nodes[k].next == Edge::none) continue;
      anchors.emplace_back(point_on(d, nodes[k].line, nodes[k].at)).high(d) = nodes[k + length].at;
    }
  }
  const Cell box = lines.topology().bounds();
  std::erase_if(anchors, [&](const Cell& anchor) {
    return std::ranges::any_of(directions, [&](Direction d) {
      const Index reach = reach_of(lines.degree().along(d));
      return anchor.low(d) < reach || anchor.high(d) + reach > box.high(d);
    });
  });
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

TSpline::TSpline(ControlMesh given) : control(std::move(given)) {
  const Degree degree = control.lines.degree();
  ByDirection<std::vector<Span>> spans;
  for (const MaximalSegment& rho : maximal_segments(control.lines.topology()))
    spans[rho.span.direction].push_back(rho.span);
  for (const Direction d : directions) check_knots(control, d);
  for (const Direction d : directions) check_sides(spans[d], d, *this);
  anchors = anchors_of(control.lines);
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
