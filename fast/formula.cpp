#include "fast/formula.hpp"

#include <tmesh/fast.hpp>

#include <algorithm>
#include <span>

#include "mesh/filling.hpp"

namespace tmesh::fast {
namespace {

// Around a cell of the filling, the conditions at three corners imply those at the fourth. Without
// these, most parts have full rank, which needs no lifting.
void drop_implied_crossings(std::span<const Cell> filling, std::vector<CorePart>& parts) {
  std::vector<std::pair<Index, Index>> corners;
  for (const Cell& cell : filling) corners.emplace_back(cell.s1, cell.t1);
  std::ranges::sort(corners);
  for (CorePart& part : parts) {
    std::erase_if(part.shape.crossings, [&](const Shape::Crossing& c) {
      return std::ranges::binary_search(
          corners, std::pair(part.lines.horizontal[part.shape.bundles[c.vertical].line],
                             part.lines.vertical[part.shape.bundles[c.horizontal].line]));
    });
  }
}

}  // namespace

DimensionFormula::DimensionFormula(const Mesh& subject)
    : mesh(subject), reduction(mesh.is_disc() ? mesh : filled(mesh)) {
  const Mesh& disc = reduction.strands.mesh();
  const std::span<const Cell> filling = std::span(disc.cells()).subspan(mesh.cells().size());
  const std::int64_t k = std::ssize(filling);
  if (k > 0) drop_implied_crossings(filling, reduction.parts);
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
