// From cofactors to Bezier pieces.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/functions.hpp>

#include <span>
#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

/// The largest absolute value.
Rational size_of(std::span<const Rational> coefficients);

/// Multiplies a function by the common denominator of its pieces, unless that is far longer than
/// each of them. Arithmetic on long fractions spends its time on their gcds.
void clear_denominators(Function& function);

/// The Bernstein coefficients on [0, width] of a polynomial in powers.
std::vector<Rational> bernstein_form(std::vector<Rational> powers, const Rational& width);

/// A spline on those of the cells on which it is not zero, scaled so that its coefficient of the
/// largest size is 1. It must be one polynomial on each.
Function in_pieces(const Sparse<Rational>& cofactors, std::vector<Cell> cells, const Family& family,
                   const Deadline& deadline);

}  // namespace tmesh::bases
