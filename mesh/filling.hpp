// Any domain becomes a rectangle once what it lacks of its bounding box is filled in.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// Rectangles, in the mesh's ranks, that tile what the domain lacks. There are at most three for
/// each vertical boundary edge, and none for a rectangle.
std::vector<Cell> filling(const Mesh& mesh);

/// Whether cells with this topology overlap nowhere, in about the time of reading their boundary.
bool are_disjoint(const std::vector<Cell>& cells, const Topology& topology);

/// The mesh with its filling as its last cells, whose sides all have the order -1. The coordinates
/// are the same, and each new cell adds one free polynomial to the space.
Mesh filled(const Mesh& mesh);

/// The same with another tiling of the gaps.
Mesh filled(const Mesh& mesh, const std::vector<Cell>& gaps);

}  // namespace tmesh
