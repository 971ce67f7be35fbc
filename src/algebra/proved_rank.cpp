// The rank over Q, proved by two bounds that meet. The rank modulo a prime is a lower bound, and is
// the answer if it is full. Otherwise exact relations give an upper bound, since each independent
// relation lowers the rank by one. Only finitely many primes keep the bounds apart.
//
// Lifting a relation is costly, so the matrix is first cut down to the rows and columns that
// relations use. For any set T of rows, rank A <= (the number of rows outside T) + rank A[T], and
// the same holds for columns. So the choice of T needs no proof.
#include "algebra/proved_rank.hpp"

#include <algorithm>

#include "algebra/blocks.hpp"
#include "algebra/lifting.hpp"
#include "support/floating_point.hpp"

namespace tmesh {
namespace {

bool is_full(const IntegerMatrix& matrix, const ModularLu& lu) {
  return lu.rank() == std::min(matrix.rows(), matrix.columns());
}

// An upper bound on the rank, by the relations on the side that has fewer.
Index lifted_bound(IntegerMatrix block, Residue p) {
  if (block.rows() > block.columns()) block = block.transposed();
  const ModularLu lu(block, p);
  return relations_lift(block, lu) ? lu.rank() : block.rows();
}

Index upper_bound(const IntegerMatrix& matrix, const ModularLu& lu) {
  const IntegerMatrix narrow = Restrictor(matrix)(related_rows(matrix, lu)).transposed();
  const IntegerMatrix rest = Restrictor(narrow)(related_rows(narrow, {narrow, lu.prime()}));
  Index bound = (matrix.rows() - narrow.columns()) + (narrow.rows() - rest.rows());
  Restrictor block_of(rest);
  for (const std::vector<Index>& rows : connected_blocks(rest)) {
    bound += lifted_bound(block_of(rows), lu.prime());
  }
  return bound;
}

}  // namespace

Index proved_rank(const IntegerMatrix& matrix, Residue first_prime) {
  return matrix.rows() > matrix.columns() ? proved_row_rank(matrix.transposed(), first_prime)
                                          : proved_row_rank(matrix, first_prime);
}

Index proved_row_rank(const IntegerMatrix& matrix, Residue first_prime) {
  const DefaultFloatingPoint environment;  // FLINT does some integer arithmetic in doubles
  return with_some_prime(first_prime, [&](Residue p) {
    const ModularLu lu(matrix, p);
    if (is_full(matrix, lu) || upper_bound(matrix, lu) == lu.rank()) return lu.rank();
    throw UnluckyPrime();
  });
}

}  // namespace tmesh
