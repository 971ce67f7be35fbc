// Finding and cutting out the rows of a matrix in which its relations live.
#pragma once

#include <vector>

#include "algebra/modular_lu.hpp"

namespace tmesh {

/// Cuts out sets of rows, without the columns that are zero on them.
class Restrictor {
 public:
  explicit Restrictor(const IntegerMatrix& matrix)
      : matrix_(matrix), place_(matrix.columns(), unused) {}

  IntegerMatrix operator()(const std::vector<Index>& rows);

 private:
  static constexpr Index unused = ~Index{0};

  const IntegerMatrix& matrix_;
  std::vector<Index> place_;
};

/// The support of a random relation modulo p: most likely every row that is in any relation.
std::vector<Index> related_rows(const IntegerMatrix& matrix, const ModularLu& lu);

/// The classes of rows that are linked by shared columns.
std::vector<std::vector<Index>> connected_blocks(const IntegerMatrix& matrix);

}  // namespace tmesh
