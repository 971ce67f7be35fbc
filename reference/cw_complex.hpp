// The cells, interior edges and interior vertices of Definition 2.1, found from the cells alone.
// Under boundary conditions, the edges and vertices of the boundary are in the complex too.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh::reference {

/// A face of a cell or of an edge, with its orientation sign.
struct Face {
  std::size_t index;
  int sign;
};

/// The faces of a cell or of an edge that are in the complex. The others count as zero.
using Faces = std::vector<Face>;

struct CwComplex {
  explicit CwComplex(const Mesh& mesh);

  std::vector<Span> edges;  // sorted, each oriented towards the larger coordinate
  std::vector<int> orders;
  std::vector<Faces> cell_boundaries;  // counterclockwise
  std::vector<Faces> edge_boundaries;
  std::vector<std::vector<std::size_t>> edges_at_vertex;
};

}  // namespace tmesh::reference
