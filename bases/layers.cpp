#include "bases/layers.hpp"

#include <algorithm>

#include "mesh/topology.hpp"

namespace tmesh::bases {

Layers::Layers(const Mesh& box, const ByDirection<std::vector<Index>>& ranks)
    : degree_(box.degree()) {
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = box.topology().nodes(d);
    runs_[d].resize(degree_.across(d) + 1);
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      if (nodes[k].next == Edge::none) continue;
      const Run edge{ranks[perpendicular(d)][nodes[k].line], ranks[d][nodes[k].at],
                     ranks[d][nodes[k + 1].at]};
      const int lowest = nodes[k].next == Edge::boundary ? 0 : nodes[k].order + 1;
      for (int layer = lowest; layer <= degree_.across(d); ++layer) {
        std::vector<Run>& runs = runs_[d][layer];
        if (!runs.empty() && runs.back().line == edge.line && runs.back().to == edge.from) {
          runs.back().to = edge.to;
        } else {
          runs.push_back(edge);
        }
      }
    }
  }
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

}  // namespace tmesh::bases
