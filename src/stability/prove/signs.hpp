// A proof of stability by signs alone. It needs no elimination, so it serves for large parts.
#pragma once

#include <optional>

#include "stability/domain/domain.hpp"

namespace tmesh::stability {

/// Whether the crossings can have signs, not all zero, that polynomials on the strands could give
/// them. If not, the corank is 0 at all coordinates. Only for parts with just the top layer on each
/// line.
std::optional<Problem> sign_problem(const fast::Shape& shape);

}  // namespace tmesh::stability
