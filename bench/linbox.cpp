#include "bench/linbox.hpp"

#include <givaro/modular.h>
#include <linbox/algorithms/gauss.h>
#include <linbox/matrix/sparse-matrix.h>

#include <memory>

namespace tmesh::bench {

std::function<std::size_t()> linbox_elimination(const PlainRows& rows, std::size_t columns,
                                                std::uint32_t p) {
  using Field = Givaro::Modular<std::uint32_t, std::uint64_t>;
  using Matrix = LinBox::SparseMatrix<Field, LinBox::SparseMatrixFormat::SparseSeq>;
  const auto field = std::make_shared<Field>(p);
  const auto matrix = std::make_shared<Matrix>(*field, rows.size(), columns);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const auto& [j, value] : rows[i]) matrix->setEntry(i, j, value);
  }
  return [field, matrix] {
    std::size_t rank = 0;
    return LinBox::GaussDomain<Field>(*field).rankInPlace(rank, *matrix,
                                                          LinBox::PivotStrategy::Linear);
  };
}

}  // namespace tmesh::bench
