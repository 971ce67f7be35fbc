#pragma once

#include <vector>

#include "fast/core.hpp"

namespace tmesh::stability {

bool has_single_layers(const fast::Shape& shape);

/// A largest matching of columns to rows of their own strands, for a shape with one layer on each
/// line.
struct Assignment {
  std::vector<std::vector<Index>> needs;  // the other strand of each column that a strand has
  /// Whether a strand is at a column that is left over, or is needed by one that is.
  std::vector<bool> overdetermined;
};

Assignment assign_crossings(const fast::Shape& shape);

}  // namespace tmesh::stability
