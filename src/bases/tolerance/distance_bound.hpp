// A proved lower bound on the distance of a function from the space, from its jumps.
#pragma once

#include "bases/exact/extraction.hpp"

namespace tmesh::bases {

/// Proved: every spline of the mesh differs from the function by this much in some Bezier
/// coefficient. The search ends once that exceeds `enough`.
Rational distance_bound(const ExactForm& form, const Rational& enough, const Mesh& mesh,
                        const Overlay& overlay, const Tiling& tiling);

}  // namespace tmesh::bases
