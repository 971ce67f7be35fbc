#include "mesh/volumes/planes.hpp"

namespace tmesh {

FacesByPlane::FacesByPlane(const std::vector<Face>& faces) {
  for (const int axis : axes) {
    std::vector<std::vector<Cell>> rectangles;
    for (const auto& [across, block, order] : faces) {
      if (across != axis) continue;
      const std::size_t plane = block.low[axis];
      rectangles.resize(std::max(rectangles.size(), plane + 1));
      planes_[axis].resize(rectangles.size());
      rectangles[plane].push_back(seen_along(axis, block));
      planes_[axis][plane].orders.push_back(order);
    }
    for (std::size_t k = 0; k < rectangles.size(); ++k)
      planes_[axis][k].faces = RectangleTree(std::move(rectangles[k]));
  }
}

std::vector<Cell> FacesByPlane::sheet(int across, Index plane, int layer,
                                      const Cell& window) const {
  std::vector<Cell> found;
  if (plane >= planes_[across].size()) return found;
  const auto& [faces, orders] = planes_[across][plane];
  for (const Index k : faces.meeting(window)) {
    if (orders[k] < layer) found.push_back(faces[k]);
  }
  return found;
}

// Faces do not overlap, so they cover the window if their parts in it add up to its area.
std::optional<int> FacesByPlane::order_on(int across, Index plane, const Cell& window) const {
  if (plane >= planes_[across].size()) return std::nullopt;
  const auto area_within = [&](const Cell& c) {
    return std::uint64_t{std::min(c.s1, window.s1) - std::max(c.s0, window.s0)} *
           (std::min(c.t1, window.t1) - std::max(c.t0, window.t0));
  };
  const auto& [faces, orders] = planes_[across][plane];
  std::uint64_t area = 0;
  int highest = -1;
  for (const Index k : faces.meeting(window)) {
    area += area_within(faces[k]);
    highest = std::max(highest, orders[k]);
  }
  return area == area_within(window) ? std::optional(highest) : std::nullopt;
}

}  // namespace tmesh
