// The cofactor matrix of a volume, whose solutions are its splines.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/volume.hpp>

#include "algebra/modular_lu.hpp"

namespace tmesh::fast::volumes {

struct CofactorMatrix {
  explicit CofactorMatrix(const Volume& volume, const Deadline& deadline = {});

  IntegerMatrix matrix;
  /// For each sheet, the rows of its strands and its pockets.
  std::vector<std::vector<Index>> sheets;
  std::size_t pockets = 0;
};

}  // namespace tmesh::fast::volumes
