// From a dependence modulo a prime to an exact one.
#pragma once

#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

/// The coprime integers, none zero and the first positive, that sum the vectors to zero. Up to a
/// factor they are the only relation. Throws UnluckyPrime if there are no such integers.
std::vector<Rational> exact_relation(const std::vector<Sparse<Rational>>& vectors, Residue p);

}  // namespace tmesh::bases
