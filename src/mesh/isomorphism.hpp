#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// In an order that owes nothing to the file, so a choice among them survives saving the mesh.
std::vector<Cell> sorted_cells(const Mesh& mesh);

}  // namespace tmesh
