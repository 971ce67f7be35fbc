// Splines as vectors whose dot product is the integral of the splines' product.
#pragma once

#include "bases/exact/extraction.hpp"

namespace tmesh::bases {

/// A multiple of a spline that has no denominators. Sums of these take no gcd.
using IntegerForm = BezierForm<mpz_class>;

/// The Legendre coefficients of a spline divided by its norm, which is `length`.
struct UnitVector : BezierForm<Real> {
  Rational length;
};

/// For splines of the mesh that are not zero, in the mesh's ranks. The tiles are the cells.
class Legendre {
 public:
  explicit Legendre(const Mesh& mesh);

  IntegerForm integers(const Function& function);

  /// In pieces, scaled so that its coefficient of the largest size is 1.
  Function function(const IntegerForm& form) const;

  UnitVector unit(const IntegerForm& form) const;

  /// Here `length` is the norm of some multiple of the function.
  UnitVector unit(const Function& function);

  /// The number of cells on which a function of a basis is not zero.
  std::size_t cells(const Function& function) const;
  std::size_t stride() const { return tiling_.stride(); }

 private:
  // Row k takes Bezier coefficients to that of Legendre polynomial k, but for its factor.
  struct Axis {
    std::vector<mpz_class> exact;
    std::vector<Real> near, factors;

    explicit Axis(int m);
  };

  UnitVector normalised(BezierForm<Real> form, long exponent) const;

  Overlay overlay_;
  Tiling tiling_;
  Extraction extraction_{overlay_, tiling_};
  Axis s_, t_;
  std::vector<std::pair<Real, long>> roots_;  // of the cells' areas, as x 2^e
};

}  // namespace tmesh::bases
