// A hierarchical mesh is a grid of equal cells, which are split in four again and again. Nothing is
// stored: the largest cell gives the grid, and the levels follow from the sizes.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <vector>

namespace tmesh::hierarchy {

bool is_hierarchical(const Mesh& mesh);

/// The ranks of the lines of the coarsest grid along d, with both sides of the box.
std::vector<Index> coarse_lines(const Mesh& mesh, Direction d);

/// The cells of the level before that have been split once, and no further.
std::vector<Cell> last_splits(const Mesh& mesh);

}  // namespace tmesh::hierarchy
