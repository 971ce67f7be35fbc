// Narrows a matrix to the rows that take part in relations. A random relation modulo p uses each
// such row, unless its coefficient happens to vanish. Rows that are not linked by shared columns
// form separate blocks, whose ranks add up. A row that is missed only weakens the caller's bound.
#include "algebra/blocks.hpp"
#include "support/disjoint_sets.hpp"

#include <algorithm>
#include <random>

namespace tmesh {

IntegerMatrix Restrictor::operator()(const std::vector<Index>& rows) {
  std::vector<Index> columns;
  for (const Index i : rows) {
    for (const auto& entry : matrix_[i]) {
      if (std::exchange(place_[entry.column], 0) == unused) columns.push_back(entry.column);
    }
  }
  std::sort(columns.begin(), columns.end());
  for (Index k = 0; k < columns.size(); ++k) place_[columns[k]] = k;
  IntegerMatrix result(static_cast<Index>(columns.size()));
  for (const Index i : rows) {
    for (const auto& [j, value] : matrix_[i]) result.add(place_[j], value);
    result.end_row();
  }
  for (const Index j : columns) place_[j] = unused;
  return result;
}

std::vector<Index> related_rows(const IntegerMatrix& matrix, const ModularLu& lu) {
  std::minstd_rand random(lu.prime());
  std::vector<Residue> x(matrix.rows());
  for (Residue& value : x) value = static_cast<Residue>(1 + random() % (lu.prime() - 1));
  lu.complete_relation(x);
  std::vector<Index> rows;
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (x[i] != 0) rows.push_back(i);
  }
  return rows;
}

std::vector<std::vector<Index>> connected_blocks(const IntegerMatrix& matrix) {
  const std::size_t size = std::size_t{matrix.rows()} + matrix.columns();
  DisjointSets sets(size);
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& entry : matrix[i]) sets.join(matrix.rows() + entry.column, i);
  }
  std::vector<std::vector<Index>> blocks(size);
  for (Index i = 0; i < matrix.rows(); ++i) blocks[sets.root(i)].push_back(i);
  std::erase_if(blocks, [](const std::vector<Index>& block) { return block.empty(); });
  return blocks;
}

}  // namespace tmesh
