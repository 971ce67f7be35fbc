// Any domain becomes a rectangle once what it lacks of its bounding box is filled in.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh {

/// Rectangles, in the mesh's ranks, that tile what the domain lacks. There are at most three for
/// each vertical boundary edge, and none for a rectangle.
std::vector<Cell> filling(const Mesh& mesh);

/// The mesh with its filling as further cells, whose sides all have the order -1. The coordinates
/// are the same, and each new cell adds one free polynomial to the space.
Mesh filled(const Mesh& mesh);

}  // namespace tmesh
