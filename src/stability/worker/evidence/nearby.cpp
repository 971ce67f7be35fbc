#include "stability/worker/evidence/nearby.hpp"

#include <algorithm>

#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// Whether it is irrational, how many lines move, and how far the farthest does.
using Cost = std::tuple<bool, int, Rational>;

Cost cost_of(const Point& point, const Coordinates& given) {
  Cost cost{!point.field.is_rational(), 0, 0};
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < given[d].size(); ++k) {
      const Univariate move = point.x[d][k] - given[d][k];
      std::get<1>(cost) += is_zero(move) ? 0 : 1;
      std::get<2>(cost) = std::max<Rational>(std::get<2>(cost), abs(point.field.approximate(move)));
    }
  }
  return cost;
}

// Some lines take round steps within their room.
Coordinates nudged(Coordinates x, int count, Random& random) {
  for (int move = 0; move < count; ++move) {
    std::vector<Rational>& axis = x[directions[random.below(2)]];
    if (axis.size() < 3) continue;
    const std::size_t k = 1 + random.below(axis.size() - 2);
    const Rational room = axis[random.percent(50) ? k + 1 : k - 1] - axis[k];
    const Rational unit = power_of_ten_below(abs(room) / 4);
    axis[k] += unit * mpz_class(room * random.between(1, 15) / 16 / unit);
  }
  return x;
}

}  // namespace

std::optional<Point> nearby_drop(Study& study, const Coordinates& given) {
  constexpr int tries = 24;
  const auto is_square = [&](const Branch& b) { return b.size() == 1; };
  const bool any_square = std::ranges::any_of(study.leads.confirmed, is_square);
  Random random(1);
  std::optional<std::pair<Cost, Point>> best;
  for (int moves = 0; moves <= 6 && (!best || (std::get<0>(best->first) && moves < 3)); ++moves) {
    std::vector<std::pair<Cost, Point>> found;
    for (const Branch& branch : study.leads.confirmed) {
      if (any_square && !is_square(branch)) continue;
      for (int k = 0; k < (moves == 0 && any_square ? 1 : tries); ++k) {
        for (Point& point : zeros_near(study, branch, nudged(given, moves, random), moves == 0)) {
          found.emplace_back(cost_of(point, given), std::move(point));
        }
      }
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
    for (std::size_t k = 0; k < std::min<std::size_t>(found.size(), 3); ++k) {
      if (best && best->first <= found[k].first) break;
      if (corank(study.shape(), found[k].second) > study.least_corank()) best = found[k];
    }
  }
  return best ? std::optional(best->second) : std::nullopt;
}

}  // namespace tmesh::stability
