// The gaps of a mesh: what its domain lacks of its bounding box.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// Rectangles, in the mesh's ranks, that tile what the domain lacks. There are at most three for
/// each vertical boundary edge, and none for a rectangle.
std::vector<Cell> gaps_of(const Mesh& mesh);

/// Whether cells with this topology overlap nowhere, in about the time of reading their boundary.
bool are_disjoint(const std::vector<Cell>& cells, const Topology& topology);

/// The same rectangles, sorted by whether a path from around the box can reach them. It may cross a
/// side between two gaps, but may not squeeze through a corner.
struct Gaps {
  explicit Gaps(const Topology& topology);

  std::vector<Cell> outside;  // each touches a side of the box, or an earlier one
  std::vector<Cell> holes;
};

/// The rectangles of `Gaps::holes`, hole by hole.
std::vector<std::vector<Cell>> by_hole(const std::vector<Cell>& holes);

/// A pocket is a part of what disjoint rectangles leave of a box that touches neither its left side
/// nor its bottom. Each gets a way out: a row of squares from the pocket to the left, up to an
/// earlier gap or the side of the box.
std::vector<Cell> ways_out_of_pockets(const std::vector<Cell>& rectangles, const Cell& box);

/// Gives each edge of the outer boundary the order of its side, and the others that of the holes.
void set_boundary(Topology& topology, Boundary boundary, int holes);

}  // namespace tmesh
