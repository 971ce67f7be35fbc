// Random small changes to a mesh.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>

#include "support/random.hpp"

namespace tmesh::properties {

/// With a new segment, or a longer one.
std::optional<Mesh> refined(const Mesh& mesh, Random& random);

/// After one to three changes: a segment is inserted, removed or extended, a line moves, or an
/// order or a degree changes.
Mesh mutated(const Mesh& mesh, Random& random);

}  // namespace tmesh::properties
