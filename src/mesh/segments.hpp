// Maximal segments and their four types.
#pragma once

#include <string>
#include <vector>

#include "mesh/topology.hpp"

namespace tmesh {

enum class SegmentType : std::uint8_t { cross_cut, ray, mis, boundary };

struct MaximalSegment {
  Span span;
  SegmentType type;
  Index first, last;  // its end nodes
};

/// Horizontal ones first, each family sorted by line and then along the line.
std::vector<MaximalSegment> maximal_segments(const Topology& topology);

/// The maximal runs of edges of one kind and one order, sorted in the same way.
std::vector<OrderRun> order_runs(const Topology& topology, Edge kind = Edge::interior);

/// The runs of the boundary on which splines must vanish.
std::vector<OrderRun> boundary_conditions(const Mesh& mesh);

/// The runs of whole edges of the boundary that a span overlaps.
std::vector<Span> boundary_along(const Topology& topology, const Span& span);

/// "left 0, top 1, 0 on holes": what asks something.
std::string to_string(const Conditions& conditions);

/// Names an order for holes where there are none, or a segment that is free or overruled
/// throughout.
std::optional<std::string> idle_condition(const Mesh& mesh);

/// The paper's assumption: the order is constant along each maximal segment.
bool has_constant_orders(const Topology& topology);

/// For each horizontal node, the number of MISs through it: 1 at a mono-, 2 at a multi-vertex.
std::vector<std::uint8_t> mis_counts(const Topology& topology);

/// "s3" for the third vertical line, as in the paper.
std::string line_name(Direction along, Index rank);

/// The reverse. Throws InputError if there is no such line.
std::pair<Direction, Index> line_named(const std::string& name, const Coordinates& coordinates);

/// As a .tmesh file has it: "h 1 2 6 r=1".
std::string to_string(const Segment& segment);

}  // namespace tmesh
