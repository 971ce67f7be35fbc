// Where the dimension rises as two lines move.
#pragma once

#include <tmesh/deadline.hpp>

#include "mesh/plane.hpp"

namespace tmesh::stability {

/// The names are such as "s3" and "t4". Throws InputError if a part that they meet is too large.
Plane plane_of(const Mesh& mesh, const std::array<std::string, 2>& names,
               const Deadline& deadline = {});

}  // namespace tmesh::stability
