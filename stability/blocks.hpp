// Small parts within a large one.
//
// A block is what is left of a part when the polynomials on some strands are set to zero. Its
// solutions are solutions of the part, so where a block loses rank the part is likely to.
#pragma once

#include <vector>

#include "fast/core.hpp"
#include "mesh/generators/random.hpp"

namespace tmesh::stability {

/// Blocks from which no strand but one can be taken, each once. Those with the fewest columns to
/// spare come first, since they drop most easily. Bundles and lines are numbered as in the shape.
std::vector<fast::CorePart> small_blocks(const fast::Shape& shape, int tries, Random& random);

/// A block of a part, in the numbers of the part's mesh.
fast::CorePart within(const fast::CorePart& part, fast::CorePart block);

}  // namespace tmesh::stability
