// Small parts within a large one, and the matching from which they are found.
#pragma once

#include <vector>

#include "fast/core.hpp"
#include "support/random.hpp"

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

/// The square blocks of the Dulmage-Mendelsohn decomposition, the smallest first.
std::vector<fast::CorePart> square_blocks(const fast::Shape& shape);

/// Overdetermined blocks from which no strand but one can be taken, each once. Those with the
/// fewest columns to spare come first, since they drop most easily. Bundles and lines are numbered
/// as in the shape.
std::vector<fast::CorePart> small_blocks(const fast::Shape& shape, int tries, Random& random);

/// A block of a part, in the numbers of the part's mesh.
fast::CorePart within(const fast::CorePart& part, fast::CorePart block);

}  // namespace tmesh::stability
