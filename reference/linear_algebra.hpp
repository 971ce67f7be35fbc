// Plain sparse linear algebra over the rationals.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <map>
#include <vector>

namespace tmesh::reference {

/// The non-zero coordinates of a vector.
using Vector = std::map<std::size_t, Rational>;

/// v += factor * w, with the coordinates of w moved up by `offset`.
void add_multiple(Vector& v, const Rational& factor, const Vector& w, std::size_t offset = 0);

/// A linear map, as the images of the basis vectors of its domain.
using Matrix = std::vector<Vector>;

Vector image(const Matrix& map, const Vector& v);
std::size_t rank(Matrix vectors, const Deadline& deadline = {});

/// A subspace U of Q^n in reduced echelon form. A basis vector's pivot is its last coordinate.
class Subspace {
 public:
  Subspace(std::size_t n, const Matrix& generators, const Deadline& deadline = {});

  const Matrix& basis() const { return basis_; }

  /// The coordinates of v in `basis`. Throws std::logic_error if v is not in U.
  Vector coordinates(const Vector& v) const;

  /// Unit vectors whose classes are a basis of Q^n / U.
  const Matrix& quotient_basis() const { return quotient_basis_; }

  /// The coordinates of the class of v in `quotient_basis`.
  Vector quotient_coordinates(const Vector& v) const;

 private:
  Vector remainder(const Vector& v) const;

  Matrix basis_;
  Matrix quotient_basis_;
  std::map<std::size_t, std::size_t> pivots_;      // coordinate -> position in basis_
  std::map<std::size_t, std::size_t> non_pivots_;  // coordinate -> position in quotient_basis_
};

}  // namespace tmesh::reference
