// Reads the maximal segments off the topology, and names lines and segments. A maximal segment of
// interior edges is a cross-cut if both its ends are on the boundary, a ray if one is, and a
// maximal interior segment (MIS) if neither is.
#include "mesh/segments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "mesh/draft.hpp"
#include "mesh/gaps.hpp"
#include "support/prose.hpp"
#include "support/text.hpp"

namespace tmesh {
namespace {

SegmentType type_of(const Node& first, const Node& last) {
  if (first.next == Edge::boundary) return SegmentType::boundary;
  if (first.interior && last.interior) return SegmentType::mis;
  return first.interior || last.interior ? SegmentType::ray : SegmentType::cross_cut;
}

}  // namespace

std::vector<MaximalSegment> maximal_segments(const Topology& topology) {
  std::vector<MaximalSegment> segments;
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = topology.nodes(d);
    for (Index first = 0, last = 0; first < nodes.size(); first = std::max(last, first + 1)) {
      if (nodes[first].next == Edge::none) continue;
      last = first;
      while (nodes[last].next == nodes[first].next) ++last;
      segments.push_back(
          {topology.span(d, first, last), type_of(nodes[first], nodes[last]), first, last});
    }
  }
  return segments;
}

std::vector<OrderRun> order_runs(const Topology& topology, Edge kind) {
  std::vector<OrderRun> runs;
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = topology.nodes(d);
    for (Index k = 0; k < nodes.size(); ++k) {
      if (nodes[k].next != kind) continue;
      if (topology.previous(d, k) == kind && nodes[k - 1].order == nodes[k].order) {
        runs.back().span.to = nodes[k + 1].at;
      } else {
        runs.push_back({topology.span(d, k, k + 1), nodes[k].order});
      }
    }
  }
  return runs;
}

std::vector<OrderRun> boundary_conditions(const Mesh& mesh) {
  if (!mesh.has_conditions()) return {};
  std::vector<OrderRun> runs = order_runs(mesh.topology(), Edge::boundary);
  std::erase_if(runs, [](const OrderRun& run) { return run.order < 0; });
  return runs;
}

std::vector<Span> boundary_along(const Topology& topology, const Span& span) {
  const auto [d, line, from, to] = span;
  const std::vector<Node>& nodes = topology.nodes(d);
  const Index end = topology.first_at_or_after(d, line, to);
  std::vector<Span> runs;
  for (Index k = topology.locate(d, line, from).value_or(topology.first_at_or_after(d, line, from));
       k < end; ++k) {
    if (nodes[k].next != Edge::boundary) continue;
    if (runs.empty() || runs.back().to != nodes[k].at) runs.push_back(topology.span(d, k, k));
    runs.back().to = nodes[k + 1].at;
  }
  return runs;
}

std::string to_string(const Conditions& conditions) {
  const auto [left, bottom, right, top] = conditions.sides;
  std::vector<std::string> parts;
  const bool is_even = left == bottom && left == right && left == top;
  if (is_even && left >= 0) parts.push_back(fmt::format("{} on all sides", left));
  for (const auto& [name, order] :
       {std::pair{"left", left}, {"bottom", bottom}, {"right", right}, {"top", top}}) {
    if (!is_even && order >= 0) parts.push_back(fmt::format("{} {}", name, order));
  }
  if (conditions.holes >= 0) parts.push_back(fmt::format("{} on holes", conditions.holes));
  std::map<int, std::int64_t> counts;
  for (const Segment& edge : conditions.edges) ++counts[edge.order.value_or(0)];
  for (const auto& [order, count] : counts)
    parts.push_back(fmt::format("{} on {}", order, counted(count, "segment")));
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::optional<std::string> idle_condition(const Mesh& mesh) {
  const Topology& topology = mesh.topology();
  if (mesh.holes() >= 0 && Gaps(topology).holes.empty())
    return "the order for holes asks nothing, since the domain has no hole";
  for (const auto& [span, order] : mesh.boundary_edges()) {
    const auto node = [&, span = span](Index at) {
      return &topology.nodes(
          span.direction)[topology.locate(span.direction, span.line, at).value()];
    };
    const auto has_it = [order = order](const Node& edge) { return edge.order == order; };
    if (order >= 0 && std::any_of(node(span.from), node(span.to), has_it)) continue;
    return fmt::format(
        "'boundary {}' changes nothing, since an edge has the highest order that it is given",
        to_string(mesh.segment(span, order)));
  }
  return std::nullopt;
}

bool has_constant_orders(const Topology& topology) {
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = topology.nodes(d);
    for (Index k = 1; k < nodes.size(); ++k) {
      if (nodes[k - 1].next == Edge::interior && nodes[k].next == Edge::interior &&
          nodes[k - 1].order != nodes[k].order) {
        return false;
      }
    }
  }
  return true;
}

std::vector<std::uint8_t> mis_counts(const Topology& topology) {
  std::vector<std::uint8_t> counts(topology.nodes(Direction::horizontal).size());
  for (const MaximalSegment& segment : maximal_segments(topology)) {
    if (segment.type != SegmentType::mis) continue;
    const Direction d = segment.span.direction;
    for (Index k = segment.first; k <= segment.last; ++k) {
      ++counts[d == Direction::horizontal ? k : topology.nodes(d)[k].twin];
    }
  }
  return counts;
}

std::string line_name(Direction along, Index rank) {
  return fmt::format("{}{}", axis_letter(along), rank + 1);
}

std::pair<Direction, Index> line_named(const std::string& name, const Coordinates& coordinates) {
  const Direction along = name.starts_with('s') ? Direction::horizontal : Direction::vertical;
  const unsigned long number = name.empty() ? 0 : std::strtoul(name.c_str() + 1, nullptr, 10);
  const auto rank = static_cast<Index>(number - 1);
  if (number == 0 || number > coordinates[along].size() || name != line_name(along, rank)) {
    throw InputError(fmt::format("there is no line {}; the mesh has s1 to s{} and t1 to t{}",
                                 io::quoted(name), coordinates.horizontal.size(),
                                 coordinates.vertical.size()));
  }
  return {along, rank};
}

std::string to_string(const Segment& segment) {
  return fmt::format("{} {} {} {}{}", direction_letter(segment.direction), segment.at.get_str(),
                     segment.from.get_str(), segment.to.get_str(),
                     segment.order ? fmt::format(" r={}", *segment.order) : "");
}

}  // namespace tmesh
