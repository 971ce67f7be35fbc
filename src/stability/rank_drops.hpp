// Rank drops for the generators. A seed must keep giving the same meshes, so these searches and
// their random choices may not change.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>

namespace tmesh::stability {

/// A rational realization at which a core part loses rank, if a short search without Z3 finds one.
std::optional<Mesh> moved_to_drop(const Mesh& mesh);

/// The generators' Aimer: nothing if the core is empty, and otherwise the mesh, at a drop if asked.
std::optional<Mesh> aimed(const Mesh& mesh, bool at_drop);

}  // namespace tmesh::stability
