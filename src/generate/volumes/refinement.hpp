// LR refinement of volumes: its B-splines, random insertions, and the candidates for shrinking.
#pragma once

#include "generate/walker.hpp"
#include "io/volumes/insertions.hpp"

namespace tmesh {

/// The LR B-splines of all the insertions. They do not depend on the order of the splits.
bases::VolumeFamily lr_bsplines_in_volume(const io::VolumeInsertions& insertions);

/// A random refinement with about so many cells. All its numbers are integers.
io::VolumeInsertions random_volume_insertions(ByAxis<int> degree, ByAxis<int> smoothness,
                                              std::int64_t cells, bool varies_multiplicity,
                                              Random& random);

/// Fewer rectangles, fewer knots and smaller numbers. In each list, every rectangle in its turn
/// still cuts only whole cells, and splits a B-spline.
std::vector<Candidate<io::VolumeInsertions>> simpler_volume_insertions(
    const io::VolumeInsertions& insertions);

}  // namespace tmesh
