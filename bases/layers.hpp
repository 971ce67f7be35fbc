// Where a spline may break. An edge of order r has the layers r+1, ..., m: the derivatives of those
// orders may jump across it. The sides of the box have every layer.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <vector>

namespace tmesh::bases {

class Layers {
 public:
  /// A maximal stretch of a line that has one layer.
  struct Run {
    Index line, from, to;
  };

  /// `box` is a mesh on a rectangle, and `ranks` renumbers its lines.
  Layers(const Mesh& box, const ByDirection<std::vector<Index>>& ranks);

  Degree degree() const { return degree_; }

  /// Sorted.
  const std::vector<Run>& runs(Direction d, int layer) const { return runs_[d][layer]; }

  /// The position among those of the run through a point, ends included.
  std::optional<std::size_t> find(Direction d, int layer, Index line, Index at) const;

  /// How far up from a point the line has the layer; the point itself, if not at all.
  Index reach(Direction d, int layer, Index line, Index at) const;

 private:
  Degree degree_;
  ByDirection<std::vector<std::vector<Run>>> runs_;
};

}  // namespace tmesh::bases
