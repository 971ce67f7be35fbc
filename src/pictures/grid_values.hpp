// The values of a function on a grid, in doubles, for its picture.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

namespace tmesh::pictures {

struct Values {
  std::vector<std::vector<double>> rows;  // one for each t
  Rational unit;                          // of which they are multiples
};

/// On a grid of increasing points, for a function of a ranked family.
Values values_on(const Coordinates& grid, const bases::Family& family,
                 const bases::Function& function);

}  // namespace tmesh::pictures
