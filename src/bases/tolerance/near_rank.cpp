// The rank under a tolerance, in rounds. A proved bound on the least eigenvalue of the Gram matrix
// gives a margin within which the kept functions stay independent. If that does not exceed the
// tolerance, small pivots or the least eigenvector point to suspects. A suspect is left out only if
// the others fit it, with a remainder that is bounded in balls and within the tolerance.
#include "bases/tolerance/near_rank.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "bases/tolerance/gram.hpp"
#include "bases/tolerance/least_squares.hpp"
#include "support/prose.hpp"
#include "support/random.hpp"

namespace tmesh::bases {
namespace {

std::vector<const Ball*> chosen(const std::vector<Ball>& balls,
                                const std::vector<std::size_t>& ks) {
  std::vector<const Ball*> some;
  for (const std::size_t k : ks) some.push_back(&balls[k]);
  return some;
}

struct Estimate {
  double least_eigenvalue;
  std::size_t heaviest;  // in its eigenvector
};

Estimate by_inverse_iteration(const Gram& gram, std::size_t n) {
  Random random(n);
  std::vector<double> x(n);
  for (double& entry : x) entry = random.between(-999, 1000) - 0.5;
  double length = 1;
  for (int round = 0; round < 6; ++round) {
    if (round > 0) x = gram.solve(x);
    length = std::sqrt(std::inner_product(x.begin(), x.end(), x.begin(), 0.0));
    for (double& entry : x) entry /= length;
  }
  const auto heaviest = std::ranges::max_element(x, {}, [](double c) { return std::abs(c); });
  return {1 / length, static_cast<std::size_t>(heaviest - x.begin())};
}

// Let F hold the N coefficients of the centres, and let l be their lengths. By Cauchy and Schwarz,
// N |Fc|_max^2 >= lambda sum (l c)^2 >= lambda |c|_1^2 / sum l^-2. Moving each function by d times
// its size changes Fc by at most (radius + d (1 + radius)) |c|_1.
Real margin_from(Real lambda, const Gram& gram, const std::vector<const Ball*>& balls) {
  std::vector<Index> tiles;
  Real sum = 0;
  Real radius = 0;
  for (std::size_t k = 0; k < balls.size(); ++k) {
    tiles.insert(tiles.end(), balls[k]->tiles.begin(), balls[k]->tiles.end());
    sum += 1 / (gram.length(k) * gram.length(k));
    radius = std::max(radius, balls[k]->radius);
  }
  std::sort(tiles.begin(), tiles.end());
  const Real N = balls[0]->stride() * (std::unique(tiles.begin(), tiles.end()) - tiles.begin());
  return std::max<Real>(0, 0.999L * std::sqrt(lambda / (N * sum)) - radius);
}

class Rounds {
 public:
  Rounds(const std::vector<Ball>& balls, NearRank& rank, const Rational& tolerance,
         const Deadline& deadline)
      : balls_(balls), rank_(rank), tolerance_(tolerance), deadline_(deadline) {}

  // Returns whether another round may do more.
  bool round() {
    const std::vector<const Ball*> kept = chosen(balls_, rank_.kept);
    rank_.margin = 0;
    rank_.proved = kept.empty();
    if (rank_.proved) return false;
    Gram gram(kept);
    gram.factor();
    deadline_.check();
    const std::vector<double> pivots = gram.pivots();
    const auto [lambda, heaviest] = by_inverse_iteration(gram, kept.size());
    for (double guess = lambda / 2; guess > 1e-13 && rank_.margin == 0; guess /= 8) {
      deadline_.check();
      const Real margin = margin_from(gram.least_eigenvalue_bound(guess), gram, kept);
      rank_.margin = to_digits(to_rational(margin), 2, Towards::down);
    }
    if ((rank_.proved = rank_.margin > tolerance_)) return false;

    std::vector<bool> suspected;
    for (const double pivot : pivots) suspected.push_back(pivot < std::max<Real>(1e-10, e_ * e_));
    if (leave_out(suspected)) return true;
    suspected.assign(kept.size(), false);
    suspected[heaviest] = true;
    return leave_out(suspected);
  }

 private:
  // Leaves out the suspects that have a relation, and returns whether any had. A search that fails
  // has widened to the whole family, which is slow, so a few failures end the round.
  bool leave_out(const std::vector<bool>& suspected) {
    std::vector<std::size_t> suspects;
    std::vector<std::size_t> others;
    for (std::size_t k = 0; k < suspected.size(); ++k)
      (suspected[k] ? suspects : others).push_back(rank_.kept[k]);
    const LeastSquares fitter(chosen(balls_, others));
    std::vector<std::size_t> unrelated;
    for (const std::size_t k : suspects) {
      if (unrelated.size() > 3 || !relate(k, fitter, others)) unrelated.push_back(k);
    }
    rank_.kept.clear();
    std::ranges::merge(others, unrelated, std::back_inserter(rank_.kept));
    return unrelated.size() < suspects.size();
  }

  bool relate(std::size_t k, const LeastSquares& fitter, const std::vector<std::size_t>& names) {
    Cell window = balls_[k].support;
    do {
      deadline_.check();
      const Fit fit = fitter.fit(balls_[k], window);
      if (fit.residual > 1e4 * e_ || fit.members.empty()) continue;
      std::vector<Index> needed;
      for (std::size_t j = 0; j < fit.members.size(); ++j) {
        if (std::abs(fit.weights[j]) > 100 * fit.residual) needed.push_back(fit.members[j]);
      }
      if (accept(k, fitter.fit(balls_[k], needed), names) || accept(k, fit, names)) return true;
    } while (fitter.widen(window));
    return false;
  }

  // The bound is for the coefficients as they are given out: decimals, of which the largest is 1.
  bool accept(std::size_t k, const Fit& fit, const std::vector<std::size_t>& names) {
    Relation relation{{k, -1 / balls_[k].unit}};
    for (std::size_t j = 0; j < fit.members.size(); ++j) {
      const std::size_t other = names[fit.members[j]];
      if (fit.weights[j] != 0)
        relation.push_back({other, to_rational(fit.weights[j]) / balls_[other].unit});
    }
    std::ranges::sort(relation, {}, &Summand::function);
    Rational largest = 0;
    for (const Summand& x : relation) largest = std::max<Rational>(largest, abs(x.coefficient));
    largest *= sgn(relation[0].coefficient);
    std::vector<const Ball*> members;
    Rational heaviest = 0;
    for (auto& [function, c] : relation) {
      c = to_digits(c / largest, 17, Towards::nearest);
      const Ball& ball = *members.emplace_back(&balls_[function]);
      heaviest = std::max<Rational>(heaviest, abs(c) * ball.unit * (1 - to_rational(ball.radius)));
    }
    std::vector<Real> weights;
    for (const auto& [function, c] : relation)
      weights.push_back(to_real(c * balls_[function].unit / heaviest));
    Sum sum(std::move(members));
    sum.set_weights(weights);
    if (!(sum.size_bound() < 1)) return false;
    const Rational size = to_digits(to_rational(sum.size_bound()), 2, Towards::up);
    if (size > tolerance_) return false;
    rank_.redundant.push_back(k);
    rank_.relations.push_back(std::move(relation));
    rank_.sizes.push_back(size);
    return true;
  }

  const std::vector<Ball>& balls_;
  NearRank& rank_;
  const Rational& tolerance_;
  Real e_ = to_real(tolerance_);
  const Deadline& deadline_;
};

}  // namespace

NearRank near_rank(const std::vector<Ball>& balls, NearRank start, const Rational& tolerance,
                   const Deadline& deadline) {
  std::ranges::sort(start.kept);
  std::erase_if(start.kept, [&](std::size_t k) {
    if (!balls[k].tiles.empty()) return false;
    start.redundant.push_back(k);
    start.relations.push_back({{k, 1}});
    start.sizes.emplace_back(0);
    return true;
  });
  for (Rounds rounds(balls, start, tolerance, deadline); rounds.round();) deadline.check();
  return start;
}

}  // namespace tmesh::bases
