// Lanczos's method builds a tridiagonal matrix, which is the map restricted to a growing Krylov
// space. Its largest eigenvalue rises towards that of the map, and the steps end once it hardly
// moves. Lost orthogonality only repeats eigenvalues, so no earlier vectors are kept.
#include "bases/conditioning/lanczos.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace tmesh::bases {
namespace {

// The largest eigenvalue of a tridiagonal T, by bisection: x is above it if x - T is definite.
Real top_of_tridiagonal(const Reals& diagonal, const Reals& beside) {
  Real low = std::ranges::max(diagonal);
  Real high = low + 2 * std::ranges::max(beside);
  for (int step = 0; step < 60; ++step) {
    const Real x = (low + high) / 2;
    Real pivot = 1;
    for (std::size_t k = 0; k < diagonal.size() && pivot > 0; ++k)
      pivot = x - diagonal[k] - beside[k] * beside[k] / pivot;
    (pivot > 0 ? high : low) = x;
  }
  return low;
}

}  // namespace

Real largest_eigenvalue(std::size_t n, const std::function<Reals(const Reals&)>& map,
                        const Deadline& deadline) {
  Reals v(n);
  Reals next(n);
  for (std::size_t k = 0; k < n; ++k) next[k] = std::sin(Real(k + 1) * Real(k + 1));
  Reals diagonal;
  Reals beside;
  Reals tops;
  for (std::size_t step = 0; step < 300; ++step) {
    deadline.check();
    const Real length = std::sqrt(std::inner_product(next.begin(), next.end(), next.begin(), 0.L));
    if (step > 0 && length <= 100 * epsilon * tops.back()) break;
    for (Real& x : next) x /= length;
    const Reals before = std::exchange(v, std::move(next));
    next = map(v);
    beside.push_back(step > 0 ? length : 0);
    diagonal.push_back(std::inner_product(v.begin(), v.end(), next.begin(), 0.L));
    for (std::size_t k = 0; k < n; ++k) next[k] -= diagonal[step] * v[k] + length * before[k];
    tops.push_back(top_of_tridiagonal(diagonal, beside));
    if (step >= 8 && tops[step] < 1.0001 * tops[step - 8]) break;
  }
  return tops.back();
}

}  // namespace tmesh::bases
