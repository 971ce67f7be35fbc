// Marching squares. Each square of the grid keeps the corners that reach the level, and the points
// of its sides at which linear interpolation crosses it.
#include "pictures/contours.hpp"

#include <algorithm>
#include <array>

namespace tmesh::pictures {
namespace {

std::optional<Position> zero_on_side(const Polygon& square, const std::array<double, 4>& height,
                                     std::size_t k) {
  const std::size_t next = (k + 1) % 4;
  if ((height[k] >= 0) == (height[next] >= 0)) return std::nullopt;
  const double w = height[k] / (height[k] - height[next]);
  return Position{square[k].x + w * (square[next].x - square[k].x),
                  square[k].y + w * (square[next].y - square[k].y)};
}

}  // namespace

std::vector<std::array<Position, 2>> zero_lines(const Samples& samples) {
  const auto& [x, y, values] = samples;
  std::vector<std::array<Position, 2>> pieces;
  for (std::size_t b = 0; b + 1 < y.size(); ++b) {
    for (std::size_t a = 0; a + 1 < x.size(); ++a) {
      const Polygon square = rectangle({x[a], y[b]}, {x[a + 1], y[b + 1]});
      const std::array height{values[b][a], values[b][a + 1], values[b + 1][a + 1],
                              values[b + 1][a]};
      Polygon ends;
      for (std::size_t k = 0; k < 4; ++k) {
        if (const auto zero = zero_on_side(square, height, k)) ends.push_back(*zero);
      }
      for (std::size_t k = 0; k < ends.size(); k += 2) pieces.push_back({ends[k], ends[k + 1]});
    }
  }
  return pieces;
}

// Whole squares that follow each other in a row make one rectangle.
std::vector<Polygon> region_above(const Samples& samples, double sign, double level) {
  const auto& [x, y, values] = samples;
  std::vector<Polygon> region;
  for (std::size_t b = 0; b + 1 < y.size(); ++b) {
    bool in_run = false;
    for (std::size_t a = 0; a + 1 < x.size(); ++a) {
      const Polygon square = rectangle({x[a], y[b]}, {x[a + 1], y[b + 1]});
      std::array height{values[b][a], values[b][a + 1], values[b + 1][a + 1], values[b + 1][a]};
      for (double& h : height) h = sign * h - level;
      const bool is_whole = std::ranges::min(height) >= 0;
      if (std::exchange(in_run, is_whole) && is_whole) {
        region.back()[1].x = region.back()[2].x = x[a + 1];
        continue;
      }
      Polygon part;
      for (std::size_t k = 0; k < 4; ++k) {
        if (height[k] >= 0) part.push_back(square[k]);
        if (const auto zero = zero_on_side(square, height, k)) part.push_back(*zero);
      }
      if (!part.empty()) region.push_back(std::move(part));
    }
  }
  return region;
}

}  // namespace tmesh::pictures
