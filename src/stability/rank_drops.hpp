// Rank drops for the generators. A seed must keep giving the same meshes, so these searches and
// their random choices may not change.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <optional>

namespace tmesh::stability {

/// A rational realization at which a core part loses rank, if a short search without Z3 finds one.
std::optional<Mesh> moved_to_drop(const Mesh& mesh, const Deadline& deadline = {});

/// The generators' Aimer: nothing if the core is empty, and otherwise the mesh, at a drop if asked.
std::optional<Mesh> aimed(const Mesh& mesh, bool at_drop);
std::optional<Mesh> aimed_within(const Mesh& mesh, bool at_drop, const Deadline& deadline);

}  // namespace tmesh::stability
