// Changes a basis until the eigenvalues of its scaled mass matrix lie between two bounds.
#pragma once

#include <map>

#include "bases/conditioning/mass_matrix.hpp"

namespace tmesh::bases {

/// What takes the place of some functions, by their numbers.
using Replacements = std::map<std::size_t, Function>;

/// Nothing if the bounds, which enclose 1, are too tight for floating point.
std::optional<Replacements> repair(Legendre& legendre, const std::vector<Function>& basis, Real low,
                                   Real high, const Deadline& deadline, const Progress& progress);

}  // namespace tmesh::bases
