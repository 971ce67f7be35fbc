// Small parts within a large one.
//
// A block is what is left of a part when the polynomials on some strands are set to zero, and
// others are left out that have a row for each of their crossings. The part has at least as many
// solutions, so where a block loses rank the part is likely to.
#pragma once

#include <vector>

#include "fast/core.hpp"
#include "support/random.hpp"

namespace tmesh::stability {

/// The square blocks of the Dulmage-Mendelsohn decomposition, the smallest first.
std::vector<fast::CorePart> square_blocks(const fast::Shape& shape);

/// Overdetermined blocks from which no strand but one can be taken, each once. Those with the
/// fewest columns to spare come first, since they drop most easily. Bundles and lines are numbered
/// as in the shape.
std::vector<fast::CorePart> small_blocks(const fast::Shape& shape, int tries, Random& random);

/// A block of a part, in the numbers of the part's mesh.
fast::CorePart within(const fast::CorePart& part, fast::CorePart block);

}  // namespace tmesh::stability
