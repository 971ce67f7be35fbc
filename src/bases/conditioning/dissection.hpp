// An order of the functions in which their mass matrix has sparse factors.
#pragma once

#include <tmesh/functions.hpp>

#include "mesh/rectangle_tree.hpp"

namespace tmesh::bases {

struct Arrangement {
  /// None of them is zero.
  explicit Arrangement(const std::vector<Function>& functions);

  RectangleTree supports;
  std::vector<std::size_t> order;
};

}  // namespace tmesh::bases
