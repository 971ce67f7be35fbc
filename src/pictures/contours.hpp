// Filled contours of a function that is sampled on a grid.
#pragma once

#include <array>
#include <vector>

#include "pictures/scene.hpp"

namespace tmesh::pictures {

struct Samples {
  std::vector<double> x, y;                 // places in the scene, increasing
  std::vector<std::vector<double>> values;  // a row for each y
};

/// Where sign * value is at least the level.
std::vector<Polygon> region_above(const Samples& samples, double sign, double level);

/// Short pieces of the curves on which the sign changes.
std::vector<std::array<Position, 2>> zero_lines(const Samples& samples);

}  // namespace tmesh::pictures
