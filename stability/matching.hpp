#pragma once

#include <cstdint>

#include "fast/core.hpp"

namespace tmesh::stability {

/// The most columns that can be matched to rows of their own strands. No realization has a larger
/// rank, since a minor that is not zero has a term that is not.
std::int64_t matching_bound(const fast::Shape& shape);

}  // namespace tmesh::stability
