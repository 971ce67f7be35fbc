// Pieces of a file for Coq.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::fast::certify {

/// A list, to follow ":=". An item too long for a line is broken at its own semicolons.
std::string coq_list(const std::vector<std::string>& items);

/// A number, in brackets where it needs them.
std::string coq_argument(const std::string& number);

/// The theorem on the dimension of the mesh T, from the hints C. Under boundary conditions it also
/// names the orders B and the frame F.
std::string coq_dimension(const Mesh& mesh, std::int64_t dimension);

/// The theorem that it is stable, from those and the parts of these names.
std::string coq_stability(const Mesh& mesh, std::int64_t dimension,
                          const std::vector<std::string>& parts);

}  // namespace tmesh::fast::certify
