// The cofactor matrix of a volume, whose solutions are its splines.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/volume.hpp>

#include "algebra/modular_lu.hpp"

namespace tmesh::fast::volumes {

/// Whether B-splines are counted first. That leaves a far smaller matrix.
enum class Leads : std::uint8_t { dropped, kept };

struct CofactorMatrix {
  explicit CofactorMatrix(const Volume& volume, const Deadline& deadline = {},
                          Leads how = Leads::dropped);

  /// The dimension is this and the number of columns, less the rank.
  std::int64_t leads = 0;
  IntegerMatrix matrix;
  /// For each sheet, the rows of its strands and its pockets.
  std::vector<std::vector<Index>> sheets;
  std::size_t pockets = 0;
};

}  // namespace tmesh::fast::volumes
