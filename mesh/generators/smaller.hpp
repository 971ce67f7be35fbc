// The meshes that are one step smaller than a given one.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

#include "mesh/generators/local_minimum.hpp"

namespace tmesh {

enum class Keeping : std::uint8_t { nothing, tensor, hierarchy };

/// Crops, then the mesh less a segment, then less one end of a segment. Each has fewer cells, and
/// is on a disc if the mesh is.
std::vector<Candidate<Mesh>> smaller_meshes(const Mesh& mesh, Keeping keeping = Keeping::nothing);

}  // namespace tmesh
