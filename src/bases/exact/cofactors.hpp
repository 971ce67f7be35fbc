// A piecewise polynomial on the box is, in one way only, a sum of c (s-s_a)_+^i (t-t_b)_+^j. These
// c are its cofactors, and this file computes them for terms and pieces, over Q or modulo a prime.
// The map is linear and one-to-one, so functions have the same relations as their cofactors. A
// B-spline has at most (m+2)(m'+2), whatever its support, so a family is a sparse matrix.
#pragma once

#include <vector>

#include "bases/exact/overlay.hpp"
#include "bases/exact/powers.hpp"
#include "mesh/rectangle_tree.hpp"

namespace tmesh::bases {

/// The key of a product of two truncated powers.
constexpr Key product_key(Key in_s, Key in_t) { return in_s << 32 | in_t; }
constexpr Key factor_of(Key key, Direction along) {
  return along == Direction::horizontal ? key >> 32 : key & 0xFFFF'FFFF;
}

template <class Field>
class Cofactors {
 public:
  using Value = typename Field::Value;

  Cofactors(const Overlay& overlay, Field field)
      : overlay_(overlay),
        field_(field),
        axes_{{overlay.family.values[along_s], degree(along_s), field},
              {overlay.family.values[along_t], degree(along_t), field}} {}

  /// The cofactors of a function that is taken as zero outside the domain.
  Sparse<Value> operator()(const Function& function) const {
    return without(overlay_.gaps, function);
  }

  /// The cofactors of a function on the whole box, gaps included.
  Sparse<Value> on_box(const Function& function) const { return without({}, function); }

  /// The polynomial that a B-spline is just above x_a, in powers of x - x_a.
  std::vector<Value> polynomial(Direction d, const std::vector<Index>& knots, Index a) const {
    return axes_[d].expansion(axes_[d].bspline(knots, field_(1)), a);
  }

 private:
  int degree(Direction d) const { return overlay_.family.degree.along(d); }

  Sparse<Value> without(const std::vector<Cell>& gaps, const Function& function) const {
    Sparse<Value> sum;
    sum.reserve(4 * function.pieces.size() * axes_[along_s].binomials.size() *
                axes_[along_t].binomials.size());
    const auto add = [&](const Sparse<Value>& u, const Sparse<Value>& v) {
      add_on(overlay_.box, u, v, false, sum);
      for (const Cell& gap : gaps) add_on(gap, u, v, true, sum);
    };
    for (const auto& [coefficient, knots] : function.terms) {
      add(axes_[along_s].bspline(knots[along_s], field_(coefficient)),
          axes_[along_t].bspline(knots[along_t], field_(1)));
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
      if (!v.empty()) visit(axes_[along_s].bspline(knots, field_(1)), v);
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
    const Value inverse = field_(1) / (axes_[d].x[cell.high(d)] - axes_[d].x[cell.low(d)]);
    Sparse<Value> factors;
    factors.reserve(2 * axes_[d].binomials.size());
    Value power = field_(1);
    for (int i = 0; i <= degree(d); ++i, power = power * inverse) {
      factors.push_back({power_key(cell.low(d), i), axes_[d].binomials[i] * power});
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

  void add_on(const Cell& rectangle, const Sparse<Value>& u, const Sparse<Value>& v, bool negated,
              Sparse<Value>& sum) const {
    const auto misses = [&](Direction d, const Sparse<Value>& w) {
      return rank_of(w.back().key) <= rectangle.low(d) ||
             rank_of(w.front().key) >= rectangle.high(d);
    };
    if (misses(Direction::horizontal, u) || misses(Direction::vertical, v)) return;
    const auto restricted = [&](Direction d, const Sparse<Value>& w) {
      return axes_[d].restricted(w, rectangle.low(d), rectangle.high(d),
                                 rectangle.high(d) < overlay_.box.high(d));
    };
    const Sparse<Value> in_t = restricted(Direction::vertical, v);
    if (sum.empty()) sum.reserve(u.size() * v.size());
    for (auto& [key, value] : restricted(Direction::horizontal, u)) {
      if (negated) value = -value;
      for (const auto& [other, factor] : in_t)
        sum.push_back({product_key(key, other), value * factor});
    }
  }

  const Overlay& overlay_;
  Field field_;
  ByDirection<Powers<Field>> axes_;
};

}  // namespace tmesh::bases
