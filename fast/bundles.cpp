// Finds the strands of a mesh, and which of them meet at each vertex. H0(I) is the cokernel of a
// matrix with theta rows for each strand, and a column, called a cofactor, for each pair of
// perpendicular layers at an interior vertex ("Strands" in docs/internals/mathematics.md).
//
// Only the pattern of that matrix is kept here. It follows from the ranks of the lines and from the
// orders, so it is the same on the whole structural class.
#include "fast/bundles.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "mesh/segments.hpp"

namespace tmesh::fast {
namespace {

// A band is a range of layers that lie on the same edges, so one starts just above each order that
// occurs. The last entry is the end of the last band.
std::vector<int> band_starts(const std::vector<Node>& nodes, int top) {
  std::vector<char> occurs(top + 2);
  for (const Node& node : nodes) {
    if (node.next == Edge::interior) occurs[std::min<int>(node.order, top) + 1] = 1;
  }
  std::vector<int> starts;
  for (int layer = 0; layer <= top; ++layer) {
    if (occurs[layer] != 0) starts.push_back(layer);
  }
  starts.push_back(top + 1);
  return starts;
}

Bundle make_bundle(Direction d, Index first, Index last, int lowest, int end) {
  return {first, last, d, static_cast<std::uint8_t>(lowest),
          static_cast<std::uint8_t>(end - lowest)};
}

}  // namespace

// The loop reads the perpendicular nodes in order and scatters single bytes, which stay in the
// cache. Looking up each node's twin would miss it.
std::vector<std::uint8_t> perpendicular_layers(const Mesh& mesh, Direction d) {
  const Topology& topology = mesh.topology();
  const std::vector<Node>& nodes = topology.nodes(perpendicular(d));
  const int degree = mesh.degree().along(d);
  std::vector<std::uint8_t> mu(nodes.size());
  for (Index k = 0; k < nodes.size(); ++k) {
    const int layers = std::max(0, degree - topology.least_order(perpendicular(d), k));
    mu[nodes[k].twin] = static_cast<std::uint8_t>(layers);
  }
  return mu;
}

Bundles::Bundles(const Mesh& mesh) : mesh_(mesh), topology_(&mesh_.topology()) {
  for (const Direction d : directions) mono_[d] = mu_[d] = perpendicular_layers(mesh, d);
}

Bundles Bundles::of_strands(const Mesh& mesh, const std::vector<Tether>& tethers) {
  Bundles bundles(mesh);
  ByDirection<std::map<Index, std::vector<Index>>> crossing;  // the tethers, by edge
  for (Index k = 0; k < tethers.size(); ++k) {
    for (const Index edge : tethers[k].edges) crossing.horizontal[edge].push_back(k);
  }
  for (const Direction d : directions) {
    const std::vector<Node>& nodes = mesh.topology().nodes(d);
    const std::vector<int> starts = band_starts(nodes, mesh.degree().across(d));
    for (std::size_t band = 0; band + 1 < starts.size(); ++band) {
      bundles.start_band(d);
      const int layer = starts[band];
      for (Index first = 0, last = 0; first < nodes.size(); first = ++last) {
        while (nodes[last].next == Edge::interior && nodes[last].order < layer) ++last;
        if (first == last || !nodes[first].interior || !nodes[last].interior) continue;
        for (auto it = crossing[d].lower_bound(first); it != crossing[d].end() && it->first < last;
             first = it++->first + 1) {
          bundles.joints_.push_back({bundles.size(), it->second});
          bundles.add(make_bundle(d, first, it->first, layer, starts[band + 1]));
        }
        bundles.add(make_bundle(d, first, last, layer, starts[band + 1]));
      }
    }
  }
  return bundles;
}

Bundles Bundles::of_mis(const Mesh& mesh) {
  if (!has_constant_orders(mesh.topology())) {
    throw std::invalid_argument("the order changes along a maximal segment");
  }
  Bundles bundles(mesh);
  for (const Direction d : directions) bundles.start_band(d);
  for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
    if (rho.type != SegmentType::mis) continue;
    const Direction d = rho.span.direction;
    const int end = mesh.degree().across(d) + 1;
    const int lowest = std::min(mesh.topology().nodes(d)[rho.first].order + 1, end);
    bundles.add(make_bundle(d, rho.first, rho.last, lowest, end));
  }
  return bundles;
}

Bundles Bundles::of_mis_or_strands(const Mesh& mesh) {
  return has_constant_orders(mesh.topology()) ? of_mis(mesh) : of_strands(mesh);
}

void Bundles::start_band(Direction d) {
  across_[perpendicular(d)].emplace_back(topology_->nodes(d).size(), none);
}

void Bundles::add(const Bundle& bundle) {
  const std::vector<Node>& nodes = topology_->nodes(bundle.direction);
  std::vector<Index>& band = across_[perpendicular(bundle.direction)].back();
  std::uint8_t* mono = mono_[perpendicular(bundle.direction)].data();
  const Index b = size();
  for (Index k = bundle.first; k <= bundle.last; ++k) {
    band[nodes[k].twin] = b;
    mono[nodes[k].twin] -= bundle.layers;
  }
  bundles_.push_back(bundle);
}

Span Bundles::span(Index b) const {
  return topology_->span(bundles_[b].direction, bundles_[b].first, bundles_[b].last);
}

}  // namespace tmesh::fast
