// Proposes, in floating point, columns of a sparse matrix that are far from dependent, and their
// least-squares inverse.
#pragma once

#include <memory>
#include <vector>

#include "algebra/sparse_matrix.hpp"
#include "bases/tolerance/gram.hpp"
#include "support/random.hpp"

namespace tmesh::stability {

class LeftInverse {
 public:
  /// It is given the transpose. It takes `rank` columns, or fewer if there are no more but zeros.
  LeftInverse(const SparseMatrix<double>& transposed, std::size_t rank);

  const std::vector<Index>& columns() const { return columns_; }
  std::vector<double> row(std::size_t k) const;

 private:
  double length(std::size_t k) const { return static_cast<double>(gram_->length(k)); }
  void factor();
  void balance();
  void drop_columns(std::size_t count);

  const SparseMatrix<double>& transposed_;
  std::vector<Index> columns_;
  std::vector<double> weights_;  // of the rows
  std::unique_ptr<bases::Gram> gram_;
  Random random_{1};
};

}  // namespace tmesh::stability
