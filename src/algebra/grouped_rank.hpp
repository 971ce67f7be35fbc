// The rank over Q of a large matrix with very many relations, most of them local.
#pragma once

#include <tmesh/deadline.hpp>

#include "algebra/primes.hpp"

namespace tmesh {

/// As `proved_rank`. It is quick if most relations among the rows lie within one of the groups,
/// each a list of increasing rows. The groups affect only the time.
Index proved_rank_by_groups(const IntegerMatrix& matrix,
                            const std::vector<std::vector<Index>>& groups,
                            const Deadline& deadline = {}, Residue first_prime = default_prime);

}  // namespace tmesh
