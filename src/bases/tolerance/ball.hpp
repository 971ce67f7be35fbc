// A function as a ball: Bezier coefficients in floating point, and one proved bound on their error.
//
// Each operation errs by at most half of `epsilon`, and every bound here charges a whole one. That
// slack covers products of errors, underflow, and the rounding of the bounds themselves. A fused
// multiplication and addition only leaves one rounding out.
#pragma once

#include <tmesh/mesh.hpp>

#include <limits>
#include <span>
#include <vector>

#include "support/floating_point.hpp"

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__
#error "The bounds on rounding errors need IEEE arithmetic; build without -ffast-math or its parts."
#endif

namespace tmesh::bases {

using Real = long double;
inline constexpr Real epsilon = std::numeric_limits<Real>::epsilon();

/// Whoever concludes from balls holds one. It refuses a tolerance, by an InputError, if even the
/// default environment rounds otherwise than the bounds assume, as it does under some emulators.
struct BallArithmetic : DefaultFloatingPoint {
  BallArithmetic();
};

template <class Number>
struct BezierForm {
  std::vector<Index> tiles;          // increasing
  std::vector<Number> coefficients;  // equally many for each, as in a Piece

  std::size_t stride() const { return coefficients.size() / tiles.size(); }
  std::span<const Number> on(std::size_t place) const {
    return std::span(coefficients).subspan(place * stride(), stride());
  }
};

/// The function divided by `unit` has coefficients within `radius` of these, which are at most 1 in
/// size, and is zero on all other tiles. Its size is `unit`, up to that radius. Zero has no tiles.
struct Ball : BezierForm<Real> {
  Real radius = 0;
  Rational unit = 0;
  Cell support{};
};

/// An e with |x| < 2^e.
long exponent_above(const Rational& x);

/// x / 2^shift, with a relative error below `conversion_error`.
Real to_real(const Rational& x, long shift = 0);
inline constexpr Real conversion_error = 8 * epsilon;

/// x 2^shift, exactly.
Rational to_rational(Real x, long shift = 0);

/// A weighted sum of functions, each divided by its unit.
class Sum {
 public:
  /// Room for the tiles of these, none of which is zero.
  explicit Sum(std::vector<const Ball*> members);

  void set_weights(std::span<const Real> weights);

  /// An estimate, for fitting: the inner product of the coefficients with those of a member.
  Real dot(std::size_t member) const;

  /// Proved: no coefficient of the exact sum is larger, even if each weight is off by a conversion.
  Real size_bound() const { return bound_; }

 private:
  std::vector<const Ball*> members_;
  std::vector<std::vector<Index>> places_;  // of each member's tiles, among those of all
  std::size_t tiles_ = 0;
  std::vector<Real> coefficients_;
  Real bound_ = std::numeric_limits<Real>::infinity();
};

}  // namespace tmesh::bases
