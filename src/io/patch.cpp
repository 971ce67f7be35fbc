// Makes a patch of what a reader found. The caller's options override the file's statements,
// multiplicities become orders, and the draft is validated.
//
// A decimal such as 0.333333 may be meant as printed or as 1/3, and the dimension can depend on
// which. So both readings are built, and the patch keeps the one that was not asked for too. If
// snapping keeps the order of the lines, the two share one topology.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "io/number.hpp"
#include "io/patch.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"
#include "mesh/topology.hpp"
#include "support/limits.hpp"
#include "support/sorted.hpp"

namespace tmesh::io {
namespace {

using Replacements = ByDirection<std::map<Rational, Rational>>;

// What becomes of each value, if that keeps their order and ties, and so the whole topology.
std::optional<Replacements> monotone_map(const Coordinates& from, const Coordinates& to) {
  Replacements map;
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < from[d].size(); ++k) {
      if (map[d].emplace(from[d][k], to[d][k]).first->second != to[d][k]) return std::nullopt;
    }
    const auto falls = [](const auto& a, const auto& b) { return a.second >= b.second; };
    if (std::ranges::adjacent_find(map[d], falls) != map[d].end()) return std::nullopt;
  }
  return map;
}

// Among cells a segment cuts nothing, and on the boundary an order asks nothing. Say so if the file
// seems to expect otherwise.
std::optional<std::string> idle_segment_notice(const Mesh& mesh, const Segment& segment,
                                               const DraftSegment& given) {
  const Direction d = segment.direction;
  const std::vector<Rational>& lines = mesh.coordinates()[perpendicular(d)];
  const Index line = count_below(lines, segment.at);
  Edge covered = Edge::none;
  if (line < lines.size() && lines[line] == segment.at) {
    const auto [from, to] = std::minmax(segment.from, segment.to);
    const std::vector<Rational>& x = mesh.coordinates()[d];
    const std::vector<Node>& nodes = mesh.topology().nodes(d);
    Index k = mesh.topology().first_at_or_after(d, line, count_below(x, from));
    if (k == nodes.size() || x[nodes[k].at] != from) covered = mesh.topology().previous(d, k);
    for (; k < nodes.size() && nodes[k].line == line && x[nodes[k].at] < to; ++k)
      covered = std::max(covered, nodes[k].next);
  }
  if (covered == Edge::none) {
    return fmt::format(
        "line {}: the segment {} covers no edge, and segments do not cut listed cells",
        given.source, to_string(segment));
  }
  if (covered == Edge::interior || (!given.order && given.multiplicity == 0)) return std::nullopt;
  return fmt::format(
      "line {}: the segment {} lies on the boundary, where an order or a multiplicity means "
      "nothing: the statement 'boundary' makes splines vanish there",
      given.source, to_string(segment));
}

// Those that may be idle: all among cells, and otherwise those on the sides.
std::vector<std::pair<Segment, DraftSegment>> doubtful_segments(const Draft& draft) {
  std::vector<std::pair<Segment, DraftSegment>> found;
  for (const Direction d : directions) {
    const std::vector<Rational>& lines = draft.values[perpendicular(d)];
    if (draft.segments.empty() || lines.empty()) continue;
    const auto [low, high] = std::minmax_element(lines.begin(), lines.end());
    for (const DraftSegment& given : draft.segments) {
      const auto [direction, line, from, to] = given.span;
      if (direction != d || given.source == 0) continue;
      if (!draft.cells.empty() || lines[line] == *low || lines[line] == *high)
        found.push_back({{d, lines[line], draft.values[d][from], draft.values[d][to]}, given});
    }
  }
  std::ranges::sort(found, {}, [](const auto& entry) { return entry.second.source; });
  return found;
}

// A multiplicity moves with the degree, and gives way to --smoothness. An order does neither.
Mesh mesh_of(Draft draft, const ReadOptions& options) {
  for (DraftSegment& segment : draft.segments) {
    segment.pinned = segment.order.has_value();
    if (options.smoothness) segment.multiplicity = 0;
    if (segment.multiplicity == 0) continue;
    segment.order =
        order_of_multiplicity(draft.degree.across(segment.span.direction), segment.multiplicity);
  }
  return Mesh(std::move(draft));
}

// The mesh that `--snap` asks for, and the other one.
Patch both_readings(Draft draft, const ReadOptions& options,
                    std::optional<Coordinates> snapped_values, Twins twins) {
  if (!snapped_values || *snapped_values == draft.values)
    return {mesh_of(std::move(draft), options)};

  if (const std::optional<Replacements> map = monotone_map(draft.values, *snapped_values)) {
    Patch patch{mesh_of(std::move(draft), options)};
    Coordinates moved = patch.mesh.coordinates();
    for (const Direction d : directions) {
      for (Rational& value : moved[d]) value = (*map)[d].at(value);
    }
    if (moved == patch.mesh.coordinates()) return patch;
    patch.other_reading = patch.mesh.with_coordinates(std::move(moved));
    if (options.snap) std::swap(patch.mesh, *patch.other_reading);
    return patch;
  }
  Draft other = draft;
  if (twins == Twins::add_up) {
    other = with_twins_added(std::move(other), std::move(*snapped_values));
  } else {
    other.values = std::move(*snapped_values);
  }
  if (options.snap) std::swap(draft, other);
  Patch patch{[&] {
    try {
      return mesh_of(std::move(draft), options);
    } catch (const InputError& error) {
      throw error.between(options.snap ? "after snapping, " : "", "");
    }
  }()};
  try {
    patch.other_reading = mesh_of(std::move(other), options);
  } catch (const InputError& error) {
    patch.notices.push_back(fmt::format("{} snapping this is no mesh: {}",
                                        options.snap ? "without" : "after", error.what()));
  }
  return patch;
}

// The lines are merged in the reading that was asked for, and the other reading follows suit.
void apply_tolerance(Draft& draft, std::optional<Coordinates>& snapped_values,
                     const ReadOptions& options) {
  const bool snaps = options.snap && snapped_values;
  if (snaps) std::swap(draft.values, *snapped_values);
  const Coordinates before = draft.values;
  merge_lines(draft, *options.tolerance);
  for (const Direction d : directions) {
    std::map<Rational, std::size_t> kept;
    for (std::size_t k = 0; snapped_values && k < before[d].size(); ++k) {
      if (before[d][k] == draft.values[d][k]) kept.emplace(before[d][k], k);
    }
    for (std::size_t k = 0; snapped_values && k < before[d].size(); ++k) {
      if (before[d][k] != draft.values[d][k])
        (*snapped_values)[d][k] = (*snapped_values)[d][kept.at(draft.values[d][k])];
    }
  }
  if (snaps) std::swap(draft.values, *snapped_values);
}

// 'boundary 0 0 2 2' is easily written for 'box 0 0 2 2'.
bool states_its_box(const Mesh& mesh) {
  const auto [left, bottom, right, top] = mesh.boundary();
  const auto spans = [](const std::vector<Rational>& x, int low, int high) {
    return x.front() == low && x.back() == high;
  };
  return spans(mesh.s(), left, right) && spans(mesh.t(), bottom, top);
}

// Functions in another file are snapped on their own, and may lack the line that is in the way.
std::optional<std::string> held_back_notice(const Mesh& snapped_mesh) {
  for (const Direction d : directions) {
    for (const Rational& x : snapped_mesh.coordinates()[d]) {
      if (snapped(x) == x) continue;
      return fmt::format(
          "snapping leaves {} = {} where it is, since it would pass another line on its way to {}; "
          "a knot in a functions file may still move there",
          axis_letter(d), decimal(x), snapped(x).get_str());
    }
  }
  return std::nullopt;
}

// A file's orders were chosen for its own degree, and an override easily leaves them too high.
std::optional<std::string> high_order_notice(const Mesh& mesh) {
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = mesh.topology().nodes(d);
    for (Index k = 0; k < nodes.size(); ++k) {
      if (nodes[k].next != Edge::interior || nodes[k].order < mesh.degree().across(d)) continue;
      return fmt::format(
          "the order {} on {} is at or above the degree {}, so the splines do not break "
          "at such edges; is that meant?",
          nodes[k].order, to_string(mesh.segment(mesh.topology().span(d, k, k + 1))),
          mesh.degree().across(d));
    }
  }
  return std::nullopt;
}

}  // namespace

InputError missing_degree(const std::string& advice) {
  return {InputError::Kind::missing_degree, "missing degree: " + advice, 1};
}

void check_planar_options(const ReadOptions& options) {
  if ((options.volume_degree && !options.degree) ||
      (options.volume_smoothness && !options.smoothness))
    throw InputError("this is planar, so --degree and --smoothness take one number or two");
}

Draft with_twins_added(Draft draft, Coordinates values) {
  ByDirection<std::vector<Index>> old_rank;
  ByDirection<std::vector<Index>> rank;
  for (const Direction d : directions) {
    old_rank[d] = sort_distinct(draft.values[d]);
    rank[d] = sort_distinct(values[d]);
    draft.box->low(d) = rank[d][draft.box->low(d)];
    draft.box->high(d) = rank[d][draft.box->high(d)];
  }
  draft.values = std::move(values);
  const std::vector<DraftSegment> segments = std::exchange(draft.segments, {});
  std::vector<std::tuple<Direction, Index, Index, Index>> ends;
  for (Index k = 0; k < segments.size(); ++k) {
    const auto [d, line, from, to] = segments[k].span;
    for (const Index end : {from, to})
      ends.emplace_back(d, rank[perpendicular(d)][line], rank[d][end], k);
  }
  std::sort(ends.begin(), ends.end());

  std::map<Index, std::set<std::pair<int, Index>>> covering;  // (multiplicity, segment) by old line
  std::int64_t sum = 0;
  for (std::size_t e = 0; e < ends.size(); ++e) {
    const auto [d, line, at, k] = ends[e];
    auto& on_line = covering[old_rank[perpendicular(d)][segments[k].span.line]];
    if (!on_line.empty()) sum -= on_line.rbegin()->first;
    const std::pair entry{segments[k].multiplicity, k};
    if (on_line.erase(entry) == 0) on_line.insert(entry);
    if (!on_line.empty()) sum += on_line.rbegin()->first;
    if (sum == 0 || at == std::get<2>(ends[e + 1])) continue;
    draft.segments.push_back({{d, line, at, std::get<2>(ends[e + 1])},
                              std::nullopt,
                              segments[k].source,
                              static_cast<int>(std::min(sum, limits::records))});
  }
  return draft;
}

std::optional<Coordinates> snap_each(const Coordinates& values) {
  std::optional<Coordinates> result;
  for (const Direction d : directions) {
    const auto moves = [](const Rational& x) { return x.get_den() != 1 && snapped(x) != x; };
    if (std::ranges::none_of(values[d], moves)) continue;
    if (!result) result = values;
    (*result)[d] = snapped(values[d]);
  }
  return result;
}

Patch make_patch(Draft draft, const Statements& statements, const ReadOptions& options,
                 std::optional<Coordinates> snapped_values, Twins twins) {
  if (statements.volume_line != 0)
    throw volume_error("three numbers here make a volume", statements.volume_line);
  check_planar_options(options);
  const std::optional<Degree> degree = options.degree ? options.degree : statements.degree;
  const std::optional<Smoothness> smoothness =
      options.smoothness ? options.smoothness : statements.smoothness;
  if (!degree) throw missing_degree();
  for (const Direction d : directions) {
    if (std::ranges::any_of(draft.values[d], is_too_long))
      throw InputError(fmt::format("a line that the file implies is past the limit of {} digits",
                                   limits::digits));
  }
  draft.degree = *degree;
  draft.smoothness = smoothness.value_or(Smoothness::highest(*degree));
  draft.states_smoothness = smoothness.has_value();
  draft.boundary = statements.boundary.value_or(Boundary());
  draft.holes = statements.holes.value_or(-1);
  const bool loses_some = (draft.boundary.any() && !options.boundary) ||
                          (draft.holes >= 0 && !options.holes) || !draft.boundary_edges.empty();
  const std::optional<Conditions> asked = options.conditions();
  if (asked) draft.set_conditions(*asked);
  if (options.tolerance) apply_tolerance(draft, snapped_values, options);
  Patch patch = both_readings(std::move(draft), options, std::move(snapped_values), twins);
  if (asked && loses_some)
    patch.notices.emplace_back("--boundary replaces all the file's boundary conditions");
  if (options.smoothness || (options.degree && options.degree != statements.degree)) {
    if (const auto notice = high_order_notice(patch.mesh)) patch.notices.push_back(*notice);
  }
  return patch;
}

Patch make_stated_patch(Draft draft, const Statements& statements, const ReadOptions& options) {
  auto doubtful = doubtful_segments(draft);
  std::optional<Coordinates> snapped_values = snap_each(draft.values);
  Patch patch =
      make_patch(std::move(draft), statements, options, std::move(snapped_values), Twins::one_line);
  if (!options.conditions() && states_its_box(patch.mesh)) {
    patch.notices.emplace_back(
        "the four orders of 'boundary' are also the corners of the mesh's box; it says how splines "
        "vanish on the sides, and 'box' gives the domain");
  }
  if (const auto notice = options.snap ? held_back_notice(patch.mesh) : std::nullopt)
    patch.notices.push_back(*notice);
  const Mesh* printed = options.snap && patch.other_reading ? &*patch.other_reading : &patch.mesh;
  if (printed->cells().size() > patch.mesh.cells().size()) {
    patch.notices.emplace_back(
        "snapping joined neighbouring segments, and the lowest of their orders "
        "holds; if they stand for a multiple knot, write one segment with mult=");
  }
  for (auto& [segment, given] : doubtful) {
    if (options.tolerance) {
      const Direction p = perpendicular(segment.direction);
      const std::vector<Rational>& lines = printed->coordinates()[p];
      move_to_nearest(segment.at, lines, *options.tolerance * (lines.back() - lines.front()));
    }
    if (const auto notice = idle_segment_notice(*printed, segment, given)) {
      patch.notices.push_back(*notice);
      break;
    }
  }
  return patch;
}

Patch make_bare_patch(Draft draft, const Statements& statements, const ReadOptions& options) {
  if (draft.cells.empty()) throw InputError("the list has no cell");
  if (!statements.degree && !options.degree && !options.volume_degree &&
      statements.volume_line == 0)
    throw missing_degree("a bare list of cells needs --degree");
  try {
    return make_stated_patch(std::move(draft), statements, options);
  } catch (const InputError& error) {
    throw error.between(
        "", " (each row is a cell, s0 t0 s1 t1, unless a header names them in another order)");
  }
}

}  // namespace tmesh::io
