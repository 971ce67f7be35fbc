// A window on a mesh as a TikZ scope, in which a point has the mesh's own coordinates.
#pragma once

#include "pictures/scene.hpp"

namespace tmesh::pictures {

class TikzFrame {
 public:
  explicit TikzFrame(const Frame& frame);

  /// Those of the scope.
  std::string options() const;

  /// The ranks among the stops of two positions of the scene, if both lie on stops.
  std::optional<Cell> stops_at(Position from, Position to) const;
  std::string point(Index s, Index t) const;

  bool shows_all_of(const Mesh& mesh) const;

  /// The comments from which a reader gets what the lines do not show.
  std::string remarks(const Mesh& mesh, bool with_degree) const;

 private:
  struct Side {
    std::vector<Rational> stops;
    std::vector<double> places = {};  // in the scene
    std::vector<std::string> texts = {};
    bool is_own = true;  // or else the texts only stand for the stops
    double zero = 0, unit = 1;
  };

  static Side side_of(const Axis& axis, double origin, double size);

  ByDirection<Side> sides_;
};

}  // namespace tmesh::pictures
