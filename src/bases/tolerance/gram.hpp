// The Gram matrix G of the centres of some balls, each scaled to length 1. All that knows of Eigen.
#pragma once

#include <memory>
#include <vector>

#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

class Gram {
 public:
  /// There is at least one, and none is zero.
  explicit Gram(const std::vector<const Ball*>& balls);
  ~Gram();

  /// What a centre was divided by.
  Real length(std::size_t k) const { return lengths_[k]; }

  /// Factors G plus the least multiple of the identity that lets doubles do so. The two calls after
  /// it then give estimates.
  void factor();
  std::vector<double> solve(const std::vector<double>& b) const;

  /// For each, its squared distance from the span of those that were eliminated before it.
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
