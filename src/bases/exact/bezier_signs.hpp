// The values of one Bezier piece on the unit square.
#pragma once

#include <tmesh/bases.hpp>

#include <span>

namespace tmesh::bases {

/// Of the points of a grid inside the square, the one with the largest absolute value. That is not
/// zero unless the polynomial is.
Sample largest_sample(std::span<const Rational> bezier, Degree degree);

struct Floor {
  std::optional<bool> holds;  // empty if the steps ran out
  std::optional<Sample> below;
};

/// Whether no value is below a floor. Pieces are halved until their coefficients all reach it, or
/// the value in the middle of one does not.
Floor stays_above(std::span<const Rational> bezier, Degree degree, const Rational& floor,
                  int steps);

}  // namespace tmesh::bases
