// Turns any spline space into one on a rectangle with a free boundary, where the dimension formula
// holds. No condition crosses an edge of order -1, so a gap with such sides adds one free
// polynomial, and changes nothing else.
//
// Under boundary conditions, a frame of cells goes around the box. The frame and the gaps that it
// reaches are joined by edges whose order is the degree, so they hold one polynomial P. The old
// boundary keeps its orders. A spline of the framed box is then P plus a spline that meets the
// conditions, in one way only. A hole with an order on its rim must hold P too. No order of an edge
// can say that, so it is left to a tether. See "Boundary conditions" in
// docs/internals/mathematics.md.
#include "mesh/filled_box.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "mesh/draft.hpp"
#include "mesh/gaps.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

// Where sides overlap, the lowest order holds.
void add_cells(const std::vector<Cell>& cells, Smoothness orders, Draft& draft) {
  for (const Cell& cell : cells) {
    draft.cells.push_back(cell);
    for (const Direction d : directions) {
      for (const Index line : {cell.low(perpendicular(d)), cell.high(perpendicular(d))})
        draft.segments.push_back({{d, line, cell.low(d), cell.high(d)}, orders.across(d)});
    }
  }
}

Cell moved_in(const Cell& c) { return {c.s0 + 1, c.t0 + 1, c.s1 + 1, c.t1 + 1}; }

// In a closed frame no strand would reach the side of the box, and rule 1 could not start. So the
// m+1 longest strands that hang from the top go on through it. Their jumps there add up to zero
// around the frame, and by Lemma 3.6 each is zero. Returns the order on each line.
std::map<Index, int> orders_of_cuts(const Mesh& mesh) {
  const std::vector<Node>& nodes = mesh.topology().nodes(Direction::vertical);
  const Cell box = mesh.topology().bounds();
  const int m = mesh.degree().m;
  std::vector<std::tuple<Index, bool, Index, int>> strands;  // the lower end, and -layer last
  for (Index top = 1; top < nodes.size(); ++top) {
    if (nodes[top].at != box.t1) continue;
    const Index line = nodes[top].line;
    const auto has = [&](Index k, int layer) {
      return k > 0 && nodes[k - 1].next != Edge::none && nodes[k - 1].order < layer;
    };
    for (int layer = m; layer >= 0 && has(top, layer); --layer) {
      Index k = top;
      while (has(k, layer)) --k;
      strands.emplace_back(nodes[k].at, line != box.s0 && line != box.s1, line, -layer);
    }
  }
  std::ranges::sort(strands);
  strands.resize(std::min<std::size_t>(strands.size(), m + 1));
  std::map<Index, int> orders;
  for (const auto& strand : strands) --orders.try_emplace(std::get<2>(strand), m).first->second;
  return orders;
}

bool has_order_on_rim(const std::vector<Cell>& hole, const Topology& topology) {
  for (const Cell& gap : hole) {
    for (const Direction d : directions) {
      for (const Index line : {gap.low(perpendicular(d)), gap.high(perpendicular(d))}) {
        const Index end = topology.first_at_or_after(d, line, gap.high(d));
        for (Index k = topology.first_at_or_after(d, line, gap.low(d)); k < end; ++k) {
          const Node& node = topology.nodes(d)[k];
          if (node.next == Edge::boundary && node.order >= 0) return true;
        }
      }
    }
  }
  return false;
}

// Each starts at its hole's lowest gap and ends at one that reaches lower, so they form no cycle.
std::vector<Tether> tethers_from(const std::vector<Cell>& starts, const std::vector<Cell>& ends,
                                 const Topology& box) {
  constexpr Direction d = Direction::horizontal;
  std::map<std::pair<Index, Index>, Index> tops;  // from their line and right end, to their left
  for (const Cell& c : ends) tops[{c.t1, c.s1}] = c.s0;
  std::vector<Tether> tethers;
  for (const Cell& start : starts) {
    Tether& tether = tethers.emplace_back(Tether{{}, start.s0, start.t0});
    for (Index line = start.t0;; --line) {
      const std::optional<Index> k = box.locate(d, line, start.s0);
      if (!k || box.nodes(d)[*k].next == Edge::none) continue;
      tether.edges.push_back(*k);
      const auto top = tops.upper_bound({line, start.s0});
      if (top != tops.end() && top->first.first == line && top->second <= start.s0) break;
    }
  }
  return tethers;
}

}  // namespace

FilledBox::FilledBox(const Mesh& mesh) : FilledBox(mesh, mesh.has_conditions() ? 1 : 0) {
  if (margin == 0) {
    holes = gaps_of(mesh);
    if (!holes.empty()) box = with_gaps_filled(mesh, holes);
    return;
  }
  Draft draft = draft_of(mesh.with_stated_orders());
  draft.set_conditions({});
  draft.values = box_coordinates(mesh);
  for (const auto& [span, order] : order_runs(mesh.topology(), Edge::boundary))
    draft.segments.push_back({span, order});
  for (Cell& cell : draft.cells) cell = moved_in(cell);
  for (DraftSegment& run : draft.segments) {
    for (Index* rank : {&run.span.line, &run.span.from, &run.span.to}) ++*rank;
  }
  const Gaps gaps(mesh.topology());
  std::ranges::transform(gaps.outside, std::back_inserter(outside), moved_in);
  std::vector<Cell> starts;
  for (const std::vector<Cell>& hole : by_hole(gaps.holes)) {
    const bool is_held = has_order_on_rim(hole, mesh.topology());
    std::ranges::transform(hole, std::back_inserter(is_held ? held : holes), moved_in);
    if (is_held) starts.push_back(moved_in(std::ranges::min(hole, {}, &Cell::t0)));
  }

  const Cell inner = moved_in(mesh.topology().bounds());
  frame = frame_between({0, 0, inner.s1 + 1, inner.t1 + 1}, inner);
  for (const auto& [line, order] : orders_of_cuts(mesh)) {
    Cell rest = frame.back();
    frame.back().s1 = rest.s0 = line + 1;
    frame.push_back(rest);
    cuts.push_back({{Direction::vertical, rest.s0, rest.t0, rest.t1}, order});
    draft.segments.push_back({cuts.back().span, order});
  }
  const Smoothness unbroken{mesh.degree().m, mesh.degree().m_prime};
  add_cells(holes, {-1, -1}, draft);
  std::vector<Cell> with_p = outside;  // the cells that hold P
  with_p.insert(with_p.end(), held.begin(), held.end());
  with_p.insert(with_p.end(), frame.begin(), frame.end());
  add_cells(with_p, unbroken, draft);
  box = Mesh(std::move(draft));
  if (!starts.empty()) tethers = tethers_from(starts, with_p, box.topology());
}

Coordinates box_coordinates(const Mesh& mesh) {
  Coordinates x = mesh.coordinates();
  if (!mesh.has_conditions()) return x;
  for (const Direction d : directions) {
    x[d].insert(x[d].begin(), Rational(x[d].front() - 1));
    const Rational past = x[d].back() + 1;
    x[d].push_back(past);
  }
  return x;
}

std::vector<Cell> frame_between(const Cell& outer, const Cell& inner) {
  return {{outer.s0, outer.t0, outer.s1, inner.t0},
          {outer.s0, inner.t0, inner.s0, inner.t1},
          {inner.s1, inner.t0, outer.s1, inner.t1},
          {outer.s0, inner.t1, outer.s1, outer.t1}};
}

Mesh with_gaps_filled(const Mesh& mesh, const std::vector<Cell>& gaps) {
  Draft draft = draft_of(mesh);
  draft.set_conditions({});
  add_cells(gaps, {-1, -1}, draft);
  return Mesh(std::move(draft));
}

}  // namespace tmesh
