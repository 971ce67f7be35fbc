// Moves a mesh to coordinates at which a small core part loses rank, since random coordinates
// almost never do. Only searches that do not look at the clock are used, so a seed gives the same
// mesh on every machine.
#include "stability/rank_drops.hpp"

#include "fast/formula.hpp"
#include "stability/domain/placement.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// Only under boundary conditions does this take the core of the FilledBox. Doing so for holes too
// would change the meshes that a seed gives.
std::vector<fast::CorePart> parts_to_aim_at(const Mesh& mesh) {
  return mesh.has_conditions() ? fast::DimensionFormula(mesh).reduction.parts
                               : fast::Reduction(mesh).parts;
}

}  // namespace

std::optional<Mesh> moved_to_drop(const Mesh& mesh, const Deadline& deadline) {
  constexpr std::int64_t most_rows = 40;
  for (const fast::CorePart& part : parts_to_aim_at(mesh)) {
    deadline.check();
    if (part.shape.rows() > most_rows) continue;
    Study study(part.shape);
    sample(study, 4);
    if (!study.has_drop()) search_branches(study, 5);
    for (auto drop = std::next(study.points().begin()); drop != study.points().end(); ++drop) {
      if (!drop->second.field.is_rational()) continue;
      return mesh.with_coordinates(embedded(drop->second, part, mesh).rational());
    }
  }
  return std::nullopt;
}

std::optional<Mesh> aimed(const Mesh& mesh, bool at_drop) {
  return aimed_within(mesh, at_drop, {});
}

std::optional<Mesh> aimed_within(const Mesh& mesh, bool at_drop, const Deadline& deadline) {
  deadline.check();
  if (parts_to_aim_at(mesh).empty()) return std::nullopt;
  return at_drop ? moved_to_drop(mesh, deadline) : mesh;
}

}  // namespace tmesh::stability
