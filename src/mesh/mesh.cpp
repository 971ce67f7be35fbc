// Builds a Mesh from a draft, and refuses a draft that is none. The coordinates become ranks, a box
// is cut into cells, the topology is built, and the orders of segments go onto the edges. Building
// the topology shows in linear time that most meshes are valid. The slower sweep that names a fault
// runs only if that leaves a doubt.
#include <tmesh/mesh.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "mesh/draft.hpp"
#include "mesh/gaps.hpp"
#include "mesh/segments.hpp"

namespace tmesh {

struct Mesh::Structure {
  std::vector<Cell> cells;
  std::vector<OrderRun> orders;  // as described, so that `order` owes nothing to `topology`
  std::vector<OrderRun> boundary_edges;
  Topology topology;
};

namespace {

void check_area(const Draft& draft, const Cell& cell, const char* what, Index source) {
  if (cell.s0 < cell.s1 && cell.t0 < cell.t1) return;
  throw InputError(fmt::format("the {} {} is empty: s0 t0 s1 t1 must be two opposite corners", what,
                               draft.describe(cell)),
                   source);
}

void check_statements(const Draft& draft) {
  for (const Direction d : directions) {
    check_degree(draft.degree.along(d), 0);
    check_order(draft.smoothness.across(d), 0);
    check_order(draft.boundary.low(d), 0);
    check_order(draft.boundary.high(d), 0);
  }
  check_order(draft.holes, 0);
  if (draft.box && !draft.cells.empty()) {
    throw InputError("a mesh has either a box or cells, not both",
                     std::max(draft.box_source, draft.cell_source(0)));
  }
  if (!draft.box && draft.cells.empty()) throw InputError("the mesh has no box and no cell");
  if (draft.box) check_area(draft, *draft.box, "box", draft.box_source);
  check_cell_count(std::ssize(draft.cells), 0);
  for (std::size_t k = 0; k < draft.cells.size(); ++k) {
    check_area(draft, draft.cells[k], "cell", draft.cell_source(k));
  }
  for (const auto* list : {&draft.segments, &draft.boundary_edges}) {
    for (const DraftSegment& segment : *list) {
      if (segment.order) check_order(*segment.order, segment.source);
      if (segment.span.from != segment.span.to) continue;
      throw InputError(fmt::format("the segment {} has no length", draft.describe(segment.span)),
                       segment.source);
    }
  }
}

std::optional<Topology> topology_of(const Draft& draft) {
  const auto& [s, t] = draft.values;
  return Topology::of(draft.cells, s.size(), t.size(), draft.smoothness);
}

Topology checked_topology(const Draft& draft) {
  std::optional<Topology> topology = topology_of(draft);
  const auto has_loose_end = [&](const DraftSegment& segment) {
    const auto [d, line, from, to] = segment.span;
    return !topology->locate(d, line, from) || !topology->locate(d, line, to);
  };
  if (!topology || (topology->may_overlap() && !are_disjoint(draft.cells, *topology)) ||
      (!draft.box && std::ranges::any_of(draft.segments, has_loose_end))) {
    check_placement(draft, refuse);
  }
  return std::move(topology).value();
}

Topology cut_into_cells(Draft& draft) try {
  if (!draft.box && draft.cells.empty() && !draft.segments.empty()) draft.box = drawn_box(draft);
  check_statements(draft);
  if (draft.box) draft.cells = faces(draft);
  return checked_topology(draft);
} catch (const InputError& error) {
  throw error.with_draft(std::make_shared<const Draft>(std::move(draft)));
}

// The order differs on the two sides of each end of a resolved run.
void check_order_changes(const Draft& draft, const Topology& topology) {
  for (const DraftSegment& run : draft.segments) {
    const Span& span = run.span;
    const Direction d = span.direction;
    for (const Index end : {span.from, span.to}) {
      const std::optional<Index> k = topology.locate(d, span.line, end);
      if (!k || topology.nodes(d)[*k].at == end) continue;
      if (topology.nodes(d)[*k].next != Edge::interior) continue;
      throw InputError(fmt::format("the order changes in the middle of an edge: at {}, on {}",
                                   draft.describe_point(d, span.line, end),
                                   draft.describe(topology.span(d, *k, *k + 1))),
                       run.source);
    }
  }
}

// A polynomial that vanishes along a part of an edge does so along all of it.
void round_to_edges(Draft& draft, const Topology& topology) {
  for (DraftSegment& segment : draft.boundary_edges) {
    const Span& span = segment.span;
    const std::vector<Span> runs = boundary_along(topology, span);
    if (runs.empty() || span.from < runs[0].from || runs[0].to < span.to) {
      const Index end = runs.empty() || span.from < runs[0].from ? span.from : runs[0].to;
      throw InputError(
          fmt::format("the segment {} is not on the boundary of the domain beyond {}",
                      draft.describe(span), draft.describe_point(span.direction, span.line, end)),
          segment.source);
    }
    segment.span = runs[0];
  }
}

Draft start_draft(Degree degree, Smoothness smoothness, const std::vector<Segment>& segments) {
  Draft draft;
  draft.degree = degree;
  draft.smoothness = smoothness;
  for (const Segment& segment : segments) draft.add(segment);
  return draft;
}

}  // namespace

Mesh Mesh::from_cells(Degree degree, Smoothness smoothness, const std::vector<Rectangle>& cells,
                      const std::vector<Segment>& orders) {
  Draft draft = start_draft(degree, smoothness, orders);
  for (const Rectangle& cell : cells) draft.cells.push_back(draft.add(cell));
  return Mesh(std::move(draft));
}

Mesh Mesh::from_segments(Degree degree, Smoothness smoothness, const Rectangle& box,
                         const std::vector<Segment>& segments) {
  Draft draft = start_draft(degree, smoothness, segments);
  draft.box = draft.add(box);
  return Mesh(std::move(draft));
}

Mesh::Mesh(Draft draft)
    : degree_(draft.degree),
      smoothness_(draft.smoothness),
      boundary_(draft.boundary),
      holes_(draft.holes),
      states_smoothness_(draft.states_smoothness || smoothness_ != Smoothness::highest(degree_)) {
  draft.states_smoothness = states_smoothness_;
  rank_coordinates(draft);
  Topology topology = cut_into_cells(draft);
  const std::vector<DraftSegment> worded = resolve_wordings(draft, topology);
  draft.segments = resolve_orders(draft);
  check_order_changes(draft, topology);
  round_to_edges(draft, topology);
  draft.segments.insert(draft.segments.end(), worded.begin(), worded.end());
  if (drop_unused_coordinates(draft)) topology = topology_of(draft).value();
  std::vector<OrderRun> orders;
  std::vector<Wording> wordings;
  for (const DraftSegment& run : draft.segments) {
    if (run.multiplicity > 0 || run.pinned) {
      wordings.push_back({run.span, run.multiplicity});
    } else {
      orders.push_back({run.span, *run.order});
      topology.set_order(orders.back(), Edge::interior);
    }
  }
  std::vector<OrderRun> edges;
  for (const DraftSegment& run : draft.boundary_edges)
    edges.push_back({run.span, run.order.value_or(0)});
  if (boundary_.any() || holes_ >= 0) set_boundary(topology, boundary_, holes_);
  for (const OrderRun& run : edges) topology.set_order(run, Edge::boundary);
  wordings_ = std::make_shared<const std::vector<Wording>>(std::move(wordings));
  coordinates_ = std::make_shared<const Coordinates>(std::move(draft.values));
  structure_ = std::make_shared<const Structure>(
      Structure{std::move(draft.cells), std::move(orders), std::move(edges), std::move(topology)});
}

const std::vector<Cell>& Mesh::cells() const { return structure_->cells; }
const Topology& Mesh::topology() const { return structure_->topology; }
bool Mesh::is_disc() const { return topology().is_disc(); }
const std::vector<OrderRun>& Mesh::boundary_edges() const { return structure_->boundary_edges; }

bool Mesh::has_conditions() const {
  return boundary_.any() || holes_ >= 0 || !boundary_edges().empty();
}

Conditions Mesh::conditions() const {
  Conditions all{boundary_, holes_};
  for (const auto& [span, order] : boundary_edges()) all.edges.push_back(segment(span, order));
  return all;
}

int Mesh::order(const Span& edge) const {
  const std::vector<OrderRun>& runs = structure_->orders;
  const Span after{edge.direction, edge.line, edge.from + 1, 0};
  const auto next = std::ranges::lower_bound(runs, after, std::less{}, &OrderRun::span);
  if (next != runs.begin()) {
    const auto& [span, order] = *std::prev(next);
    if (span.direction == edge.direction && span.line == edge.line && edge.to <= span.to) {
      return order;
    }
  }
  return smoothness_.across(edge.direction);
}

Segment Mesh::segment(const Span& span, std::optional<int> order) const {
  const Direction d = span.direction;
  const Coordinates& x = coordinates();
  return {d, x[perpendicular(d)][span.line], x[d][span.from], x[d][span.to], order};
}

Mesh Mesh::with_coordinates(Coordinates coordinates) const {
  for (const Direction d : directions) {
    std::vector<Rational>& values = coordinates[d];
    for (Rational& value : values) reduce(value);
    if (values.size() != (*coordinates_)[d].size() ||
        std::ranges::adjacent_find(values, std::greater_equal{}) != values.end()) {
      throw InputError("a realization needs one value for each line, in increasing order");
    }
  }
  Mesh moved = *this;
  moved.coordinates_ = std::make_shared<const Coordinates>(std::move(coordinates));
  return moved;
}

Mesh Mesh::with_conditions(const Conditions& conditions) const {
  if (!conditions.any() && !has_conditions() && conditions.holes == holes_) return *this;
  Draft draft = draft_of(*this);
  draft.set_conditions(conditions);
  return Mesh(std::move(draft));
}

Mesh Mesh::with_boundary(Boundary boundary) const { return with_conditions({boundary}); }

Mesh Mesh::with_stated_orders() const {
  Mesh stated = *this;
  stated.states_smoothness_ = true;
  stated.wordings_ = std::make_shared<const std::vector<Wording>>();
  return stated;
}

bool Mesh::operator==(const Mesh& other) const {
  return degree_ == other.degree_ && coordinates() == other.coordinates() &&
         same_structural_class(*this, other);
}

}  // namespace tmesh
