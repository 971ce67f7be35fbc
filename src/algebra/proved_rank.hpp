// The rank over Q of a sparse integer matrix.
#pragma once

#include "algebra/primes.hpp"

namespace tmesh {

/// The rank modulo a prime is a lower bound; it is returned once an upper bound meets it. The
/// primes from `first_prime` (below 2^31) upwards are tried in turn, so luck affects only the time.
Index proved_rank(const IntegerMatrix& matrix, Residue first_prime = default_prime);

/// The same, but it looks for relations among the rows first, even if they outnumber the columns.
Index proved_row_rank(const IntegerMatrix& matrix, Residue first_prime = default_prime);

}  // namespace tmesh
