// The exact relations between the rows of a matrix, which bound its rank from above.
#pragma once

#include <optional>
#include <vector>

#include "algebra/modular_lu.hpp"

namespace tmesh::fast::certify {

/// The rows that some relation modulo p uses; by bad luck, a few may be missed.
std::vector<bool> is_related(const IntegerMatrix& matrix, Residue p);

/// One relation in each row of the result. Each uses a row that no other does, with a factor that
/// p does not divide. Nothing if a relation modulo p is none over Q.
std::optional<IntegerMatrix> exact_relations(const IntegerMatrix& matrix, Residue p);

}  // namespace tmesh::fast::certify
