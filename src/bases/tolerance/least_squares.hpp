// Least-squares fits of a function by those of a fixed set that lie near it.
#pragma once

#include <vector>

#include "bases/tolerance/ball.hpp"
#include "mesh/rectangle_tree.hpp"

namespace tmesh::bases {

struct Fit {
  std::vector<Index> members;  // their numbers in the set
  std::vector<Real> weights;
  /// A proved bound on the size of the target less the weighted members, each over its unit.
  Real residual = std::numeric_limits<Real>::infinity();
};

class LeastSquares {
 public:
  explicit LeastSquares(std::vector<const Ball*> balls);

  /// Fits by the members whose supports lie in the window.
  Fit fit(const Ball& target, const Cell& window) const;
  Fit fit(const Ball& target, std::vector<Index> members) const;

  /// Makes a window about twice as wide. Returns false if it holds the whole set already.
  bool widen(Cell& window) const;

 private:
  std::vector<const Ball*> balls_;
  RectangleTree supports_;
  std::optional<Cell> hull_;
};

}  // namespace tmesh::bases
