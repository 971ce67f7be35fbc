// Exact numbers, and positions in arrays.
#pragma once

#include <gmpxx.h>

#include <cstdint>

namespace tmesh {

using Rational = mpq_class;

/// A position in a flat array; for a coordinate, its rank among the distinct values of its axis.
using Index = std::uint32_t;

}  // namespace tmesh
