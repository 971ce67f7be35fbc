// The dimension as two lines move and all others stay.
#pragma once

#include <tmesh/mesh.hpp>

#include <array>
#include <string>
#include <vector>

namespace tmesh {

struct Plane {
  struct Line {
    std::string name;
    Rational low, given, high;
  };

  /// An irreducible curve. Its equation is sampled only to be drawn, at equal steps from low to
  /// high.
  struct Curve {
    std::int64_t dimension;                   // at almost all of its points
    std::vector<std::vector<double>> values;  // a row for each place of the second line
  };

  std::array<Line, 2> lines;
  /// 1 if the two are neighbours and the first must stay below the second, -1 if above, or else 0.
  int order = 0;
  std::int64_t given_dimension = 0, generic_dimension = 0;
  std::vector<Curve> curves = {};
  bool has_all_points = true;  // else the dimension may rise at single points off the curves
};

}  // namespace tmesh
