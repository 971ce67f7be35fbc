// The largest eigenvalue of a matrix that is known only by its products with vectors.
#pragma once

#include <tmesh/deadline.hpp>

#include <functional>

#include "bases/conditioning/axis.hpp"

namespace tmesh::bases {

/// An estimate from below, for a symmetric positive definite map of n > 0 coordinates.
Real largest_eigenvalue(std::size_t n, const std::function<Reals(const Reals&)>& map,
                        const Deadline& deadline);

}  // namespace tmesh::bases
