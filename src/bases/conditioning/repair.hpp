// Changes a basis until the eigenvalues of its scaled mass matrix lie between two bounds.
#pragma once

#include <map>

#include "bases/conditioning/dissection.hpp"
#include "bases/conditioning/mass_matrix.hpp"

namespace tmesh::bases {

struct Repair {
  /// What takes the place of some functions, by their numbers.
  std::map<std::size_t, Function> replacements;
  Spectrum spectrum;
};

struct Band {
  Real low, high;      // they enclose 1
  std::size_t budget;  // of multiplications of integers, by machine words
};

/// Nothing if the bounds are too tight for floating point, or the budget runs out.
std::optional<Repair> repair(Legendre& legendre, const std::vector<Function>& basis,
                             const Arrangement& arranged, const Band& band,
                             const Deadline& deadline, const Progress& progress);

}  // namespace tmesh::bases
