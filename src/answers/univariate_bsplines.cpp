#include "answers/univariate_bsplines.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/de_boor.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::answers {

// Rounding is to the nearest, so that a user's 0.1 lies on the line at 1/10.
double finite_double(const Rational& x) {
  constexpr double largest = 0x1p1022;  // so that differences are finite too
  const double nearest = nearest_double(x);
  if (std::abs(nearest) > largest) throw InputError("a number is too large for doubles");
  return nearest;
}

std::vector<double> nearest_doubles(const std::vector<Rational>& exact) {
  std::vector<double> rounded(exact.size());
  std::ranges::transform(exact, rounded.begin(), finite_double);
  if (!exact.empty() && exact.front() != exact.back() && rounded.front() == rounded.back())
    throw InputError("the domain is too small for doubles: its two ends round to the same one");
  return rounded;
}

Factor Axis::factor(const std::vector<Index>& ranks) {
  const auto [found, is_new] = factors.try_emplace(
      ranks, Factor{static_cast<Index>(factors.size()), static_cast<Index>(knots.size()),
                    static_cast<Index>(ranks.size() - degree - 1)});
  for (std::size_t k = 0; is_new && k < ranks.size(); ++k) knots.push_back(lines[ranks[k]]);
  return found->second;
}

Factor Axis::bernstein(Index low, Index high) {
  std::vector<Index> ranks(degree + 1, low);
  ranks.resize(2 * ranks.size(), high);
  return factor(ranks);
}

const double* Axis::span(Factor factor, double x) const {
  const double* u = &knots[factor.first];
  return u +
         std::count_if(u + 1, u + factor.splines + degree, [&](double knot) { return knot <= x; });
}

void FactorValues::move_to(std::vector<double> points, double inside) {
  points_ = std::move(points);
  inside_ = inside;
  forgotten_ += values_.size();
  values_.clear();
}

const double* FactorValues::operator[](Factor factor) {
  std::size_t& place = places_[factor.number];
  if (place < forgotten_) {
    place = forgotten_ + values_.size();
    const double* u = &axis_.knots[factor.first];
    const int spans = static_cast<int>(factor.splines) + axis_.degree;
    const auto n = std::ssize(points_);
    work_.assign((spans + 1) * n, 0);
    de_boor<double>(u, axis_.degree, spans, static_cast<int>(axis_.span(factor, inside_) - u),
                    derivative_, points_, work_.data(),
                    [](double v, double a, double b) { return a / b * v; });
    values_.insert(values_.end(), work_.begin() + n, work_.begin() + (factor.splines + 1) * n);
  }
  return &values_[place - forgotten_];
}

}  // namespace tmesh::answers
