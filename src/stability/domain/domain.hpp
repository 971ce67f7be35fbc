// A convex set of realizations of a core part, with polynomial coordinates on it.
#pragma once

#include <string>
#include <vector>

#include "fast/compact_matrix.hpp"
#include "stability/polynomials/polynomial.hpp"
#include "support/random.hpp"

namespace tmesh::stability {

/// A value for each variable.
using ChartPoint = std::vector<Integer>;

/// An SMT-LIB problem, without its logic and its check.
struct Problem {
  std::string comment;
  std::string logic;
  std::string assertions;
};

class Domain {
 public:
  virtual ~Domain() = default;

  virtual const Ring& ring() const = 0;
  virtual ByDirection<std::vector<Polynomial>> coordinates() const = 0;
  virtual fast::LastLine last_line() const = 0;

  /// A point whose gaps differ by factors of up to 2^spread, if the domain allows it.
  virtual ChartPoint random_point(int spread, Random& random) const = 0;

  /// True only with a proof that p has no zero on the domain.
  virtual bool keeps_sign(const Polynomial& p) const = 0;

  /// Whether the equations have a common zero on the domain.
  virtual Problem common_zero(const std::vector<Polynomial>& equations) const = 0;

  /// A realization near a model of that problem.
  virtual Coordinates near_model(const std::vector<Rational>& model) const = 0;

  /// The compact matrix (transposed), over Z[variables].
  SparseMatrix<Polynomial> matrix(const fast::Shape& shape) const {
    return fast::crossing_conditions(shape, coordinates(), ring().constant(1), last_line());
  }
};

}  // namespace tmesh::stability
