// Cuts what a domain lacks of its bounding box into rectangles, the gaps. A vertical line sweeps
// from left to right, and holds the stretches that lie outside the domain. They change only at
// vertical edges of the boundary, where inside and outside change places, so each such edge closes
// and opens a few gaps. A gap that cannot be reached from around the box belongs to a hole.
#include "mesh/gaps.hpp"

#include <map>
#include <tuple>

#include "mesh/rectangle_tree.hpp"
#include "mesh/topology.hpp"

namespace tmesh {
namespace {

// The stretches of a vertical sweep line that lie outside the domain, each by its lower end.
class GapSweep {
 public:
  explicit GapSweep(const Cell& box) : end_(box.s1) { open(box.s0, box.t0, box.t1); }

  // Across a vertical boundary edge, inside and outside change places. False if the edge has both
  // on one side, as only overlapping cells can make it.
  bool cross(Index s, Index from, Index to) {
    const auto above = open_.upper_bound(from);
    if (above != open_.begin() && from < std::prev(above)->second.t1) {
      const Cell gap = close(std::prev(above), s);
      open(s, gap.t0, from);
      open(s, to, gap.t1);
      return to <= gap.t1;
    }
    if (above != open_.end() && above->first < to) return false;
    if (above != open_.begin() && std::prev(above)->second.t1 == from) {
      from = close(std::prev(above), s).t0;
    }
    if (above != open_.end() && above->first == to) to = close(above, s).t1;
    open(s, from, to);
    return true;
  }

  std::vector<Cell> finish() && {
    while (!open_.empty()) close(open_.begin(), end_);
    return std::move(closed_);
  }

 private:
  using Open = std::map<Index, Cell>;

  void open(Index s, Index from, Index to) {
    if (from < to) open_[from] = {s, from, s, to};
  }

  Cell close(Open::iterator gap, Index s) {
    Cell cell = gap->second;
    cell.s1 = s;
    if (cell.s0 < s) closed_.push_back(cell);
    open_.erase(gap);
    return cell;
  }

  Index end_;
  Open open_;
  std::vector<Cell> closed_;
};

// Rectangles that tile the points under an even number of cells. These are the gaps, unless cells
// overlap.
std::optional<std::vector<Cell>> evenly_covered(const Topology& topology) {
  const std::vector<Node>& nodes = topology.nodes(Direction::vertical);
  GapSweep gaps(topology.bounds());
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    if (nodes[k].next != Edge::boundary) continue;
    if (!gaps.cross(nodes[k].line, nodes[k].at, nodes[k + 1].at)) return std::nullopt;
  }
  return std::move(gaps).finish();
}

std::int64_t area(const std::vector<Cell>& cells, std::int64_t most) {
  std::int64_t sum = 0;
  for (const Cell& c : cells) {
    sum = std::min(most, sum + std::int64_t{c.s1 - c.s0} * (c.t1 - c.t0));
  }
  return sum;
}

// The gaps that have not been reached. Each is as tall as it can be, so they touch only across
// vertical lines.
class Unreached {
 public:
  void add(const Cell& c) { left_[{c.s0, c.t1}] = right_[{c.s1, c.t1}] = c; }
  bool empty() const { return left_.empty(); }

  Cell take_first() { return take(left_.begin()->second); }

  // Appends all that can be reached from these.
  void spread(std::vector<Cell>& reached) {
    for (std::size_t done = 0; done < reached.size();) {
      const Cell c = reached[done++];
      for (const auto& [sides, s] : {std::pair(&left_, c.s1), {&right_, c.s0}}) {
        for (auto it = sides->upper_bound({s, c.t0});
             it != sides->end() && it->first.first == s && it->second.t0 < c.t1;)
          reached.push_back(take(it++->second));
      }
    }
  }

 private:
  Cell take(Cell c) {
    left_.erase({c.s0, c.t1});
    right_.erase({c.s1, c.t1});
    return c;
  }

  std::map<std::pair<Index, Index>, Cell> left_, right_;  // by the upper ends of those sides
};

}  // namespace

std::vector<Cell> gaps_of(const Mesh& mesh) {
  if (mesh.topology().is_rectangle()) return {};
  return evenly_covered(mesh.topology()).value();
}

// The cells have at least the area of what an odd number of them covers, and more if any overlap.
bool are_disjoint(const std::vector<Cell>& cells, const Topology& topology) {
  const std::optional<std::vector<Cell>> gaps = evenly_covered(topology);
  const auto [s0, t0, s1, t1] = topology.bounds();
  const std::int64_t box = std::int64_t{s1 - s0} * (t1 - t0);
  return gaps && area(cells, box + 1) + area(*gaps, box) == box;
}

Gaps::Gaps(const Topology& topology) {
  if (topology.is_rectangle()) return;
  const Cell box = topology.bounds();
  const std::vector<Cell> gaps = evenly_covered(topology).value();
  Unreached rest;
  for (const Cell& c : gaps) {
    if (c.s0 == box.s0 || c.t0 == box.t0 || c.s1 == box.s1 || c.t1 == box.t1) {
      outside.push_back(c);
    } else {
      rest.add(c);
    }
  }
  rest.spread(outside);
  while (!rest.empty()) holes.push_back(rest.take_first());
}

std::vector<std::vector<Cell>> by_hole(const std::vector<Cell>& holes) {
  Unreached rest;
  for (const Cell& c : holes) rest.add(c);
  std::vector<std::vector<Cell>> all;
  while (!rest.empty()) rest.spread(all.emplace_back(1, rest.take_first()));
  return all;
}

std::vector<Cell> ways_out_of_pockets(const std::vector<Cell>& rectangles, const Cell& box) {
  std::vector<std::tuple<Index, bool, Index, Index>> sides;  // on one line, right sides come first
  for (const Cell& c : rectangles) {
    sides.emplace_back(c.s0, true, c.t0, c.t1);
    sides.emplace_back(c.s1, false, c.t0, c.t1);
  }
  std::ranges::sort(sides);
  GapSweep sweep(box);
  for (const auto& [s, is_left, from, to] : sides) sweep.cross(s, from, to);
  const RectangleTree gaps(std::move(sweep).finish());
  std::vector<Cell> reached;
  Unreached rest;
  for (Index k = 0; k < gaps.size(); ++k) {
    if (gaps[k].s0 == box.s0 || gaps[k].t0 == box.t0) {
      reached.push_back(gaps[k]);
    } else {
      rest.add(gaps[k]);
    }
  }
  rest.spread(reached);
  std::vector<Cell> ways;
  while (!rest.empty()) {
    reached = {rest.take_first()};
    Cell& way = ways.emplace_back(Cell{box.s0, reached[0].t0, reached[0].s0, reached[0].t0 + 1});
    for (const Index k : gaps.meeting(way)) way.s0 = std::max(way.s0, gaps[k].s1);
    rest.spread(reached);
  }
  return ways;
}

// Each vertical edge of the boundary lies on the box or on a gap. A horizontal one
// may run along several gaps, but it starts on one of them, which is enough for `set_order`.
void set_boundary(Topology& topology, Boundary boundary, int holes) {
  const auto set = [&](const Cell& c, Direction d, Index line, int order) {
    const Direction p = perpendicular(d);
    topology.set_order({{p, line, c.low(p), c.high(p)}, order}, Edge::boundary);
  };
  const Cell box = topology.bounds();
  const Gaps gaps(topology);
  for (const Direction d : directions) {
    set(box, d, box.low(d), boundary.low(d));
    set(box, d, box.high(d), boundary.high(d));
    for (const Cell& gap : gaps.outside) {
      set(gap, d, gap.high(d), boundary.low(d));
      set(gap, d, gap.low(d), boundary.high(d));
    }
    for (const Cell& gap : gaps.holes) {
      for (const Index line : {gap.low(d), gap.high(d)}) set(gap, d, line, holes);
    }
  }
}

}  // namespace tmesh
