// The points of valence two in a control mesh. Anchors that are vertices or edges, and their rays,
// need no faces, so an L leaves the blending functions defined. A Mesh has only rectangles, so it
// gets further edges there, which are no part of the control mesh.
#include <tmesh/control_mesh.hpp>

#include "mesh/topology.hpp"
#include "tspline/control_draft.hpp"
#include "tspline/sweep.hpp"

namespace tmesh {
namespace {

const Span* span_through(const std::vector<Span>& spans, Direction d, Index line, Index at) {
  const auto next = std::ranges::upper_bound(spans, Span{d, line, at, ~Index{0}});
  if (next == spans.begin() || next[-1].line != line || next[-1].to < at) return nullptr;
  return &next[-1];
}

struct Corner {
  Index s, t;
  bool ends_rightwards, ends_upwards;
};

// There are none if some segment ends inside a face, since that is the fault to report.
std::vector<Corner> corners_of(const ByDirection<std::vector<Span>>& spans, const Cell& box) {
  std::vector<Corner> corners;
  for (const Direction d : directions) {
    const Direction p = perpendicular(d);
    for (const Span& span : spans[d]) {
      for (const Index end : {span.from, span.to}) {
        if (end == 0 || end == box.high(d)) continue;
        const Span* stop = span_through(spans[p], p, end, span.line);
        if (stop == nullptr) return {};
        if (d == Direction::horizontal && (stop->from == span.line || stop->to == span.line))
          corners.push_back({end, span.line, end == span.to, stop->to == span.line});
      }
    }
  }
  return corners;
}

}  // namespace

ByDirection<std::vector<Span>> ControlMesh::segments() const {
  ByDirection<std::vector<Span>> spans;
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = lines.topology().nodes(d);
    const auto starts_edge = [&](Index k) {
      return nodes[k].next == Edge::boundary ||
             (nodes[k].next == Edge::interior && nodes[k].order != no_edge);
    };
    for (Index first = 0, last = 0; first < nodes.size(); first = ++last) {
      while (starts_edge(last)) ++last;
      if (last > first) spans[d].push_back(lines.topology().span(d, first, last));
    }
  }
  return spans;
}

ByDirection<std::vector<Span>> joined_segments(const Draft& draft) {
  ByDirection<std::vector<Span>> spans;
  for (const DraftSegment& given : draft.segments)
    spans[given.span.direction].push_back(given.span);
  for (const Direction d : directions) {
    for (const Index side : {Index{0}, draft.box->high(perpendicular(d))})
      spans[d].push_back({d, side, 0, draft.box->high(d)});
    spans[d] = joined(std::move(spans[d]));
  }
  return spans;
}

bool carry_frame(Draft& draft) {
  const Cell box = *draft.box;
  const std::size_t given = draft.segments.size();
  for (const auto& [s, t, right, up] : corners_of(joined_segments(draft), box)) {
    const Span across{Direction::horizontal, t, right ? s : 0, right ? box.s1 : s};
    const Span upright{Direction::vertical, s, up ? t : 0, up ? box.t1 : t};
    if (across.to - across.from <= static_cast<Index>(draft.degree.m) &&
        upright.to - upright.from <= static_cast<Index>(draft.degree.m_prime))
      draft.segments.insert(draft.segments.end(), {{across}, {upright}});
  }
  return draft.segments.size() > given;
}

// The further edges are all horizontal, so none crosses another.
bool close_faces(Draft& draft) {
  const ByDirection<std::vector<Span>> spans = joined_segments(draft);
  const std::vector<Corner> corners = corners_of(spans, *draft.box);
  if (draft.degree.m % 2 == 0 && draft.degree.m_prime % 2 == 0) return corners.empty();
  std::vector<Index> positions;
  for (const Corner& corner : corners) positions.push_back(corner.t);
  sweep_along(spans.vertical, positions, [&](std::size_t k, const Met& met) {
    const Corner& corner = corners[k];
    const Index next =
        lines_beyond(met, corner.s, corner.ends_rightwards, 1, [](const Span&) { return true; })[0];
    const auto [from, to] = std::minmax(corner.s, next);
    draft.segments.push_back({{Direction::horizontal, corner.t, from, to}, ControlMesh::no_edge});
  });
  return true;
}

std::optional<Cell> straight_joint(const Draft& draft) {
  const ByDirection<std::vector<Span>> spans = joined_segments(draft);
  for (const DraftSegment& given : draft.segments) {
    const auto [d, line, from, to] = given.span;
    const Direction p = perpendicular(d);
    if (draft.degree.across(d) % 2 == 1 && span_through(spans[d], d, line, to)->to > to &&
        span_through(spans[p], p, to, line) == nullptr)
      return point_on(d, line, to);
  }
  return std::nullopt;
}

}  // namespace tmesh
