// One window on a mesh, placed in a scene.
#pragma once

#include <vector>

#include "mesh/segments.hpp"
#include "pictures/axis.hpp"
#include "pictures/scene.hpp"

namespace tmesh::pictures {

Rectangle bounds_of(const Mesh& mesh);

/// The part of a window that the mesh's box holds. Throws if there is none.
Rectangle clipped(const Rectangle& window, const Mesh& mesh);

/// The ranks that some spans take up.
Cell bounds_of(const std::vector<Span>& spans);

/// The ranks of the lines that show within some ranks, and of their four sides.
ByDirection<std::vector<Index>> lines_within(const Mesh& mesh, const Cell& window);

/// Axes whose stops are the sides of a window, and the lines of the mesh that show in it.
ByDirection<Axis> axes_for(const Rectangle& window, const std::optional<Mesh>& mesh,
                           bool even = false);

class Canvas {
 public:
  /// Its top left corner is at `corner`.
  Canvas(Scene& scene, const ByDirection<Axis>& axes, Position corner, ByDirection<double> size)
      : scene_(scene), axes_(axes), origin_{corner.x, corner.y - size.vertical}, size_(size) {
    scene.frames.push_back({axes, origin_, size});
  }

  const ByDirection<Axis>& axes() const { return axes_; }
  double offset(Direction d, const Rational& x) const { return size_[d] * axes_[d].share(x); }
  Position at(const Rational& s, const Rational& t) const;
  Position on_line(Direction d, const Rational& line, const Rational& along) const;
  bool shows(const Segment& segment) const;

  /// Lines thin out as they crowd.
  void fit_weight_to(std::size_t segments);
  double weight() const { return weight_; }

  /// The stroke, if the segment shows.
  Stroke* stroke(const Segment& segment, Ink ink);
  void fill(const std::vector<Rectangle>& rectangles, std::uint32_t colour);

  /// Draws all lines of a mesh alike, but for the boundary.
  void outline(const Mesh& mesh);

  /// Sets off the edges of the boundary on which splines vanish.
  void conditions(const Mesh& mesh);

  /// Marks the sides of the window at which the mesh goes on.
  void crop_marks(const Mesh& mesh);

  /// Sets off the edges whose order is not the mesh's default, each with its multiplicity.
  void multiplicities(const Mesh& mesh);
  void multiplicity(const Segment& segment, int count);

  struct Tick {
    Rational at;
    std::string text;
  };

  /// Labels below or left of the window, or on the far side. Returns those that would collide,
  /// and so are left out.
  std::vector<Tick> ticks(Direction d, const std::vector<Tick>& ticks, bool on_far_side = false);
  /// Labels the stops that are among the increasing `lines`, and so not the sides of a crop.
  void coordinate_ticks(const Coordinates& lines);

 private:
  Scene& scene_;
  const ByDirection<Axis>& axes_;
  Position origin_;
  ByDirection<double> size_;
  double weight_ = 1;
};

/// The room that `coordinate_ticks` needs on the left.
double tick_margin(const Axis& vertical);

/// "s4" at each of the given lines.
std::vector<Canvas::Tick> named_lines(const Mesh& mesh, Direction along,
                                      const std::vector<Index>& lines);

}  // namespace tmesh::pictures
