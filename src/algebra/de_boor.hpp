// The recurrence of Cox and de Boor. It starts from the B-spline of degree 0 that is 1 on a span.
// Each step splits every value between two B-splines of the next degree, in shares that are not
// negative, so nothing cancels. For a derivative, the last steps take differences instead.
#pragma once

#include <algorithm>
#include <span>

namespace tmesh {

/// A derivative of the B-splines of degree m on the knots u[0], ..., u[spans], at n points x of the
/// span from u[span] to u[span + 1], which has a length. N is spans + 1 rows of n zeros, and row
/// i + 1 gets B-spline i. share(v, a, b) is v a / b: the caller chooses how that is rounded.
template <class Number, class Share>
void de_boor(const Number* u, int m, int spans, int span, int derivative, std::span<const Number> x,
             Number* N, Share share) {
  const std::size_t n = x.size();
  std::fill_n(N + (span + 1) * n, n, 1);
  for (int p = 1; p <= m; ++p) {
    const bool differentiates = p > m - derivative;
    for (int i = std::max(0, span - p + 1); i <= std::min(span, spans - p); ++i) {
      const Number low = u[i], high = u[i + p];
      Number* before = N + i * n;
      Number* own = before + n;
      for (std::size_t k = 0; k < n; ++k) {
        before[k] += share(own[k], differentiates ? -p : high - x[k], high - low);
        own[k] = share(own[k], differentiates ? p : x[k] - low, high - low);
      }
    }
  }
}

}  // namespace tmesh
