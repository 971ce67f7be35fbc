// Gaussian elimination over the rational functions on a domain.
#pragma once

#include <set>
#include <vector>

#include "stability/prove/rational_functions.hpp"

namespace tmesh::stability {

using SymbolicMatrix = std::vector<std::vector<Product>>;

/// A minor, as the factors on which it depends other than differences of coordinates.
using Minor = std::set<FactorId>;

SymbolicMatrix factorised(const SparseMatrix<Polynomial>& matrix, Factors& factors);

/// Choices of rows and of columns.
struct Selection {
  std::vector<std::size_t> rows, columns;
};

template <class T>
std::vector<std::vector<T>> submatrix(const std::vector<std::vector<T>>& matrix,
                                      const Selection& selection) {
  std::vector<std::vector<T>> result;
  for (const std::size_t i : selection.rows) {
    result.emplace_back();
    for (const std::size_t j : selection.columns) result.back().push_back(matrix[i][j]);
  }
  return result;
}

/// Removes item k and returns it.
template <class T>
T take_out(std::vector<T>& items, std::size_t k) {
  T item = std::move(items[k]);
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(k));
  return item;
}

struct Eliminated {
  std::size_t rank = 0;
  Product pivots{1};  // their product, which is a minor up to sign
  SymbolicMatrix rest = {};
  Selection order = {};  // of each pivot, among the rows and columns that were left

  Minor minor(const Factors& factors) const;
};

/// Takes only pivots that are proved to vanish nowhere, so that at every point of the domain the
/// rank of the matrix is `rank` plus that of `rest`. How large the entries grow depends much on
/// the order of the pivots, so `shuffle` gives another one each time.
Eliminated eliminate_safely(SymbolicMatrix matrix, Factors& factors, Random* shuffle = nullptr);

/// Goes on to the end, with any pivots. `rank` becomes the generic rank.
Eliminated eliminate_fully(Eliminated state, Factors& factors);

/// Goes on with pivots that lack a factor, until it divides all that is left. That gives the rank
/// at almost all of its zeros, and at none is the rank higher. No pivot so far may have it.
std::size_t rank_along(Eliminated state, FactorId factor, Factors& factors);

struct Minors {
  std::vector<Minor> found;
  bool complete;
};

/// Up to `most` minors of the generic rank, which all contain the safe pivots. The rank drops only
/// where they all vanish and, if they are complete, exactly there.
Minors minors_through(const Eliminated& safe, std::size_t generic_rank, std::size_t most,
                      Factors& factors);

}  // namespace tmesh::stability
