// Lifting a relation is dear, so the matrix is first cut down to where its relations live. For any
// set T of rows, rank A <= (the rows outside T) + rank A[T]; the choice of T needs no proof.
#include "fast/proved_rank.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <random>

#include "fast/lifting.hpp"

namespace tmesh::fast {
namespace {

ModularLu decompose(const IntegerMatrix& matrix, Residue p) {
  return {reduced_modulo(matrix, p), p};
}

// Cuts out sets of rows, without the columns that are zero on them.
class Restrictor {
 public:
  explicit Restrictor(const IntegerMatrix& matrix)
      : matrix_(matrix), place_(matrix.columns(), unused) {}

  IntegerMatrix operator()(const std::vector<Index>& rows) {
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

 private:
  static constexpr Index unused = ~Index{0};

  const IntegerMatrix& matrix_;
  std::vector<Index> place_;
};

// The support of a random relation modulo p: most likely every row that is in any relation.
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

// The classes of rows that are linked by shared columns.
std::vector<std::vector<Index>> connected_blocks(const IntegerMatrix& matrix) {
  std::vector<Index> parent(matrix.rows() + matrix.columns());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](Index k) {
    while (parent[k] != k) k = parent[k] = parent[parent[k]];
    return k;
  };
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& entry : matrix[i]) parent[root(matrix.rows() + entry.column)] = root(i);
  }
  std::vector<std::vector<Index>> blocks(parent.size());
  for (Index i = 0; i < matrix.rows(); ++i) blocks[root(i)].push_back(i);
  std::erase_if(blocks, [](const std::vector<Index>& block) { return block.empty(); });
  return blocks;
}

bool is_full(const IntegerMatrix& matrix, const ModularLu& lu) {
  return lu.rank() == std::min(matrix.rows(), matrix.columns());
}

// An upper bound on the rank, by the relations on the side that has fewer.
Index lifted_bound(IntegerMatrix block, Residue p) {
  if (block.rows() > block.columns()) block = block.transposed();
  const ModularLu lu = decompose(block, p);
  return relations_lift(block, lu) ? lu.rank() : block.rows();
}

Index upper_bound(const IntegerMatrix& matrix, const ModularLu& lu) {
  const IntegerMatrix narrow = Restrictor(matrix)(related_rows(matrix, lu)).transposed();
  const IntegerMatrix rest =
      Restrictor(narrow)(related_rows(narrow, decompose(narrow, lu.prime())));
  Index bound = (matrix.rows() - narrow.columns()) + (narrow.rows() - rest.rows());
  Restrictor block_of(rest);
  for (const std::vector<Index>& rows : connected_blocks(rest)) {
    bound += lifted_bound(block_of(rows), lu.prime());
  }
  return bound;
}

}  // namespace

Index proved_rank(const IntegerMatrix& matrix, Residue first_prime) {
  if (matrix.rows() > matrix.columns()) return proved_rank(matrix.transposed(), first_prime);
  for (Residue p = first_prime;; p = static_cast<Residue>(n_nextprime(p, 1))) {
    const ModularLu lu = decompose(matrix, p);
    if (is_full(matrix, lu) || upper_bound(matrix, lu) == lu.rank()) return lu.rank();
  }
}

}  // namespace tmesh::fast
