// Knot vectors and the tensor-product meshes that they make.
#pragma once

#include <vector>

#include "io/patch.hpp"

namespace tmesh::io {

struct KnotVector {
  int degree = 0;
  std::int64_t functions = 0;
  bool clamped = false;
  std::vector<Rational> values;         // the distinct knots of the domain
  std::vector<int> multiplicities;      // of each of them
  std::vector<Rational> before, after;  // the knots outside the domain, with repetitions
  Index source = 0;

  /// From all knots in order, with repetitions.
  static KnotVector of(int degree, const std::vector<Rational>& knots, Index source);

  std::int64_t spans() const { return std::ssize(values) - 1; }

  std::vector<Rational> repeated() const;

  /// Every knot in turn, as its place in a list that starts with `values`. That gains the outer
  /// ones.
  std::vector<Index> places_in(std::vector<Rational>& all) const;
};

/// A box and a full-length segment for each knot, with its multiplicity.
Draft tensor_draft(const KnotVector& s, const KnotVector& t);

/// With the tensor-product B-splines as its functions, where s runs fastest.
Patch tensor_patch(const KnotVector& s, const KnotVector& t, const ReadOptions& options);

}  // namespace tmesh::io
