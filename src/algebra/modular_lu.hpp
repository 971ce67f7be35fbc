// Sparse LU decomposition modulo a prime. Its rank is a lower bound for the rank over Q, no more.
#pragma once

#include <cstdint>
#include <vector>

#include "algebra/integer.hpp"
#include "algebra/sparse_matrix.hpp"

namespace tmesh {

using Residue = std::uint32_t;
using IntegerMatrix = SparseMatrix<Integer>;

/// Multiplication by a fixed residue modulo p < 2^31, without division (Shoup's method).
class Multiplier {
 public:
  Multiplier(Residue factor, Residue p)
      : factor_(factor), scaled_(static_cast<Residue>((std::uint64_t{factor} << 32) / p)), p_(p) {}

  Residue times(Residue x) const {
    const auto quotient = static_cast<Residue>(std::uint64_t{x} * scaled_ >> 32);
    return reduced(x * factor_ - quotient * p_);
  }

  /// y + factor * x.
  Residue add_to(Residue y, Residue x) const { return reduced(y + times(x)); }

 private:
  Residue reduced(Residue x) const { return std::min(x, x - p_); }

  Residue factor_, scaled_, p_;
};

SparseMatrix<Residue> reduced_modulo(const IntegerMatrix& matrix, Residue p);

class ModularLu {
 public:
  /// What is left once it has filled in is quicker as a dense matrix, but the pivots of a sparse
  /// end suit a checker whose vectors are lists.
  enum class End : std::uint8_t { dense, sparse };

  struct Pivot {
    Index row, column;
    Residue inverse;
  };

  ModularLu(const SparseMatrix<Residue>& matrix, Residue p, End end = End::dense);
  ModularLu(const IntegerMatrix& matrix, Residue p, End end = End::dense)
      : ModularLu(reduced_modulo(matrix, p), p, end) {}

  const std::vector<Pivot>& pivots() const { return pivots_; }

  Residue prime() const { return p_; }
  Index rank() const { return static_cast<Index>(pivots_.size()); }

  /// The rows that hold no pivot: each depends, modulo p, on those that do.
  std::vector<Index> dependent_rows() const;

  /// The x with x A = 0 that takes the values of `x` on the dependent rows.
  void complete_relation(std::vector<Residue>& x) const;

  /// The x with x A = b that is zero on the dependent rows. False if there is none.
  bool solve(std::vector<Residue> b, std::vector<Residue>& x) const;

  class Relations;

 private:
  class Elimination;

  void back_substitute(std::vector<Residue>& x) const;

  Residue p_;
  Index rows_;
  std::vector<Pivot> pivots_;
  SparseMatrix<Residue> upper_;  // for each pivot, its row when it was chosen
  SparseMatrix<Residue> lower_;  // for each pivot, the multiples of it added to later rows
};

/// The relations of single dependent rows. Each costs what it touches, however large the matrix is.
class ModularLu::Relations {
 public:
  explicit Relations(const ModularLu& lu) : lu_(lu), added_(lu.lower_.transposed()) {}

  /// The x with x A = 0 that is 1 on this dependent row and 0 on the others, by increasing row.
  std::vector<std::pair<Index, Residue>> of(Index row) const;

 private:
  const ModularLu& lu_;
  SparseMatrix<Residue> added_;  // for each row, the multiples of pivots that were added to it
};

}  // namespace tmesh
