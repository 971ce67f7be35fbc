// From a dependence modulo a prime to an exact one.
#pragma once

#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

/// The coprime integers, none zero and the first positive, that sum the vectors to zero. They are
/// multiplied out, and they are the only relation. If there are no such, the prime was unlucky.
std::vector<Rational> exact_relation(const std::vector<Sparse<Rational>>& vectors, Residue p);

}  // namespace tmesh::bases
