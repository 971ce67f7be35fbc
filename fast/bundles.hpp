// The strands of a mesh with their crossings and weights, on which both deletion rules work.
//
// An edge of order r has the layers above r: the derivatives that may jump across it. A strand is a
// maximal run of edges that have one layer, if both its ends are interior vertices. The rules treat
// strands on the same edges alike, so these are held together as a bundle. With constant orders, a
// maximal interior segment (MIS) rho is a bundle of beta(rho) strands.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

#include "mesh/filled_box.hpp"
#include "mesh/topology.hpp"

namespace tmesh::fast {

/// The paper's mu at each interior node of direction d: the number of perpendicular layers there.
std::vector<std::uint8_t> perpendicular_layers(const Mesh& mesh, Direction d);

struct Bundle {
  Index first, last;  // its end nodes
  Direction direction;
  std::uint8_t lowest;  // its layers are lowest, ..., lowest + layers - 1
  std::uint8_t layers;
};

/// An edge at which tethers divide a bundle in two.
struct Joint {
  Index left;  // the right piece is the next bundle
  std::vector<Index> tethers;
};

class Bundles {
 public:
  static constexpr Index none = ~Index{0};

  /// The strands, for any smoothness distribution. On a line, lower layers have lower indices.
  /// Those that a tether crosses are divided there, and a piece may be a single vertex.
  static Bundles of_strands(const Mesh& mesh, const std::vector<Tether>& tethers = {});

  /// One bundle for each MIS, as in the paper; it has no layer if its order reaches the degree.
  /// The order must be constant along each maximal segment.
  static Bundles of_mis(const Mesh& mesh);

  /// The MISs where the paper's assumption holds, and otherwise the strands.
  static Bundles of_mis_or_strands(const Mesh& mesh);

  const Mesh& mesh() const { return mesh_; }
  Index size() const { return static_cast<Index>(bundles_.size()); }
  const Bundle& operator[](Index b) const { return bundles_[b]; }
  Span span(Index b) const;
  const std::vector<Joint>& joints() const { return joints_; }

  /// The threshold: the number of rows of each of its strands.
  int theta(Index b) const { return mesh_.degree().along(bundles_[b].direction) + 1; }

  int mu(Direction d, Index node) const { return mu_[d][node]; }

  /// Whether a line can carry several bundles over one edge.
  bool has_several_bands() const {
    return across_.horizontal.size() > 1 || across_.vertical.size() > 1;
  }

  /// Calls visit(bundle) for the perpendicular bundles through a node.
  template <class Visit>
  void for_each_across(Direction d, Index node, Visit visit) const {
    for (const std::vector<Index>& band : across_[d]) {
      if (band[node] != none) visit(band[node]);
    }
  }

  /// Calls visit(bundle) for each bundle that crosses or touches b.
  template <class Visit>
  void for_each_crossing(Index b, Visit visit) const {
    const Bundle& bundle = bundles_[b];
    for (Index k = bundle.first; k <= bundle.last; ++k) for_each_across(bundle.direction, k, visit);
  }

  /// The sum of mu over all vertices of b.
  int full_weight(Index b) const { return sum(mu_, b); }

  /// Its absolute weight before any deletion: the layers at its vertices that are in no bundle.
  int first_weight(Index b) const { return sum(mono_, b); }

 private:
  using NodeCounts = ByDirection<std::vector<std::uint8_t>>;

  explicit Bundles(const Mesh& mesh);

  int sum(const NodeCounts& counts, Index b) const {
    const auto nodes = counts[bundles_[b].direction].begin();
    return std::accumulate(nodes + bundles_[b].first, nodes + bundles_[b].last + 1, 0);
  }

  void start_band(Direction d);
  void add(const Bundle& bundle);

  Mesh mesh_;
  const Topology* topology_;
  std::vector<Bundle> bundles_;
  std::vector<Joint> joints_;
  NodeCounts mu_;
  NodeCounts mono_;
  // across_[d][band][node]: the bundle of that band which is perpendicular to d at the node
  ByDirection<std::vector<std::vector<Index>>> across_;
};

}  // namespace tmesh::fast
