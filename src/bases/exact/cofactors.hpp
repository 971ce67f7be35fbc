// A piecewise polynomial on the box is, in one way only, a sum of c (s-s_a)_+^i (t-t_b)_+^j. These
// c are its cofactors, and this file computes them for terms and pieces, over Q or modulo a prime.
// The map is linear and one-to-one, so functions have the same relations as their cofactors. A
// B-spline has at most (m+2)(m'+2), whatever its support, so a family is a sparse matrix.
#pragma once

#include <vector>

#include "bases/exact/fields.hpp"
#include "bases/exact/overlay.hpp"
#include "mesh/rectangle_tree.hpp"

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

  Cofactors(const Overlay& overlay, Field field) : overlay_(overlay), field_(field) {
    for (const Direction d : directions) {
      for (const Rational& value : overlay.family.values[d]) x_[d].push_back(field(value));
      binomials_[d] = {field(1)};
      for (int row = 0; row < degree(d); ++row) {
        binomials_[d].push_back(field(0));
        for (int k = row + 1; k > 0; --k)
          binomials_[d][k] = binomials_[d][k] + binomials_[d][k - 1];
      }
    }
  }

  /// The cofactors of a function that is taken as zero outside the domain.
  Sparse<Value> operator()(const Function& function) const {
    return without(overlay_.gaps, function);
  }

  /// The cofactors of a function on the whole box, gaps included.
  Sparse<Value> on_box(const Function& function) const { return without({}, function); }

  /// The polynomial that a B-spline is just above x_a, in powers of x - x_a.
  std::vector<Value> polynomial(Direction d, const std::vector<Index>& knots, Index a) const {
    return expansion(d, bspline(d, knots, field_(1)), a);
  }

 private:
  int degree(Direction d) const { return overlay_.family.degree.along(d); }

  Sparse<Value> without(const std::vector<Cell>& gaps, const Function& function) const {
    Sparse<Value> sum;
    sum.reserve(4 * function.pieces.size() * binomials_[along_s].size() *
                binomials_[along_t].size());
    const auto add = [&](const Sparse<Value>& u, const Sparse<Value>& v) {
      add_on(overlay_.box, u, v, false, sum);
      for (const Cell& gap : gaps) add_on(gap, u, v, true, sum);
    };
    for (const auto& [coefficient, knots] : function.terms) {
      add(bspline(along_s, knots[along_s], field_(coefficient)),
          bspline(along_t, knots[along_t], field_(1)));
    }
    for (const Piece& piece : function.pieces) {
      const auto cuts = [&](const Cell& gap) { return overlap(gap, piece.cell); };
      const bool is_whole =
          hull(piece.cell, overlay_.box) == overlay_.box && std::ranges::none_of(gaps, cuts);
      if (is_whole) {
        add_corners(piece, sum);
      } else {
        for_each_product(piece, add);
      }
    }
    collect(sum);
    return sum;
  }

  // A piece is a sum of one product for each Bernstein polynomial in s.
  template <class Visit>
  void for_each_product(const Piece& piece, Visit visit) const {
    const std::size_t width = degree(along_t) + 1;
    for (int i = 0; i <= degree(along_s); ++i) {
      std::vector<Value> row;
      for (std::size_t j = 0; j < width; ++j) row.push_back(field_(piece.bezier[i * width + j]));
      Sparse<Value> v = at_ends(along_t, piece.cell);
      for_each_difference(row, [&](std::size_t k, const Value& c) { v[k].value = v[k].value * c; });
      collect(v);
      const std::vector<Index> knots =
          bernstein_knots(overlay_.family.degree, along_s, piece.cell, i);
      if (!v.empty()) visit(bspline(along_s, knots, field_(1)), v);
    }
  }

  // A piece that no gap or side of the box cuts has cofactors at its four corners only.
  void add_corners(const Piece& piece, Sparse<Value>& sum) const {
    const Sparse<Value> in_s = at_ends(along_s, piece.cell);
    const Sparse<Value> in_t = at_ends(along_t, piece.cell);
    const std::size_t width = degree(along_t) + 1;
    std::vector<std::vector<Value>> rows(in_s.size(), std::vector<Value>(width));
    std::vector<Value> column(degree(along_s) + 1);
    for (std::size_t j = 0; j < width; ++j) {
      for (std::size_t i = 0; i < column.size(); ++i)
        column[i] = field_(piece.bezier[i * width + j]);
      for_each_difference(column, [&](std::size_t k, const Value& c) { rows[k][j] = c; });
    }
    for (std::size_t i = 0; i < in_s.size(); ++i) {
      if (rank_of(in_s[i].key) == overlay_.box.s1) continue;
      for_each_difference(rows[i], [&](std::size_t j, const Value& c) {
        if (is_zero(c) || rank_of(in_t[j].key) == overlay_.box.t1) return;
        sum.push_back({product_key(in_s[i].key, in_t[j].key), in_s[i].value * in_t[j].value * c});
      });
    }
  }

  // On a cell of width h, the Taylor coefficient i of a polynomial at either end is C(m, i) / h^i
  // times the first or the last difference of order i of its Bezier coefficients. This gives the
  // factors, and for_each_difference visits the differences in the same order.
  Sparse<Value> at_ends(Direction d, const Cell& cell) const {
    const Value inverse = field_(1) / (x_[d][cell.high(d)] - x_[d][cell.low(d)]);
    Sparse<Value> factors;
    factors.reserve(2 * binomials_[d].size());
    Value power = field_(1);
    for (int i = 0; i <= degree(d); ++i, power = power * inverse) {
      factors.push_back({power_key(cell.low(d), i), binomials_[d][i] * power});
      factors.push_back({power_key(cell.high(d), i), -factors.back().value});
    }
    return factors;
  }

  template <class Visit>
  static void for_each_difference(std::vector<Value>& b, Visit visit) {
    for (std::size_t i = 0; i < b.size(); ++i) {
      const std::size_t last = b.size() - 1 - i;
      visit(2 * i, b[0]);
      visit(2 * i + 1, b[last]);
      for (std::size_t k = 0; k < last; ++k) b[k] = b[k + 1] - b[k];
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
    const bool ends_inside = to.high(d) < overlay_.box.high(d);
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

  const Overlay& overlay_;
  Field field_;
  ByDirection<std::vector<Value>> x_;
  ByDirection<std::vector<Value>> binomials_;
};

}  // namespace tmesh::bases
