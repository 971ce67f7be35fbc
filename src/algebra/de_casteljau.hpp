// De Casteljau's algorithm. Repeated interpolation between neighbouring Bezier coefficients fills a
// triangle. Its apex is the value at x, and its two sides are the coefficients of the same
// polynomial on [0, x] and on [x, 1]. That holds for an x outside [0, 1] too.
#pragma once

#include <vector>

namespace tmesh {

/// Replaces coefficients on [0, 1] by those on [x, 1] if `above`, and else by those on [0, x].
template <class Number>
void de_casteljau(std::vector<Number>& b, const Number& x, bool above) {
  const std::size_t m = b.size() - 1;
  const auto at = [&](std::size_t k) -> Number& { return b[above ? k : m - k]; };
  const Number share = above ? x : 1 - x;
  for (std::size_t left = m; left > 0; --left) {
    for (std::size_t k = 0; k < left; ++k) at(k) += share * (at(k + 1) - at(k));
  }
}

}  // namespace tmesh
