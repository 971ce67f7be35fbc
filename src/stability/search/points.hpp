// Looks for realizations of a part at which its rank may drop. These only propose: the caller
// takes the exact rank at each point.
#pragma once

#include <vector>

#include "stability/domain/chart.hpp"
#include "stability/polynomials/number_field.hpp"
#include "support/random.hpp"

namespace tmesh::stability {

/// Small integers for a small spread, and gaps of very different sizes for a large one.
Coordinates random_realization(ByDirection<Index> lines, int spread, Random& random);

/// A realization with integer coordinates near x, whose gaps have about `bits` significant bits.
Coordinates rounded(const Coordinates& x, int bits);

/// Between neighbours on either axis.
Rational least_gap(const Coordinates& x);

/// The largest power of ten that is at most x, which must be positive.
Rational power_of_ten_below(const Rational& x);

/// The farthest that any line moves.
Rational distance_between(const Coordinates& a, const Coordinates& b);

/// Moves one line of a realization between its neighbours, and returns the places where
/// two random minors of size `rank` both vanish. It needs no symbolic elimination.
std::vector<Point> drops_on_line(const fast::Shape& shape, const Coordinates& base, Direction along,
                                 Index line, std::int64_t rank, Random& random);

/// The common zeros of `equations` that differ from `base` in the `free` variables only, as far as
/// they are isolated and resultants find them.
std::vector<Point> zeros_on_slice(const Chart& chart, const std::vector<Polynomial>& equations,
                                  const Coordinates& base, const std::vector<std::size_t>& free);

/// A point very near a zero of p, which is negative at one of the given points only.
ChartPoint bisect(const Polynomial& p, ChartPoint negative, ChartPoint non_negative);

}  // namespace tmesh::stability
