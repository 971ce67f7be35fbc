// Combinations of B-splines that meet the boundary conditions, though their members do not.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/exact/fields.hpp"
#include "bases/exact/overlay.hpp"

namespace tmesh::bases {

/// They span all such, as far as the prime shows. The B-splines fit the mesh, are in the ranks of
/// the overlay, and have the smallest supports first.
std::vector<Function> truncated(const std::vector<Term>& bsplines, const Mesh& mesh,
                                const Overlay& overlay, Residues field, const Deadline& deadline);

}  // namespace tmesh::bases
