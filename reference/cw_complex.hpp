// The cells, interior edges and interior vertices of Definition 2.1, found from the cells alone.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh::reference {

/// A face of a cell or of an edge, with its orientation sign.
struct Face {
  std::size_t index;
  int sign;
};

/// The faces that a cell or an edge has in the interior; those on the boundary count as zero.
using Boundary = std::vector<Face>;

struct CwComplex {
  explicit CwComplex(const Mesh& mesh);

  std::vector<Span> edges;  // sorted, each oriented towards the larger coordinate
  std::vector<int> orders;
  std::vector<Boundary> cell_boundaries;  // counterclockwise
  std::vector<Boundary> edge_boundaries;
  std::vector<std::vector<std::size_t>> edges_at_vertex;
};

}  // namespace tmesh::reference
