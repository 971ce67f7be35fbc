// How far from the space a function is at least, as its jumps show.
#pragma once

#include "bases/exact/extraction.hpp"

namespace tmesh::bases {

/// Proved: every spline of the mesh differs from the function by this much in some Bezier
/// coefficient. The search ends once that exceeds `enough`.
Rational separation(const ExactForm& form, const Rational& enough, const Mesh& mesh,
                    const Overlay& overlay, const Tiling& tiling);

}  // namespace tmesh::bases
