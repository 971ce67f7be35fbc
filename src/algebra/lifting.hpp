// Exact relations between the rows of a matrix, from those modulo a prime.
#pragma once

#include <optional>
#include <vector>

#include "algebra/modular_lu.hpp"

namespace tmesh {

/// Whether each row that depends on the pivot rows modulo p does so over Q. Each relation is lifted
/// and then multiplied out exactly, so true proves that lu.rank() is the rank.
bool relations_lift(const IntegerMatrix& matrix, const ModularLu& lu);

/// The same for one such row, with the integers x for which x A = 0.
std::optional<std::vector<Integer>> lifted_relation(const IntegerMatrix& matrix,
                                                    const ModularLu& lu, Index row);

}  // namespace tmesh
