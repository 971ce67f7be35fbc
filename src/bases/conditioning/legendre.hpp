// Splines as vectors whose dot product is the integral of the splines' product.
#pragma once

#include "bases/conditioning/axis.hpp"
#include "bases/exact/extraction.hpp"

namespace tmesh::bases {

/// A multiple of a spline that has no denominators. Sums of these take no gcd.
using IntegerForm = BezierForm<mpz_class>;

/// A B-spline as a product of two, which spares a sum over the cells of its support.
struct Tensor {
  ByDirection<Index> factors;
  Cell support;
  Real norm;
};

/// The Legendre coefficients of a spline divided by its norm, which is `length`; or a tensor alone.
struct UnitVector : BezierForm<Real> {
  Rational length;
  std::optional<Tensor> tensor = std::nullopt;
};

/// For splines of the mesh that are not zero, in the mesh's ranks. The tiles are the cells.
class Legendre {
 public:
  explicit Legendre(const Mesh& mesh);

  IntegerForm integers(const Function& function);

  /// In pieces, scaled so that its coefficient of the largest size is 1.
  Function function(const IntegerForm& form) const;

  UnitVector unit(const IntegerForm& form) const;

  /// Here `length` is the norm of some multiple of the function, if it is no tensor.
  UnitVector unit(const Function& function);

  /// The integral of the product of two, each divided by its norm.
  Real product(const Tensor& a, const Tensor& b);
  Real product(const Tensor& a, Index tile, std::span<const Real> coefficients);

  const RectangleTree& tiles() const { return tiling_.tiles; }

  /// The number of cells on which a function of a basis is not zero.
  std::size_t cells(const Function& function) const;
  std::size_t stride() const { return tiling_.stride(); }

 private:
  Real integral(const Tensor& a, const Tensor& b, const Cell& over);
  UnitVector normalised(BezierForm<Real> form, long exponent) const;

  Overlay overlay_;
  Tiling tiling_;
  RectangleTree gaps_{overlay_.gaps};
  Extraction extraction_{overlay_, tiling_};
  Axis s_, t_;
  std::vector<std::pair<Real, long>> roots_;  // of the cells' areas, as x 2^e
};

}  // namespace tmesh::bases
