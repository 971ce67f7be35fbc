// An upper bound on the generic rank of a part.
#pragma once

#include <cstdint>

#include "fast/core.hpp"

namespace tmesh::stability {

/// No realization has a larger rank. It is the generic rank, unless the relations among the rows
/// and those among the columns share a block that is too large to eliminate.
std::int64_t rank_bound(const fast::Shape& shape);

}  // namespace tmesh::stability
