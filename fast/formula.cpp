// The fast engine as a whole: dimension = Euler term + H0(I) (Theorem 2.9).
//
// The theorem needs a disc with a free boundary. Any other mesh is replaced by its FilledBox, which
// is one, and whose space is larger by a known number of polynomials. That surplus is taken off.
// "Any domain" and "Boundary conditions" in docs/internals/mathematics.md have the proofs.
#include "fast/formula.hpp"

#include <tmesh/fast.hpp>

#include <algorithm>

#include "fast/rims.hpp"

namespace tmesh::fast {

DimensionFormula::DimensionFormula(const Mesh& subject)
    : mesh(subject),
      filled(mesh.is_disc() && !mesh.has_conditions() ? FilledBox::as_it_is(mesh)
                                                      : FilledBox(mesh)),
      reduction(filled.box, filled.tethers),
      constant(euler(filled.box) - filled.surplus()) {
  if (filled.surplus() == 0) return;
  for (CorePart& part : reduction.parts) {
    join_rims(part.shape, mesh.degree());
    for (const Direction d : directions) {
      for (Index& line : part.lines[d]) line -= filled.margin;
    }
  }
}

std::int64_t DimensionFormula::dimension(const Coordinates& coordinates,
                                         const RankOptions& options) const {
  return constant + h0(reduction, coordinates, options);
}

bool DimensionFormula::lies_on_rims(const CorePart& part) const {
  return part.shape.tethers == 0 && std::ranges::all_of(part.bundles, [&](Index b) {
           const Bundle& bundle = reduction.strands[b];
           const Direction d = bundle.direction;
           const std::vector<Node>& nodes = filled.box.topology().nodes(d);
           return std::none_of(&nodes[bundle.first], &nodes[bundle.last], [&](const Node& node) {
             const std::optional<Index> k =
                 mesh.topology().locate(d, node.line - filled.margin, node.at - filled.margin);
             return node.order >= 0 || (k && mesh.topology().nodes(d)[*k].next == Edge::interior);
           });
         });
}

bool DimensionFormula::has_core_off_rims() const {
  return !std::ranges::all_of(reduction.parts, [&](const CorePart& p) { return lies_on_rims(p); });
}

std::int64_t dimension(const Mesh& mesh) {
  return DimensionFormula(mesh).dimension(mesh.coordinates());
}

std::int64_t h0(const Mesh& mesh) {
  if (mesh.has_conditions()) return dimension(mesh) - euler(mesh);
  return h0(Reduction(mesh), mesh.coordinates());
}

}  // namespace tmesh::fast
