// The Gram matrix G of the centres of some balls, each scaled to length 1.
#pragma once

#include <memory>
#include <vector>

#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

class Gram {
 public:
  /// There must be at least one ball, and none may be zero.
  explicit Gram(const std::vector<const Ball*>& balls);
  ~Gram();

  /// What a centre was divided by.
  Real length(std::size_t k) const { return lengths_[k]; }

  /// Factors G plus a small multiple of the identity, which is raised until doubles get through.
  /// `solve` and `pivots` then give estimates.
  void factor();
  std::vector<double> solve(const std::vector<double>& b) const;

  /// For each ball, its squared distance from the span of those that were eliminated before it.
  std::vector<double> pivots() const;

  /// Proved: a lower bound on the least eigenvalue, a little below `guess`; or else 0. It uses up
  /// the factors.
  Real least_eigenvalue_bound(double guess);

 private:
  struct Cholesky;

  bool factor_shifted(double shift);

  std::vector<Real> lengths_;
  std::size_t longest_ = 0;  // the most coefficients that one has
  std::unique_ptr<Cholesky> cholesky_;
};

}  // namespace tmesh::bases
