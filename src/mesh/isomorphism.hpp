// The cells of a mesh in a standard order.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// The order does not depend on the file, so a choice among the cells survives saving the mesh.
std::vector<Cell> sorted_cells(const Mesh& mesh);

bool have_one_domain(const Mesh& a, const Mesh& b);

}  // namespace tmesh
