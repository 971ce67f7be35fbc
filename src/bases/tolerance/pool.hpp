// Least-squares fits of a function by those that lie near it. A fit only proposes weights: what it
// leaves over is bounded in balls.
#pragma once

#include <vector>

#include "bases/exact/rectangles.hpp"
#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

struct Fit {
  std::vector<Index> members;  // of the pool
  std::vector<Real> weights;
  /// Proved: the target less the weighted members, all over their units, is no larger.
  Real residual = std::numeric_limits<Real>::infinity();
};

class Pool {
 public:
  explicit Pool(std::vector<const Ball*> balls);

  /// By the members whose supports lie in the window.
  Fit fit(const Ball& target, const Cell& window) const;
  Fit fit(const Ball& target, std::vector<Index> members) const;

  /// The next window to try, about twice as wide. False if this one holds the whole pool.
  bool widen(Cell& window) const;

 private:
  std::vector<const Ball*> balls_;
  Rectangles supports_;
  std::optional<Cell> hull_;
};

}  // namespace tmesh::bases
