// The mesh on whose cells each blending function of a T-spline is one polynomial.
#pragma once

#include <tmesh/control_mesh.hpp>

#include "mesh/draft.hpp"

namespace tmesh {

struct BezierLines {
  /// In index space, each with the multiplicity 1.
  Draft draft;
  /// Where each index line lies. Several may lie on one knot.
  Coordinates knots;
};

BezierLines bezier_lines(const TSpline& tspline);

}  // namespace tmesh
