// A family and a domain on common ranks.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

namespace tmesh::bases {

struct Frame {
  /// The domain is a box around all the functions.
  explicit Frame(Family given);
  Frame(const Mesh& mesh, Family given);

  /// A rectangle of the mesh in the frame's ranks.
  Cell lifted(const Cell& cell) const;

  Family family;                          // ranked, with the mesh's coordinates among its values
  ByDirection<std::vector<Index>> ranks;  // of the mesh's lines
  Cell box{};
  std::vector<Cell> filling;  // the box less the domain
};

}  // namespace tmesh::bases
