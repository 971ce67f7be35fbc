#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "mesh/io/formats.hpp"
#include "mesh/io/number.hpp"
#include "mesh/segments.hpp"
#include "mesh/topology.hpp"

namespace tmesh::io {
namespace {

std::optional<Coordinates> snap_each(const Coordinates& values) {
  std::optional<Coordinates> result;
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < values[d].size(); ++k) {
      if (values[d][k].get_den() == 1) continue;
      Rational simple = snapped(values[d][k]);
      if (simple == values[d][k]) continue;
      if (!result) result = values;
      (*result)[d][k] = std::move(simple);
    }
  }
  return result;
}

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

// Among cells, a segment cuts nothing. Say so if the file seems to expect otherwise.
std::optional<std::string> idle_segment_notice(const Mesh& mesh, const Segment& segment,
                                               Index source) {
  const Direction d = segment.direction;
  const auto rank = [&](Direction along, const Rational& value) {
    const std::vector<Rational>& axis = mesh.coordinates()[along];
    return static_cast<Index>(std::lower_bound(axis.begin(), axis.end(), value) - axis.begin());
  };
  const std::vector<Rational>& lines = mesh.coordinates()[perpendicular(d)];
  const Index line = rank(perpendicular(d), segment.at);
  if (line < lines.size() && lines[line] == segment.at) {
    const auto [from, to] = std::minmax(segment.from, segment.to);
    const std::vector<Node>& nodes = mesh.topology().nodes(d);
    const Index start = rank(d, from);
    const auto first = std::ranges::partition_point(nodes, [&](const Node& node) {
      return std::pair(node.line, node.at) < std::pair(line, start);
    });
    if (first != nodes.end() && first->line == line && mesh.coordinates()[d][first->at] < to) {
      return std::nullopt;
    }
    if (mesh.topology().locate(d, line, start)) return std::nullopt;
  }
  return fmt::format("line {}: the segment {} covers no edge, and segments do not cut listed cells",
                     source, to_string(segment));
}

}  // namespace

Patch make_patch(Draft draft, const ReadOptions& options,
                 std::optional<Coordinates> snapped_values) {
  if (!snapped_values) snapped_values = snap_each(draft.values);
  if (!snapped_values || *snapped_values == draft.values) return {Mesh(std::move(draft))};

  Coordinates& other_values = *snapped_values;
  if (options.snap) std::swap(draft.values, other_values);
  if (const std::optional<Replacements> map = monotone_map(draft.values, other_values)) {
    Patch patch{Mesh(std::move(draft))};
    Coordinates moved = patch.mesh.coordinates();
    for (const Direction d : directions) {
      for (Rational& value : moved[d]) value = (*map)[d].at(value);
    }
    patch.other_reading = patch.mesh.with_coordinates(std::move(moved));
    return patch;
  }
  Draft other = draft;
  other.values = std::move(other_values);
  Patch patch{Mesh(std::move(draft))};
  try {
    patch.other_reading.emplace(std::move(other));
  } catch (const InputError& error) {
    patch.notices.push_back(fmt::format("{} snapping this is no mesh: {}",
                                        options.snap ? "without" : "after", error.what()));
  }
  return patch;
}

Patch make_stated_patch(Draft draft, std::optional<Degree> degree,
                        std::optional<Smoothness> smoothness, const ReadOptions& options) {
  if (options.degree) degree = options.degree;
  if (options.smoothness) smoothness = options.smoothness;
  if (!degree) throw InputError("missing degree: state it in the file, or pass --degree", 1);
  draft.degree = *degree;
  draft.smoothness = smoothness.value_or(Smoothness::highest(*degree));

  std::vector<std::pair<Segment, Index>> among_cells;
  if (!draft.box) {
    for (const auto& [span, order, source, multiplicity, pinned] : draft.segments) {
      const Direction d = span.direction;
      among_cells.push_back({{d, draft.values[perpendicular(d)][span.line],
                              draft.values[d][span.from], draft.values[d][span.to]},
                             source});
    }
  }
  Patch patch = make_patch(std::move(draft), options);
  const Mesh* printed = options.snap && patch.other_reading ? &*patch.other_reading : &patch.mesh;
  for (const auto& [segment, source] : among_cells) {
    if (const auto notice = idle_segment_notice(*printed, segment, source)) {
      patch.notices.push_back(*notice);
      break;
    }
  }
  return patch;
}

Patch make_spline_patch(Draft draft, std::int64_t functions, const ReadOptions& options,
                        std::optional<Coordinates> snapped_values) {
  const Degree stored = draft.degree;
  draft.degree = options.degree.value_or(stored);
  draft.smoothness = options.smoothness.value_or(Smoothness::highest(draft.degree));
  bool same_orders = true;
  for (auto& [span, order, source, multiplicity, pinned] : draft.segments) {
    order = std::max(-1, draft.degree.across(span.direction) - *order);
    if (!options.smoothness) continue;
    const Direction across = perpendicular(span.direction);
    const std::vector<Rational>& lines = draft.values[across];
    const bool on_boundary = draft.box && (lines[span.line] == lines[draft.box->low(across)] ||
                                           lines[span.line] == lines[draft.box->high(across)]);
    same_orders &= on_boundary || *order == draft.smoothness.across(span.direction);
    order.reset();
  }
  same_orders &= draft.box || draft.smoothness == Smoothness::highest(stored);
  Patch patch = make_patch(std::move(draft), options, std::move(snapped_values));
  patch.declared = functions;
  patch.comparable = same_orders && patch.mesh.degree() == stored;
  return patch;
}

}  // namespace tmesh::io
