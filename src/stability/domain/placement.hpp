// From a realization of one core part to one of the whole mesh.
#pragma once

#include <tmesh/stability.hpp>

#include <optional>

#include "stability/polynomials/number_field.hpp"

namespace tmesh::stability {

inline bool is_irrational(const Univariate& x) { return x.degree() > 0; }

/// Scales a part's point to the least integers that leave room for the other lines, of which there
/// are `counts` in all.
Point embedded(const Point& of_part, const fast::CorePart& part, ByDirection<Index> counts);
Point embedded(const Point& of_part, const fast::CorePart& part, const Mesh& mesh);

/// The affine image of a part's point whose first and last lines are where the mesh has them.
Point with_given_ends(Point of_part, const fast::CorePart& part, const Mesh& mesh);

/// The other lines stay where the mesh has them, unless the part's lines push them on. Nothing if
/// that would take one out of the region.
std::optional<Point> placed(const Point& of_part, const fast::CorePart& part, const Mesh& mesh,
                            const Region& region = {});

}  // namespace tmesh::stability
