// The candidates that a failing mesh is shrunk through. Each is a valid, strictly simpler mesh.
#pragma once

#include <functional>
#include <vector>

#include "mesh/generators/local_minimum.hpp"
#include "mesh/generators/sampling.hpp"

namespace tmesh {

/// Fewer cells, then lower degrees, fewer orders and smaller numbers. They keep to the scope's
/// degrees and smoothness, and stay tensor-product or hierarchical if the scope is.
std::vector<Candidate<Mesh>> simpler_meshes(const Mesh& mesh, const Scope& scope);

/// The local minimum under `simpler_meshes` among the meshes that fail.
Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& fails);

}  // namespace tmesh
