// One polynomial in place of the many strands around a hole.
#pragma once

#include "fast/core.hpp"

namespace tmesh::fast {

/// Holds each rim of a part as one polynomial. The corank stays the same at all coordinates.
void join_rims(Shape& shape, Degree degree);

}  // namespace tmesh::fast
