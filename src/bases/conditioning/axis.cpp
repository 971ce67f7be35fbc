// Distances are sums of gaps, and the recurrence of de Boor and Cox has positive weights. So
// nothing cancels on the way to a B-spline's Bezier coefficients, however uneven the knots are.
#include "bases/conditioning/axis.hpp"

#include <cmath>
#include <numeric>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

// P_k is the sum of (-1)^j C(k,j)^2 x^j (1-x)^(k-j), and has the norm (2k+1)^(-1/2) on [0, 1]. The
// integral of x^a (1-x)^b is a! b! / (a+b+1)!.
Axis::Axis(int m, const std::vector<Rational>& x) : sums_(x.size() - 1) {
  std::vector<mpz_class> f{1};
  for (int k = 1; k <= 2 * m + 1; ++k) f.emplace_back(f.back() * k);
  const auto choose = [&](int n, int k) { return mpz_class(f[n] / (f[k] * f[n - k])); };
  for (int k = 0; k <= m; ++k) {
    mpz_class divisor = 0;
    std::vector<mpz_class> row(m + 1);
    for (int i = 0; i <= m; ++i) {
      for (int j = 0; j <= k; ++j)
        row[i] = choose(k, j) * choose(k, j) * f[i + j] * f[m + k - i - j] - row[i];
      row[i] *= choose(m, i);
      divisor = gcd(divisor, row[i]);
    }
    factors.push_back(std::sqrt(Real(2 * k + 1)) * to_real(Rational(divisor) / f[m + k + 1]));
    for (const mpz_class& c : row)
      near_.push_back(factors.back() * to_real(rows.emplace_back(c / divisor)));
  }
  const long scale = exponent_above(x.back() - x.front());
  for (std::size_t k = 1; k < x.size(); ++k) sums_.push_back(to_real(x[k] - x[k - 1], scale));
  for (std::size_t k = x.size() - 2; k > 0; --k) sums_[k] = sums_[2 * k] + sums_[2 * k + 1];
}

Index Axis::number(const std::vector<Index>& knots) {
  const auto [entry, is_new] = numbers_.try_emplace(knots, bsplines_.size());
  if (is_new) bsplines_.push_back({knots, {}, {}});
  return entry->second;
}

Real Axis::distance(Index from, Index to) const {
  const std::size_t leaves = sums_.size() / 2;
  Real sum = 0;
  for (std::size_t a = from + leaves, b = to + leaves; a < b; a /= 2, b /= 2) {
    if (a % 2 == 1) sum += sums_[a++];
    if (b % 2 == 1) sum += sums_[--b];
  }
  return sum;
}

// Row j holds the B-spline of degree k that starts at knot j. It has a share in two of degree k +
// 1, with weights that are linear and add up to 1.
Reals Axis::bezier(const std::vector<Index>& knots, Index from, Index to) const {
  const int m = static_cast<int>(knots.size()) - 2;
  const int last = static_cast<int>(std::ranges::upper_bound(knots, from) - knots.begin()) - 1;
  const Real width = distance(from, to);
  Reals away(m + 2);
  for (int j = 0; j <= m + 1; ++j)
    away[j] = j <= last ? distance(knots[j], from) : distance(to, knots[j]);
  Reals table(factors.size() * factors.size());
  const auto row = [&](int j) { return std::span(table).subspan(j * factors.size(), m + 1); };
  row(last)[0] = 1;
  for (int k = 0; k < m; ++k) {
    for (int j = std::max(last - k, 0); j <= std::min(last, m - k); ++j) {
      const Real left = away[j];
      const Real right = away[j + k + 1];
      const Real scale = 1 / ((left + width + right) * (k + 1));
      for (int i = k; i >= 0; --i) {
        const Real low = row(j)[i] * scale * (k + 1 - i);
        const Real high = row(j)[i] * scale * (i + 1);
        row(j)[i] = low * left;
        row(j)[i + 1] += high * (left + width);
        if (j == 0) continue;
        row(j - 1)[i] += low * (width + right);
        row(j - 1)[i + 1] += high * right;
      }
    }
  }
  table.resize(m + 1);
  return table;
}

Reals Axis::legendre(Index k, Index from, Index to) const {
  Reals c(factors.size());
  const Real root = std::sqrt(distance(from, to));
  if (root == 0) return c;
  const Reals b = bezier(bsplines_[k].knots, from, to);
  for (std::size_t i = 0; i < c.size(); ++i)
    c[i] = root * std::inner_product(b.begin(), b.end(), &near_[i * c.size()], 0.L);
  return c;
}

const Reals& Axis::on(Index k, Index from, Index to) {
  Reals& c = bsplines_[k].parts[{from, to}];
  if (c.empty()) c = legendre(k, from, to);
  return c;
}

Real Axis::product(Index j, Index k, Index from, Index to) {
  if (k < j) std::swap(j, k);
  const auto [entry, is_new] = bsplines_[k].products.try_emplace({j, from, to}, 0);
  if (!is_new) return entry->second;
  std::vector<Index> stops{from, to};
  for (const Index one : {j, k}) {
    for (const Index knot : bsplines_[one].knots) stops.push_back(std::clamp(knot, from, to));
  }
  sort_unique(stops);
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const Reals a = legendre(j, stops[i - 1], stops[i]);
    const Reals b = legendre(k, stops[i - 1], stops[i]);
    entry->second += std::inner_product(a.begin(), a.end(), b.begin(), 0.L);
  }
  return entry->second;
}

}  // namespace tmesh::bases
