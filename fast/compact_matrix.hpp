// The compact matrix of a core part, whose corank (rows - rank) is the part's share of H0.
//
// H0 is dual to the families of polynomials F, one of degree below theta on each strand, that
// vanish at the mono cofactors and match at the crossings. With a and b the depths of the layers of
// a vertical and a horizontal strand, matching means that the a-th Taylor coefficient of the
// horizontal F equals the b-th of the vertical one. A row is a basis polynomial of one strand: the
// product over its mono roots, times a Newton polynomial on its crossings.
#pragma once

#include <vector>

#include "algebra/sparse_matrix.hpp"
#include "fast/core.hpp"

namespace tmesh::fast {

/// Where the last line of each axis lies. A Moebius map can send it to infinity, which keeps the
/// corank and takes a variable out of every entry.
enum class LastLine : std::uint8_t { finite, at_infinity };

namespace detail {

// Truncated power series, in u = x - x[at] or, at infinity, in u = 1/x.
template <class T>
struct Expansion {
  const std::vector<T>& x;
  Index at;
  Index infinity;

  // Multiplies by the linear form with the given root.
  void multiply(std::vector<T>& series, Index root) const {
    if (at == infinity) return multiply_at_infinity(series, root);
    if (root == infinity) return;
    const T difference = x[at] - x[root];
    for (std::size_t k = series.size() - 1; k > 0; --k) {
      series[k] *= difference;
      series[k] += series[k - 1];
    }
    series[0] *= difference;
  }

  void multiply_at_infinity(std::vector<T>& series, Index root) const {
    for (std::size_t k = series.size() - 1; k > 0; --k) {
      T lower = series[k - 1];
      if (root != infinity) lower *= x[root];
      series[k] = root == infinity ? lower : series[k] - lower;
    }
    if (root == infinity) series[0] = series[0] - series[0];
  }
};

// The roots of a bundle's last basis polynomial: the mono roots, then the Newton nodes. Any finite
// nodes give a basis; the crossings give the most zeros.
inline std::vector<Index> roots_of(const Shape& shape, const Shape::Bundle& bundle,
                                   Index infinity) {
  std::vector<Index> roots;
  if (bundle.rows == 0) return roots;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
    roots.insert(roots.end(), shape.vertices[v].mono, shape.vertices[v].at);
  }
  const std::size_t degree = roots.size() + bundle.rows - 1;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
    const Index at = shape.vertices[v].at;
    roots.insert(roots.end(), shape.vertices[v].crossing, at == infinity ? 0 : at);
  }
  roots.resize(degree);
  return roots;
}

template <class T>
class Conditions {
 public:
  Conditions(const Shape& shape, const ByDirection<std::vector<T>>& x, const T& one, LastLine last)
      : shape_(shape), x_(x), one_(one), zero_(one - T(one)), last_(last) {
    const auto add_roots = [&](const Shape::Bundle& bundle) {
      roots_.push_back(roots_of(shape, bundle, infinity(bundle.direction)));
    };
    for (const Shape::Bundle& bundle : shape.bundles) {
      offset_.push_back(offset_.back() + bundle.layers * bundle.rows);
      add_roots(bundle);
    }
    for (const Shape::Rim& rim : shape.rims) {
      offset_.push_back(offset_.back() + rim.rows());
      add_roots(rim.in_s);
      add_roots(rim.in_t);
    }
    matrix = SparseMatrix<T>(offset_.back());
    for (const Shape::Crossing& crossing : shape.crossings) add_crossing(crossing);
    for (const Shape::Link& link : shape.links) add_link(link);
  }

  SparseMatrix<T> matrix;

 private:
  Index infinity(Direction d) const {
    return static_cast<Index>(x_[d].size() - (last_ == LastLine::at_infinity ? 1 : 0));
  }

  // The first few Taylor coefficients, at a line, of each basis polynomial.
  void expand(const Shape::Bundle& bundle, const std::vector<Index>& roots, Index at, int count) {
    const Expansion<T> here{x_[bundle.direction], at, infinity(bundle.direction)};
    std::vector<std::vector<T>>& jet = jets_[bundle.direction];
    if (std::ssize(jet) < bundle.rows) jet.resize(bundle.rows);
    jet[0].assign(count, zero_);
    jet[0][0] = one_;
    const std::size_t mono = roots.size() + 1 - bundle.rows;
    for (std::size_t r = 0; r < mono; ++r) here.multiply(jet[0], roots[r]);
    for (int k = 1; k < bundle.rows; ++k) {
      jet[k] = jet[k - 1];
      here.multiply(jet[k], roots[mono + k - 1]);
      // A polynomial of less than full degree has the missing roots at infinity.
      for (int lower = 0; lower < k; ++lower) here.multiply(jet[lower], here.infinity);
    }
  }

  void add_strand(Index b, int layer, int order, bool negated = false) {
    const Shape::Bundle& bundle = shape_.bundles[b];
    for (int k = 0; k < bundle.rows; ++k) {
      const T& value = jets_[bundle.direction][k][order];
      if (!is_zero(value))
        matrix.add(offset_[b] + layer * bundle.rows + k, negated ? zero_ - value : value);
    }
  }

  // The vertical polynomials are negated, so that every entry has the sign +.
  void add_crossing(Shape::Crossing crossing) {
    const Shape::Bundle& h = shape_.bundles[crossing.horizontal];
    const Shape::Bundle& v = shape_.bundles[crossing.vertical];
    expand(h, roots_[crossing.horizontal], v.line, v.depth + v.layers);
    expand(v, roots_[crossing.vertical], h.line, h.depth + h.layers);
    for (int a = 0; a < v.layers; ++a) {
      for (int b = 0; b < h.layers; ++b) {
        add_strand(crossing.horizontal, b, v.depth + a);
        add_strand(crossing.vertical, a, h.depth + b);
        matrix.end_row();
      }
    }
  }

  void add_rim(Index number, const Shape::Link& link, bool negated) {
    const std::size_t r = number - shape_.bundles.size();
    const auto& [in_s, in_t] = shape_.rims[r];
    expand(in_s, roots_[number + r], link.s, link.order_in_s + 1);
    expand(in_t, roots_[number + r + 1], link.t, link.order_in_t + 1);
    for (int i = 0; i < in_s.rows; ++i) {
      const T& factor = jets_.horizontal[i][link.order_in_s];
      for (int j = 0; j < in_t.rows && !is_zero(factor); ++j) {
        T value = negated ? zero_ - factor : factor;
        value *= jets_.vertical[j][link.order_in_t];
        if (!is_zero(value)) matrix.add(offset_[number] + i * in_t.rows + j, std::move(value));
      }
    }
  }

  // The entries go in by increasing column. A vertical polynomial is negated already.
  void add_link(const Shape::Link& link) {
    const auto is_vertical = [&](Index number) {
      return number < shape_.bundles.size() &&
             shape_.bundles[number].direction == Direction::vertical;
    };
    const auto add = [&](Index number, bool negated) {
      if (number == Shape::Link::zero) return;
      if (number >= shape_.bundles.size()) return add_rim(number, link, negated);
      const Shape::Bundle& own = shape_.bundles[number];
      const int along = is_vertical(number) ? link.order_in_t : link.order_in_s;
      expand(own, roots_[number], is_vertical(number) ? link.t : link.s, along + 1);
      add_strand(number, link.order_in_s + link.order_in_t - along - own.depth, along, negated);
    };
    if (link.one < link.other) add(link.one, false);
    add(link.other, !is_vertical(link.one));
    if (link.one > link.other) add(link.one, false);
    for (const Index tether : link.tethers) add(tether, true);
    matrix.end_row();
  }

  const Shape& shape_;
  const ByDirection<std::vector<T>>& x_;
  T one_, zero_;
  LastLine last_;
  std::vector<Index> offset_{0};
  std::vector<std::vector<Index>> roots_;  // of the bundles, and then twice for each rim
  ByDirection<std::vector<std::vector<T>>> jets_;
};

}  // namespace detail

/// The transpose of the compact matrix: a row for each crossing cofactor and each link, which is
/// easy to build since it touches few polynomials. `x` holds the coordinates in a ring T,
/// which needs -, *=, += and is_zero; `one` is its unit.
template <class T>
SparseMatrix<T> crossing_conditions(const Shape& shape, const ByDirection<std::vector<T>>& x,
                                    const T& one, LastLine last = LastLine::finite) {
  return std::move(detail::Conditions<T>(shape, x, one, last).matrix);
}

}  // namespace tmesh::fast
