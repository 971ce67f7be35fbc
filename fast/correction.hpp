// H0 from the coranks of the core parts.
#pragma once

#include <tmesh/deadline.hpp>

#include <cstdint>

#include "algebra/proved_rank.hpp"
#include "fast/core.hpp"

namespace tmesh::fast {

using IntegerCoordinates = ByDirection<std::vector<Integer>>;

/// The affine image of each axis that starts at 0 and has coprime integers. No corank changes.
IntegerCoordinates normalized(const Coordinates& coordinates);

/// The number of rows of the compact matrix, less its rank.
std::int64_t corank(const Shape& shape, const IntegerCoordinates& x,
                    Residue first_prime = default_prime);

struct RankOptions {
  Residue first_prime = default_prime;
  bool use_threads = true;  // their stacks would count against a memory cap
  Deadline deadline = {};   // looked at between parts
};

/// H0 of the realization with the given coordinates.
std::int64_t h0(const Reduction& reduction, const Coordinates& coordinates,
                const RankOptions& options = {});

}  // namespace tmesh::fast
