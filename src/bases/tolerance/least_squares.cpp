// A fit solves the normal equations in floating point, and refines the solution on its residual.
// That only proposes weights. What they leave of the target is bounded in balls, so a poor fit
// gives a weak bound, and never a wrong one.
#include "bases/tolerance/least_squares.hpp"

#include "bases/tolerance/gram.hpp"

namespace tmesh::bases {

LeastSquares::LeastSquares(std::vector<const Ball*> balls) : balls_(std::move(balls)) {
  std::vector<Cell> supports;
  for (const Ball* ball : balls_) {
    supports.push_back(ball->support);
    if (!ball->tiles.empty()) hull_ = hull(hull_.value_or(ball->support), ball->support);
  }
  supports_ = RectangleTree(std::move(supports));
}

Fit LeastSquares::fit(const Ball& target, const Cell& window) const {
  std::vector<Index> members = supports_.meeting(window);
  std::erase_if(members, [&](Index k) { return hull(supports_[k], window) != window; });
  return fit(target, std::move(members));
}

// The normal equations lose half the digits, and each round on the residual wins some back.
Fit LeastSquares::fit(const Ball& target, std::vector<Index> members) const {
  const std::size_t n = members.size();
  if (n == 0) return {{}, {}, 1 + target.radius};
  std::vector<const Ball*> chosen;
  for (const Index k : members) chosen.push_back(balls_[k]);
  Gram gram(chosen);
  gram.factor();
  chosen.push_back(&target);
  Sum difference(std::move(chosen));
  std::vector<Real> weights(n);
  weights.push_back(-1);
  difference.set_weights(weights);

  Fit best{std::move(members), {}};
  std::vector<double> b(n);
  for (int round = 0; round < 12; ++round) {
    for (std::size_t k = 0; k < n; ++k)
      b[k] = static_cast<double>(difference.dot(k) / gram.length(k));
    const std::vector<double> step = gram.solve(b);
    for (std::size_t k = 0; k < n; ++k) weights[k] -= step[k] / gram.length(k);
    difference.set_weights(weights);
    const bool stalls = !(difference.size_bound() < best.residual * 0.75);
    if (difference.size_bound() < best.residual) {
      best.weights.assign(weights.begin(), weights.end() - 1);
      best.residual = difference.size_bound();
    }
    if (stalls) break;
  }
  return best.weights.empty() ? fit(target, std::vector<Index>()) : best;
}

bool LeastSquares::widen(Cell& window) const {
  if (!hull_ || hull(window, *hull_) == window) return false;
  const Cell all = hull(window, *hull_);
  for (const Direction d : directions) {
    const Index step = (window.high(d) - window.low(d) + 1) / 2;
    window.low(d) -= std::min(step, window.low(d) - all.low(d));
    window.high(d) = std::min(window.high(d) + step, all.high(d));
  }
  return true;
}

}  // namespace tmesh::bases
