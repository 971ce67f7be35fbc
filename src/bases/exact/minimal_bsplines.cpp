// Finds the minimal B-splines at each vertex, as the lower left corner of their supports. A height
// fixes the knots in s: they are the first lines that span it. Their width fixes the knots in t,
// and so a height again. Both maps are monotone, and a minimal B-spline is a fixed point. The knots
// in s change only where one of their lines ends, so few heights are tried.
#include "bases/exact/minimal_bsplines.hpp"

#include "bases/exact/membership.hpp"
#include "mesh/gaps.hpp"

namespace tmesh::bases {
namespace {

// The ranks along d at which a line meets a side of a rectangle.
std::vector<Index> stops_on(const Cell& cell, Direction d, const Topology& topology) {
  std::vector<Index> stops;
  for (const Index line : {cell.low(perpendicular(d)), cell.high(perpendicular(d))}) {
    const Index end = topology.first_at_or_after(d, line, cell.high(d) + 1);
    for (Index k = topology.first_at_or_after(d, line, cell.low(d)); k < end; ++k) {
      stops.push_back(topology.nodes(d)[k].at);
    }
  }
  sort_unique(stops);
  return stops;
}

// Fills the gaps of the domain, and continues the lines that meet a gap through it. A gap stays one
// cell if that would make the mesh several times larger.
Mesh with_lines_through_filling(const Mesh& mesh) {
  if (mesh.topology().is_rectangle()) return mesh;
  const Mesh box = with_gaps_filled(mesh, gaps_of(mesh));
  const std::size_t most = 4 * mesh.cells().size() + 1000;
  std::vector<Cell> cells;
  for (const Cell& gap : gaps_of(mesh)) {
    const std::vector<Index> s = stops_on(gap, Direction::horizontal, box.topology());
    const std::vector<Index> t = stops_on(gap, Direction::vertical, box.topology());
    if (cells.size() + s.size() * t.size() > most) {
      cells.push_back(gap);
      continue;
    }
    for (std::size_t a = 1; a < s.size(); ++a) {
      for (std::size_t b = 1; b < t.size(); ++b) cells.push_back({s[a - 1], t[b - 1], s[a], t[b]});
    }
  }
  return with_gaps_filled(mesh, cells);
}

class Search {
 public:
  explicit Search(Mesh box)
      : box_(std::move(box)), layers_(box_, ranks_among(box_.coordinates(), box_.coordinates())) {}

  const std::vector<Node>& corners() const { return box_.topology().nodes(s); }

  void from_corner(Index node, std::vector<Term>& found) const {
    const Node& corner = corners()[node];
    const ByDirection<Index> nodes{node, corner.twin};
    const int most_in_s = multiplicity(t, corner.at, corner.line, corner.line + 1);
    const int most_in_t = multiplicity(s, corner.line, corner.at, corner.at + 1);
    for (int in_s = most_in_s; in_s > 0; --in_s) {
      for (int in_t = most_in_t; in_t > 0; --in_t) climb(nodes, {in_s, in_t}, found);
    }
  }

 private:
  static constexpr auto s = along_s, t = along_t;

  Index reach(Direction d, int multiplicity, Index line, Index from) const {
    return layers_.reach(d, box_.degree().across(d) + 1 - multiplicity, line, from);
  }

  int multiplicity(Direction d, Index line, Index from, Index to) const {
    int k = 0;
    while (k <= box_.degree().across(d) && reach(d, k + 1, line, from) >= to) ++k;
    return k;
  }

  // Finds the first knots along d from a corner whose lines all reach `extent`. Returns how far the
  // shortest of those lines reaches.
  std::optional<Index> find_knots(Direction d, Index node, int first_multiplicity, Index extent,
                                  std::vector<Index>& knots) const {
    const std::vector<Node>& nodes = box_.topology().nodes(d);
    const Direction p = perpendicular(d);
    const Index base = nodes[node].line;
    const int count = box_.degree().along(d) + 2;
    Index least_reach = reach(p, first_multiplicity, nodes[node].at, base);
    if (least_reach < extent) return std::nullopt;
    knots.assign(first_multiplicity, nodes[node].at);
    while (std::ssize(knots) < count) {
      if (nodes[node++].next == Edge::none) return std::nullopt;
      const Index line = nodes[node].at;
      const int k =
          std::min(multiplicity(p, line, base, extent), count - static_cast<int>(knots.size()));
      knots.insert(knots.end(), k, line);
      if (k > 0) least_reach = std::min(least_reach, reach(p, k, line, base));
    }
    return least_reach;
  }

  void climb(ByDirection<Index> nodes, ByDirection<int> first, std::vector<Term>& found) const {
    ByDirection<std::vector<Index>> knots;
    for (Index height = corners()[nodes[s]].line + 1; height < box_.t().size();) {
      const std::optional<Index> same_up_to = find_knots(s, nodes[s], first[s], height, knots[s]);
      if (!same_up_to || !find_knots(t, nodes[t], first[t], knots[s].back(), knots[t])) return;
      const Index top = knots[t].back();
      if (height <= top && top <= *same_up_to) found.push_back({1, knots});
      height = std::max(top, *same_up_to + 1);
    }
  }

  Mesh box_;
  Layers layers_;
};

// Inserting a knot raises no multiplicity at the ends of a support. So a B-spline that meets the
// boundary conditions is a sum of minimal ones that meet them.
MinimalBSplines sorted_out(const Mesh& mesh, std::vector<Term> terms, const Deadline& deadline) {
  if (!mesh.has_conditions()) return {std::move(terms), {}};
  const Overlay overlay(mesh, {mesh.degree(), {}, {}});
  const Membership membership(mesh, overlay);
  MinimalBSplines all;
  for (Term& term : terms) {
    deadline.check();
    const bool breaks = membership.worst_jump({{overlay.lifted(term)}, {}}).has_value();
    (breaks ? all.not_vanishing : all.inside).push_back(std::move(term));
  }
  return all;
}

}  // namespace

MinimalBSplines minimal_bsplines(const Mesh& mesh, const Deadline& deadline) {
  const Search search(with_lines_through_filling(mesh));
  std::vector<Term> found;
  for (Index node = 0; node < search.corners().size(); ++node) {
    deadline.check();
    search.from_corner(node, found);
  }
  std::ranges::stable_sort(found, {}, [](const Term& term) {
    const auto& [s, t] = term.knots;
    return std::int64_t{s.back() - s.front()} * (t.back() - t.front());
  });
  return sorted_out(mesh, std::move(found), deadline);
}

}  // namespace tmesh::bases
