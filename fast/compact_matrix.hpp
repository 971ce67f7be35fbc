// The compact matrix of a core part, whose corank (rows - rank) is the part's share of H0.
//
// H0 is dual to the families of polynomials F, one of degree below theta on each strand, that
// vanish at the mono cofactors and match at the crossings. With a and b the depths of the layers of
// a vertical and a horizontal strand, matching means that the a-th Taylor coefficient of the
// horizontal F equals the b-th of the vertical one. A row is a basis polynomial of one strand: the
// product over its mono roots, times a Newton polynomial on its crossings.
#pragma once

#include <vector>

#include "fast/core.hpp"
#include "fast/sparse_matrix.hpp"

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

}  // namespace detail

/// The transpose is built, since a column has just two strands: one row for each crossing cofactor.
/// `x` holds the coordinates in a ring T, which needs -, *=, += and is_zero; `one` is its unit.
template <class T>
SparseMatrix<T> crossing_conditions(const Shape& shape, const ByDirection<std::vector<T>>& x,
                                    const T& one, LastLine last = LastLine::finite) {
  const auto infinity = [&](Direction d) {
    return static_cast<Index>(x[d].size() - (last == LastLine::at_infinity ? 1 : 0));
  };
  std::vector<Index> offset{0};
  std::vector<std::vector<Index>> roots;
  for (const Shape::Bundle& bundle : shape.bundles) {
    offset.push_back(offset.back() + bundle.layers * bundle.rows);
    roots.push_back(detail::roots_of(shape, bundle, infinity(bundle.direction)));
  }

  // jets[d][k]: the Taylor coefficients at the crossing of basis polynomial k in direction d
  ByDirection<std::vector<std::vector<T>>> jets;
  const T zero{one - T(one)};
  const auto expand = [&](Index b, const Shape::Bundle& other) {
    const Shape::Bundle& bundle = shape.bundles[b];
    const detail::Expansion<T> here{x[bundle.direction], other.line, infinity(bundle.direction)};
    std::vector<std::vector<T>>& jet = jets[bundle.direction];
    if (std::ssize(jet) < bundle.rows) jet.resize(bundle.rows);
    jet[0].assign(other.depth + other.layers, zero);
    jet[0][0] = one;
    const std::size_t mono = roots[b].size() + 1 - bundle.rows;
    for (std::size_t r = 0; r < mono; ++r) here.multiply(jet[0], roots[b][r]);
    for (int k = 1; k < bundle.rows; ++k) {
      jet[k] = jet[k - 1];
      here.multiply(jet[k], roots[b][mono + k - 1]);
      // A polynomial of less than full degree has the missing roots at infinity.
      for (int lower = 0; lower < k; ++lower) here.multiply(jet[lower], here.infinity);
    }
  };

  SparseMatrix<T> conditions(offset.back());
  const auto add = [&](Index b, int layer, int coefficient) {
    const Shape::Bundle& bundle = shape.bundles[b];
    for (int k = 0; k < bundle.rows; ++k) {
      const T& value = jets[bundle.direction][k][coefficient];
      if (!is_zero(value)) conditions.add(offset[b] + layer * bundle.rows + k, value);
    }
  };
  // The vertical polynomials are negated, so that every entry has the sign +.
  for (const auto& [h, v] : shape.crossings) {
    expand(h, shape.bundles[v]);
    expand(v, shape.bundles[h]);
    for (int a = 0; a < shape.bundles[v].layers; ++a) {
      for (int b = 0; b < shape.bundles[h].layers; ++b) {
        add(h, b, shape.bundles[v].depth + a);
        add(v, a, shape.bundles[h].depth + b);
        conditions.end_row();
      }
    }
  }
  return conditions;
}

}  // namespace tmesh::fast
