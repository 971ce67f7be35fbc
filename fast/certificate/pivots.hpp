// An order of elimination for the checker to follow.
#pragma once

#include <vector>

#include "fast/modular_lu.hpp"

namespace tmesh::fast::certify {

struct Position {
  Index row, column;
};

/// As many pivots as the rank modulo p, in an order that limits fill-in.
std::vector<Position> pivot_order(const SparseMatrix<Residue>& matrix, Residue p);

}  // namespace tmesh::fast::certify
