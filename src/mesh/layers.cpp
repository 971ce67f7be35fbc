// Decides whether a B-spline lies in the spline space of a mesh. At a knot of multiplicity k in
// degree m, its derivatives from order m+1-k on may jump, all across its support. So the line of
// that knot must have layer m+1-k there. The maximal runs of each layer are kept sorted, and each
// knot takes one binary search.
#include "mesh/layers.hpp"

#include <algorithm>

namespace tmesh {

ByDirection<std::vector<Index>> ranks_among(const Coordinates& lines, const Coordinates& values) {
  ByDirection<std::vector<Index>> ranks;
  for (const Direction d : directions) {
    for (Index k = 0; ranks[d].size() < lines[d].size(); ++k) {
      if (values[d].at(k) == lines[d][ranks[d].size()]) ranks[d].push_back(k);
    }
  }
  return ranks;
}

Layers::Layers(const Mesh& box, const ByDirection<std::vector<Index>>& ranks)
    : degree_(box.degree()) {
  for (const Direction d : directions) {
    box_.low(d) = ranks[d].front();
    box_.high(d) = ranks[d].back();
    const std::vector<Node>& nodes = box.topology().nodes(d);
    runs_[d].resize(degree_.across(d) + 1);
    const auto all = [](const Node&) { return true; };
    for_each_run(box, d, all, [&](Index first, Index last, int layer) {
      runs_[d][layer].push_back({ranks[perpendicular(d)][nodes[first].line],
                                 ranks[d][nodes[first].at], ranks[d][nodes[last].at]});
    });
  }
}

bool Layers::fit(Degree degree, ByDirection<std::span<const Index>> knots) const {
  Cell part{};  // of the support, in the box
  for (const Direction d : directions) {
    part.low(d) = std::max(knots[d].front(), box_.low(d));
    part.high(d) = std::min(knots[d].back(), box_.high(d));
    if (part.low(d) >= part.high(d)) return true;
  }
  for (const Direction d : directions) {
    const Direction p = perpendicular(d);
    if (degree.across(d) > degree_.across(d)) return false;
    for (auto knot = knots[p].begin(), end = knot; knot != knots[p].end(); knot = end) {
      end = std::upper_bound(knot, knots[p].end(), *knot);
      if (*knot <= box_.low(p) || *knot >= box_.high(p)) continue;
      const int layer = degree.across(d) + 1 - static_cast<int>(end - knot);
      if (reach(d, layer, *knot, part.low(d)) < part.high(d)) return false;
    }
  }
  return true;
}

std::optional<std::size_t> Layers::find(Direction d, int layer, Index line, Index at) const {
  if (layer > degree_.across(d)) return std::nullopt;
  const std::vector<Run>& runs = runs_[d][layer];
  const auto run = std::ranges::partition_point(
      runs, [&](const Run& r) { return r.line != line ? r.line < line : r.to < at; });
  if (run == runs.end() || run->line != line || at < run->from) return std::nullopt;
  return run - runs.begin();
}

Index Layers::reach(Direction d, int layer, Index line, Index at) const {
  const std::optional<std::size_t> run = find(d, layer, line, at);
  return run ? runs_[d][layer][*run].to : at;
}

}  // namespace tmesh
