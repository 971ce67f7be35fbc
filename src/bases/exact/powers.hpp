// Piecewise polynomials of one variable as sums of truncated powers, over Q or modulo a prime.
#pragma once

#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

/// The key of (x-x_a)_+^i. Keys are ordered by a, and then by i.
inline constexpr Index most_ranks = 1 << 25;
constexpr Key power_key(Index a, int i) { return Key{a} << 7 | static_cast<Key>(i); }
constexpr Index rank_of(Key key) { return static_cast<Index>(key >> 7); }
constexpr int power_of(Key key) { return static_cast<int>(key & 127); }

/// Replaces the coefficients of p(u) by those of p(u + by).
template <class Value>
void shift(std::vector<Value>& p, const Value& by) {
  for (std::size_t done = 1; done < p.size(); ++done) {
    for (std::size_t k = p.size() - 1; k >= done; --k) p[k - 1] = p[k - 1] + by * p[k];
  }
}

/// One axis, with its increasing values and its degree.
template <class Field>
class Powers {
 public:
  using Value = typename Field::Value;

  Powers(const std::vector<Rational>& values, int degree, Field field)
      : m(degree), binomials{field(1)}, field_(field) {
    for (const Rational& value : values) x.push_back(field(value));
    for (int row = 0; row < m; ++row) {
      binomials.push_back(field(0));
      for (int k = row + 1; k > 0; --k) binomials[k] = binomials[k] + binomials[k - 1];
    }
  }

  /// N(x) is (-1)^(m+1) (last - first) times the divided difference of y -> (x-y)_+^m. A knot z of
  /// multiplicity k gives the coefficient of u^(k-1) in (x-z-u)_+^m / prod (z + u - other knot).
  Sparse<Value> bspline(const std::vector<Index>& knots, const Value& factor) const {
    Value scale = factor * (x[knots.back()] - x[knots.front()]);
    if (m % 2 == 0) scale = -scale;
    Sparse<Value> powers;
    powers.reserve(knots.size());
    std::vector<Value> product;
    std::vector<Value> quotient;
    for (auto first = knots.begin(), end = first; first != knots.end(); first = end) {
      end = std::upper_bound(first, knots.end(), *first);
      const auto k = static_cast<int>(end - first);
      product.assign(k, field_(0));
      product[0] = field_(1);
      for (const Index other : knots) {
        if (other == *first) continue;
        const Value difference = x[*first] - x[other];
        for (int r = k - 1; r > 0; --r) product[r] = product[r] * difference + product[r - 1];
        product[0] = product[0] * difference;
      }
      const Value inverse = field_(1) / product[0];
      quotient.clear();
      for (int r = 0; r < k; ++r) {
        Value rest = r == 0 ? scale : field_(0);
        for (int q = 0; q < r; ++q) rest = rest - quotient[q] * product[r - q];
        quotient.push_back(rest * inverse);
        const int lost = k - 1 - r;
        const Value value = binomials[lost] * quotient[r];
        powers.push_back({power_key(*first, m - lost), lost % 2 == 0 ? value : Value(-value)});
      }
    }
    return powers;
  }

  /// The polynomial that a function is just above x_a, in powers of x - x_a.
  std::vector<Value> expansion(const Sparse<Value>& u, Index a) const {
    std::vector<Value> p(m + 1, field_(0));
    Index at = rank_of(u.front().key);
    for (const auto& [key, value] : u) {
      if (rank_of(key) > a) break;
      if (rank_of(key) != at) shift(p, Value(x[rank_of(key)] - x[at]));
      at = rank_of(key);
      p[power_of(key)] = p[power_of(key)] + value;
    }
    shift(p, Value(x[a] - x[at]));
    return p;
  }

  /// The same function from x_low to x_high, and zero before. Only if it `ends` is it made zero
  /// after x_high too; otherwise the powers that start there are left out.
  Sparse<Value> restricted(const Sparse<Value>& u, Index low, Index high, bool ends) const {
    Sparse<Value> kept;
    kept.reserve(u.size());
    const auto add_expansion = [&](Index a, bool negated) {
      const std::vector<Value> p = expansion(u, a);
      for (int i = 0; i <= m; ++i) kept.push_back({power_key(a, i), negated ? Value(-p[i]) : p[i]});
    };
    const bool starts_before = rank_of(u.front().key) < low;
    if (starts_before) add_expansion(low, false);
    for (const Entry<Value>& entry : u) {
      const Index a = rank_of(entry.key);
      if (a >= low + (starts_before ? 1 : 0) && a < high + (ends ? 1 : 0)) kept.push_back(entry);
    }
    if (ends) add_expansion(high, true);
    return kept;
  }

  int m;
  std::vector<Value> x;
  std::vector<Value> binomials;  // C(m, k)

 private:
  Field field_;
};

}  // namespace tmesh::bases
