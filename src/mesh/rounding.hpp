// Numbers that were doubles: how to tell them, and how lines that differ by rounding become one.
#pragma once

#include <tmesh/functions.hpp>

#include <optional>
#include <vector>

#include "mesh/draft.hpp"

namespace tmesh {

/// Rounded as IEEE 754 does, to even on a tie. Past the largest double it is infinite.
double nearest_double(const Rational& x);

/// The significant digits of a long decimal, or of a binary number that fills a float. It is 0 for
/// what looks meant as it is, such as 1/3, 0.25 or 1/1024.
int rounded_digits(const Rational& x);

/// The most that any of the values has.
int rounded_digits(const Coordinates& values);

/// Whether a number is a float, or a correct print of one, however many digits that has.
bool is_single(const Rational& x);
inline constexpr int single_digits = 7;

/// How to show numbers to someone who wrote these: as decimals if some are rounded, or as
/// fractions.
using Spelling = std::string (*)(const Rational&);
Spelling spelling_of(const Coordinates& values);

/// One unit of the last of so many digits. Computed doubles are not trusted past the fourteenth.
Rational tolerance_for(int digits);

/// Throws InputError unless it lies strictly between 0 and 1.
void check_tolerance(const Rational& tolerance);

/// Returns whether one of some increasing lines is within reach.
bool move_to_nearest(Rational& value, const std::vector<Rational>& lines, const Rational& reach);

/// Values within `tolerance` times the side of the box become the simplest of them. Indices keep
/// their meaning. Throws InputError if a cell would vanish.
void merge_lines(Draft& draft, const Rational& tolerance);
std::optional<Mesh> with_merged_lines(const std::optional<Mesh>& mesh,
                                      const std::optional<Rational>& tolerance);

/// Each value goes to the mesh's line within that reach, and the others are merged in the same way.
/// Without a mesh, the box is the one around the values.
Coordinates aligned(Coordinates values, const std::optional<Mesh>& mesh, const Rational& tolerance);

}  // namespace tmesh
