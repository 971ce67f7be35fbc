// The plane of the coordinates of two lines, with the curves on which the dimension rises.
#pragma once

#include <tmesh/pictures.hpp>

#include "mesh/plane.hpp"

namespace tmesh::pictures {

Picture draw(const Plane& plane, const Look& look);

}  // namespace tmesh::pictures
