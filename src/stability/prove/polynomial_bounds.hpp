// Exact bounds on a polynomial over a box.
#pragma once

#include <vector>

#include "stability/polynomials/polynomial.hpp"

namespace tmesh::stability {

struct Ends {
  Integer low, high;
};

/// True only with a proof that p has no zero while each variable lies between its ends.
bool has_no_zero(const Polynomial& p, const std::vector<Ends>& box);

}  // namespace tmesh::stability
