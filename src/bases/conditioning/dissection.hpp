// Nested dissection, by the boxes of the supports.
#pragma once

#include <tmesh/functions.hpp>

namespace tmesh::bases {

/// An order of functions, none of them zero, in which their mass matrix has sparse factors.
std::vector<std::size_t> dissection(const std::vector<Function>& functions);

}  // namespace tmesh::bases
