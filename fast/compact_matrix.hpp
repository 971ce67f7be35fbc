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

namespace detail {

// Multiplies a truncated power series in u by (u + difference).
template <class T>
void multiply_series(std::vector<T>& series, const T& difference) {
  for (std::size_t k = series.size() - 1; k > 0; --k) {
    series[k] *= difference;
    series[k] += series[k - 1];
  }
  series[0] *= difference;
}

// The roots of a bundle's last basis polynomial: the mono roots, then the Newton nodes.
inline std::vector<Index> roots_of(const Shape& shape, const Shape::Bundle& bundle) {
  std::vector<Index> roots;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
    roots.insert(roots.end(), shape.vertices[v].mono, shape.vertices[v].at);
  }
  const std::size_t degree = roots.size() + bundle.rows - 1;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
    roots.insert(roots.end(), shape.vertices[v].crossing, shape.vertices[v].at);
  }
  roots.resize(degree);
  return roots;
}

}  // namespace detail

/// The transpose is built, since a column has just two strands: one row for each crossing cofactor.
/// `x` holds the coordinates in a ring T, which needs -, *=, += and is_zero; `one` is its unit.
template <class T>
SparseMatrix<T> crossing_conditions(const Shape& shape, const ByDirection<std::vector<T>>& x,
                                    const T& one) {
  std::vector<Index> offset{0};
  std::vector<std::vector<Index>> roots;
  for (const Shape::Bundle& bundle : shape.bundles) {
    offset.push_back(offset.back() + bundle.layers * bundle.rows);
    roots.push_back(detail::roots_of(shape, bundle));
  }

  // jets[d][k]: the Taylor coefficients at the crossing of basis polynomial k in direction d
  ByDirection<std::vector<std::vector<T>>> jets;
  const T zero = one - one;
  const auto expand = [&](Index b, const Shape::Bundle& other) {
    const Shape::Bundle& bundle = shape.bundles[b];
    const std::vector<T>& along = x[bundle.direction];
    std::vector<std::vector<T>>& jet = jets[bundle.direction];
    if (std::ssize(jet) < bundle.rows) jet.resize(bundle.rows);
    jet[0].assign(other.depth + other.layers, zero);
    jet[0][0] = one;
    const std::size_t mono = roots[b].size() + 1 - bundle.rows;
    for (std::size_t r = 0, k = 0; r < roots[b].size(); ++r) {
      if (r >= mono) {
        jet[k + 1] = jet[k];
        ++k;
      }
      detail::multiply_series(jet[k], along[other.line] - along[roots[b][r]]);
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
