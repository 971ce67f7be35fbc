// A piecewise polynomial on the box is, in one way only, a sum of c (s-s_a)_+^i (t-t_b)_+^j. These
// c are its cofactors. A B-spline has few, whatever its support, so a family is a sparse matrix.
#pragma once

#include <vector>

#include "bases/fields.hpp"
#include "bases/frame.hpp"

namespace tmesh::bases {

/// The key of (x-x_a)_+^i, and of a product of two. Keys are ordered by a, i, b and j.
inline constexpr Index most_ranks = 1 << 25;
constexpr Key power_key(Index a, int i) { return Key{a} << 7 | static_cast<Key>(i); }
constexpr Index rank_of(Key key) { return static_cast<Index>(key >> 7); }
constexpr int power_of(Key key) { return static_cast<int>(key & 127); }
constexpr Key product_key(Key in_s, Key in_t) { return in_s << 32 | in_t; }
constexpr Key factor_of(Key key, Direction along) {
  return along == Direction::horizontal ? key >> 32 : key & 0xFFFF'FFFF;
}

/// Replaces the coefficients of p(u) by those of p(u + by).
template <class Value>
void shift(std::vector<Value>& p, const Value& by) {
  for (std::size_t done = 1; done < p.size(); ++done) {
    for (std::size_t k = p.size() - 1; k >= done; --k) p[k - 1] = p[k - 1] + by * p[k];
  }
}

template <class Field>
class Cofactors {
 public:
  using Value = typename Field::Value;

  Cofactors(const Frame& frame, Field field) : frame_(frame), field_(field) {
    for (const Direction d : directions) {
      for (const Rational& value : frame.family.values[d]) x_[d].push_back(field(value));
      binomials_[d] = {field(1)};
      for (int row = 0; row < degree(d); ++row) {
        binomials_[d].push_back(field(0));
        for (int k = row + 1; k > 0; --k)
          binomials_[d][k] = binomials_[d][k] + binomials_[d][k - 1];
      }
    }
  }

  /// Of a function on the domain.
  Sparse<Value> operator()(const Function& function) const {
    Sparse<Value> sum;
    for_each_product(function, [&](const Sparse<Value>& u, const Sparse<Value>& v) {
      add_on(frame_.box, u, v, false, sum);
      for (const Cell& gap : frame_.filling) add_on(gap, u, v, true, sum);
    });
    collect(sum);
    return sum;
  }

  /// Of a function on the whole box.
  Sparse<Value> on_box(const Function& function) const {
    Sparse<Value> sum;
    for_each_product(function, [&](const Sparse<Value>& u, const Sparse<Value>& v) {
      add_on(frame_.box, u, v, false, sum);
    });
    collect(sum);
    return sum;
  }

  /// The knots of Bernstein polynomial i on a cell.
  std::vector<Index> bernstein(Direction d, const Cell& cell, int i) const {
    std::vector<Index> knots(degree(d) + 2, cell.high(d));
    std::fill_n(knots.begin(), degree(d) + 1 - i, cell.low(d));
    return knots;
  }

  /// The polynomial that a B-spline is just above x_a, in powers of x - x_a.
  std::vector<Value> polynomial(Direction d, const std::vector<Index>& knots, Index a) const {
    return expansion(d, bspline(d, knots, field_(1)), a);
  }

 private:
  int degree(Direction d) const { return frame_.family.degree.along(d); }

  // A piece is a sum of one product for each Bernstein polynomial in s.
  template <class Visit>
  void for_each_product(const Function& function, Visit visit) const {
    constexpr auto s = Direction::horizontal;
    constexpr auto t = Direction::vertical;
    for (const auto& [coefficient, knots] : function.terms) {
      visit(bspline(s, knots[s], field_(coefficient)), bspline(t, knots[t], field_(1)));
    }
    for (const auto& [cell, bezier] : function.pieces) {
      std::vector<Sparse<Value>> in_t;
      for (int j = 0; j <= degree(t); ++j)
        in_t.push_back(bspline(t, bernstein(t, cell, j), field_(1)));
      for (int i = 0; i <= degree(s); ++i) {
        Sparse<Value> v;
        for (std::size_t j = 0; j < in_t.size(); ++j) {
          const Value weight = field_(bezier[i * in_t.size() + j]);
          if (is_zero(weight)) continue;
          for (const auto& [key, value] : in_t[j]) v.push_back({key, weight * value});
        }
        collect(v);
        if (!v.empty()) visit(bspline(s, bernstein(s, cell, i), field_(1)), v);
      }
    }
  }

  // N(x) is (-1)^(m+1) (last - first) times the divided difference of y -> (x-y)_+^m. A knot z of
  // multiplicity k gives the coefficient of u^(k-1) in (x-z-u)_+^m / prod (z + u - other knot).
  Sparse<Value> bspline(Direction d, const std::vector<Index>& knots, const Value& factor) const {
    const std::vector<Value>& x = x_[d];
    const int m = degree(d);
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
        const Value value = binomials_[d][lost] * quotient[r];
        powers.push_back({power_key(*first, m - lost), lost % 2 == 0 ? value : Value(-value)});
      }
    }
    return powers;
  }

  // The polynomial that a function is just above x_a, in powers of x - x_a.
  std::vector<Value> expansion(Direction d, const Sparse<Value>& u, Index a) const {
    std::vector<Value> p(degree(d) + 1, field_(0));
    Index at = rank_of(u.front().key);
    for (const auto& [key, value] : u) {
      if (rank_of(key) > a) break;
      if (rank_of(key) != at) shift(p, Value(x_[d][rank_of(key)] - x_[d][at]));
      at = rank_of(key);
      p[power_of(key)] = p[power_of(key)] + value;
    }
    shift(p, Value(x_[d][a] - x_[d][at]));
    return p;
  }

  // The same function within a rectangle, and zero on the rest of the box.
  Sparse<Value> restricted(Direction d, const Sparse<Value>& u, const Cell& to) const {
    Sparse<Value> kept;
    kept.reserve(u.size());
    const auto add_expansion = [&](Index a, bool negated) {
      const std::vector<Value> p = expansion(d, u, a);
      for (int i = 0; i <= degree(d); ++i)
        kept.push_back({power_key(a, i), negated ? Value(-p[i]) : p[i]});
    };
    const bool starts_before = rank_of(u.front().key) < to.low(d);
    const bool ends_inside = to.high(d) < frame_.box.high(d);
    if (starts_before) add_expansion(to.low(d), false);
    for (const Entry<Value>& entry : u) {
      const Index a = rank_of(entry.key);
      if (a >= to.low(d) + (starts_before ? 1 : 0) && a < to.high(d) + (ends_inside ? 1 : 0)) {
        kept.push_back(entry);
      }
    }
    if (ends_inside) add_expansion(to.high(d), true);
    return kept;
  }

  void add_on(const Cell& rectangle, const Sparse<Value>& u, const Sparse<Value>& v, bool negated,
              Sparse<Value>& sum) const {
    const auto misses = [&](Direction d, const Sparse<Value>& w) {
      return rank_of(w.back().key) <= rectangle.low(d) ||
             rank_of(w.front().key) >= rectangle.high(d);
    };
    if (misses(Direction::horizontal, u) || misses(Direction::vertical, v)) return;
    const Sparse<Value> in_t = restricted(Direction::vertical, v, rectangle);
    if (sum.empty()) sum.reserve(u.size() * v.size());
    for (auto& [key, value] : restricted(Direction::horizontal, u, rectangle)) {
      if (negated) value = -value;
      for (const auto& [other, factor] : in_t)
        sum.push_back({product_key(key, other), value * factor});
    }
  }

  const Frame& frame_;
  Field field_;
  ByDirection<std::vector<Value>> x_;
  ByDirection<std::vector<Value>> binomials_;
};

}  // namespace tmesh::bases
