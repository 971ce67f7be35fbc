// Reads an ordinary mesh as the control mesh of a T-spline. A segment of order r in degree p is a
// knot line of multiplicity p - r, so it becomes that many index lines with one knot. A side of the
// domain becomes p+1 of them, which clamps the functions there.
#include <tmesh/control_mesh.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/gaps.hpp"
#include "mesh/segments.hpp"
#include "tspline/control_draft.hpp"

namespace tmesh {
namespace {

// The number of index lines of each maximal segment.
int multiplicity_of(const MaximalSegment& rho, const Mesh& mesh) {
  const Direction d = rho.span.direction;
  const std::vector<Node>& nodes = mesh.topology().nodes(d);
  const int degree = mesh.degree().across(d);
  if (rho.type == SegmentType::boundary) return degree + 1;
  const int order = nodes[rho.first].order;
  const auto refuse = [&](const char* fault) {
    return InputError(fmt::format("this is no control mesh: the order of the segment {} {}",
                                  to_string(mesh.segment(rho.span)), fault));
  };
  if (std::any_of(&nodes[rho.first], &nodes[rho.last],
                  [&](const Node& n) { return n.order != order; }))
    throw refuse(
        "changes along it; a T-spline file can place a repeated knot line that is shorter");
  if (order >= degree) throw refuse("is not below the degree, so it is no knot line");
  return degree - order;
}

}  // namespace

// A segment's index lines are the first ones of its coordinate, and run through all those of the
// segments at its ends.
ControlMesh control_mesh(const Mesh& mesh) {
  if (const std::vector<Cell> gaps = gaps_of(mesh); !gaps.empty()) {
    throw InputError("this is no control mesh: its domain is no rectangle, and lacks " +
                     draft_of(mesh).describe(gaps.front()));
  }
  const Topology& topology = mesh.topology();
  const std::vector<MaximalSegment> segments = maximal_segments(topology);
  ByDirection<std::vector<Index>> copies;  // of the segment of that direction through each node
  ByDirection<std::vector<Index>> first;   // the first index of each coordinate, and the end
  for (const Direction d : directions) {
    copies[d].resize(topology.nodes(d).size());
    first[d].resize(mesh.coordinates()[d].size() + 1);
  }
  for (const MaximalSegment& rho : segments) {
    const Direction d = rho.span.direction;
    const Index count = multiplicity_of(rho, mesh);
    std::fill(&copies[d][rho.first], &copies[d][rho.last] + 1, count);
    Index& most = first[perpendicular(d)][rho.span.line + 1];
    most = std::max(most, count);
  }

  if (!mesh.boundary_edges().empty())
    throw InputError("a T-spline takes boundary conditions by sides only, and not by edges");
  Draft draft;
  draft.degree = mesh.degree();
  draft.boundary = mesh.boundary();
  draft.box = Cell{};
  Coordinates knots;
  for (const Direction d : directions) {
    for (Index k = 1; k < first[d].size(); ++k) {
      knots[d].insert(knots[d].end(), first[d][k], mesh.coordinates()[d][k - 1]);
      first[d][k] += first[d][k - 1];
    }
    for (Index k = 0; k < knots[d].size(); ++k) draft.box->high(d) = draft.add(d, k);
  }
  for (const auto& [span, type, low, high] : segments) {
    const Direction d = span.direction;
    const Direction p = perpendicular(d);
    const Index to = first[d][span.to] + copies[p][topology.nodes(d)[high].twin] - 1;
    for (Index k = 0; k < copies[d][low]; ++k)
      draft.segments.push_back({{d, first[p][span.line] + k, first[d][span.from], to}});
  }
  check_anchor_count(draft);
  return {Mesh(std::move(draft)), std::move(knots)};
}

}  // namespace tmesh
