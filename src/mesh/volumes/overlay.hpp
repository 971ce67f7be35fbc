// The knots of functions laid over the faces of a volume. Both get ranks in one list of values for
// each axis.
#pragma once

#include <optional>

#include "mesh/volumes/planes.hpp"

namespace tmesh::bases {

class VolumeOverlay {
 public:
  /// Without a volume, the domain is a box around all the functions.
  VolumeOverlay(const std::optional<Volume>& volume, VolumeFamily given);

  /// The part of a term's support that lies in the domain, if that is not flat.
  std::optional<Block> support(const VolumeTerm& term) const;

  /// The parts of a window of a plane on which the derivative `layer` of a spline, extended by zero
  /// below the lower sides, cannot jump.
  std::vector<Cell> off_sheet(int across, Index plane, int layer, const Cell& window) const;

  /// Whether the volume has all the faces that a term's knots ask for. It then is a spline.
  bool fits(const VolumeTerm& term) const;

  VolumeFamily family;  // ranked, with the volume's coordinates among its values
  Block bounds{};

 private:
  ByAxis<int> degree_{};  // of the volume
  FacesByPlane faces_;
};

}  // namespace tmesh::bases
