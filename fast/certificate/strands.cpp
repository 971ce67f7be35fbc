// The cofactor matrix in the form that the checker's proof uses. Extended by zero to the left and
// below, a spline is a sum of truncated powers at the vertices, with the cofactors as coefficients.
// The jumps along a strand must cancel where it ends, which gives theta rows. A strand that reaches
// the right or the top side asks nothing.
//
// The rules are those of fast/deletion.cpp. The pass of each deletion is kept, so that the checker
// only has to confirm it.
#include "fast/certificate/strands.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "fast/passes.hpp"
#include "mesh/layers.hpp"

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
  apply_rule(Role::generated, std::move(missing));
  apply_rule(Role::independent, std::move(surplus));
}

Span Strands::span(Index k) const {
  return mesh_.topology().span(strands_[k].direction, strands_[k].first, strands_[k].last);
}

void Strands::find_runs(Direction d) {
  const std::vector<Node>& nodes = mesh_.topology().nodes(d);
  const auto has_all = [](const Node& node) { return node.line == 0; };
  for_each_run(mesh_, d, has_all, [&](Index first, Index last, int layer) {
    strands_.push_back({first, last, 0, d, static_cast<std::uint8_t>(layer),
                        nodes[last].at == nodes.back().at ? Role::free : Role::core});
  });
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

void Strands::apply_rule(Role role, std::vector<std::int64_t> missing) {
  delete_in_passes(*this, missing, [&](Index k, Index pass) {
    if (strands_[k].role != Role::core) return 0;
    strands_[k].role = role;
    strands_[k].pass = pass;
    return 1;
  });
}

}  // namespace tmesh::fast::certify
