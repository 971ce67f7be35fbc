#include "fast/certificate/strands.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tmesh::fast::certify {

Strands::Strands(const Mesh& box) : mesh_(box) {
  for (const Direction d : directions) find_runs(d);
  for (const Direction d : directions) find_crossings(d);

  std::vector<std::int64_t> missing(size());  // theta less the mono cofactors
  std::vector<std::int64_t> surplus(size());  // the columns less theta
  for (Index k = 0; k < size(); ++k) {
    missing[k] = theta(k);
    surplus[k] = -theta(k);
    for_each_crossing(k, [&](Index other) {
      if (strands_[other].role == Role::free) --missing[k];
      ++surplus[k];
    });
  }
  delete_in_passes(Role::generated, std::move(missing));
  delete_in_passes(Role::independent, std::move(surplus));
}

Span Strands::span(Index k) const {
  return mesh_.topology().span(strands_[k].direction, strands_[k].first, strands_[k].last);
}

// Walks along the lines. The runs that are open are those of the layers from `lowest` up.
void Strands::find_runs(Direction d) {
  const std::vector<Node>& nodes = mesh_.topology().nodes(d);
  const int layers = mesh_.degree().across(d) + 1;
  const Index far_side = nodes.back().at;
  std::vector<Index> opened(layers);
  int lowest = layers;
  for (Index k = 0; k < nodes.size(); ++k) {
    const Node& node = nodes[k];
    int next = layers;
    if (node.next == Edge::interior) next = std::min(node.order + 1, layers);
    if (node.next == Edge::boundary && node.line == 0) next = 0;
    for (int layer = next; layer < lowest; ++layer) opened[layer] = k;
    for (int layer = lowest; layer < next; ++layer) {
      strands_.push_back({opened[layer], k, 0, d, static_cast<std::uint8_t>(layer),
                          node.at == far_side ? Role::free : Role::core});
    }
    lowest = next;
  }
}

void Strands::find_crossings(Direction d) {
  const std::vector<Node>& nodes = mesh_.topology().nodes(perpendicular(d));
  const auto for_each_vertex = [&](auto visit) {
    for (Index k = 0; k < size(); ++k) {
      if (strands_[k].direction == d) continue;
      for (Index n = strands_[k].first; n <= strands_[k].last; ++n) visit(k, nodes[n].twin);
    }
  };
  Across& across = across_[d];
  across.starts.assign(nodes.size() + 1, 0);
  for_each_vertex([&](Index, Index node) { ++across.starts[node]; });
  std::partial_sum(across.starts.begin(), across.starts.end(), across.starts.begin());
  across.strands.resize(across.starts.back());
  for_each_vertex([&](Index k, Index node) { across.strands[--across.starts[node]] = k; });
}

// A strand goes once `missing` of its neighbours have gone. All that can go in a pass do, which
// keeps the layers at each vertex in the order that Lemma 3.6 needs.
void Strands::delete_in_passes(Role role, std::vector<std::int64_t> missing) {
  std::vector<Index> due;
  for (Index k = 0; k < size(); ++k) {
    if (missing[k] <= 0) due.push_back(k);
  }
  for (Index pass = 1; !due.empty(); ++pass) {
    for (const Index k : std::exchange(due, {})) {
      if (strands_[k].role != Role::core) continue;
      strands_[k].role = role;
      strands_[k].pass = pass;
      for_each_crossing(k, [&](Index other) {
        if (--missing[other] == 0) due.push_back(other);
      });
    }
  }
}

}  // namespace tmesh::fast::certify
