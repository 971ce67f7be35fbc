#include "fast/formula.hpp"

#include <tmesh/fast.hpp>

#include <algorithm>

#include "fast/rims.hpp"
#include "mesh/filling.hpp"

namespace tmesh::fast {

DimensionFormula::DimensionFormula(const Mesh& subject)
    : mesh(subject), reduction(mesh.is_disc() ? mesh : filled(mesh)) {
  const Mesh& disc = reduction.strands.mesh();
  const std::int64_t k = std::ssize(disc.cells()) - std::ssize(mesh.cells());
  if (k > 0) {
    for (CorePart& part : reduction.parts) join_rims(part.shape, mesh.degree());
  }
  constant = euler(disc) - k * (mesh.degree().m + 1) * (mesh.degree().m_prime + 1);
}

std::int64_t DimensionFormula::dimension(const Coordinates& coordinates,
                                         const RankOptions& options) const {
  return constant + h0(reduction, coordinates, options);
}

bool DimensionFormula::lies_on_rims(const CorePart& part) const {
  return std::ranges::all_of(part.bundles, [&](Index b) {
    const Bundle& bundle = reduction.strands[b];
    const Direction d = bundle.direction;
    const std::vector<Node>& nodes = reduction.strands.mesh().topology().nodes(d);
    return std::none_of(&nodes[bundle.first], &nodes[bundle.last], [&](const Node& node) {
      const std::optional<Index> k = mesh.topology().locate(d, node.line, node.at);
      return k && mesh.topology().nodes(d)[*k].next == Edge::interior;
    });
  });
}

std::int64_t dimension(const Mesh& mesh) {
  return DimensionFormula(mesh).dimension(mesh.coordinates());
}

}  // namespace tmesh::fast
