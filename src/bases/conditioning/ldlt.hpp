// Sparse factors L D L^T of M - shift, for a symmetric M with a unit diagonal that gains and loses
// rows.
#pragma once

#include <tmesh/deadline.hpp>

#include "bases/exact/fields.hpp"
#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

class Ldlt {
 public:
  explicit Ldlt(Real shift) : shift_(shift) {}

  /// The pivot that a further row would have, which is given without its diagonal.
  Real offer(const Sparse<Real>& row);

  /// Appends the row that was offered last.
  void accept();

  /// Strikes out a row and its column. The others keep their numbers, and solutions are 0 there.
  void remove(Index k);

  std::vector<Real> solve(std::vector<Real> b) const;
  std::vector<Real> solve(const Sparse<Real>& row) const;

  /// An estimate of the least eigenvalue of M - shift, if that is positive.
  Real least(const Deadline& deadline) const;

 private:
  struct Column {
    Real pivot;               // infinite once it is struck out
    std::vector<Index> rows;  // increasing; the first is its parent in the elimination tree
    std::vector<Real> values;
  };

  Real shift_;
  std::vector<Column> columns_;
  Sparse<Real> offered_;  // a row of L
  Real pivot_ = 0;
  std::vector<Real> work_;  // zero between calls
};

}  // namespace tmesh::bases
