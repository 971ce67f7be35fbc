// The faces of a volume, plane by plane, for questions about a window of one plane.
#pragma once

#include "mesh/rectangle_tree.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh {

class FacesByPlane {
 public:
  FacesByPlane() = default;
  explicit FacesByPlane(const std::vector<Face>& faces);

  /// Those faces of a plane that meet a window and have an order below `layer`.
  std::vector<Cell> sheet(int across, Index plane, int layer, const Cell& window) const;

  /// The highest order on a window, if faces cover all of it.
  std::optional<int> order_on(int across, Index plane, const Cell& window) const;

 private:
  struct Plane {
    RectangleTree faces;
    std::vector<int> orders;
  };

  ByAxis<std::vector<Plane>> planes_;
};

}  // namespace tmesh
