// B-splines that lie in the space, counted without any arithmetic.
#pragma once

#include <tmesh/deadline.hpp>

#include "fast/volumes/strands.hpp"
#include "mesh/volumes/planes.hpp"

namespace tmesh::fast::volumes {

/// Takes out columns that are the first cofactor of a B-spline in the space, and returns their
/// number. Those B-splines are independent, and the splines that are zero in these columns are a
/// complement of their span. Rule 2 then applies again.
std::int64_t drop_leads(const Volume& volume, const FacesByPlane& faces, Cofactors& cofactors,
                        const Deadline& deadline);

}  // namespace tmesh::fast::volumes
