// A picture as plain marks, which SVG and TikZ both render. Lengths are in points, with y upwards
// from a top at 0. They are floating-point numbers, and no result is computed from them.
#pragma once

#include <tmesh/pictures.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pictures/axis.hpp"

namespace tmesh::pictures {

/// In the order of drawing. `bare` is an MIS, where strands take the place of MISs.
enum class Ink : std::uint8_t {
  crop,
  horizontal_extension,
  vertical_extension,
  moved,
  line,
  ray,
  cross_cut,
  bare,
  pass_1,
  pass_2,
  later_pass,
  cndc,
  multiple,
  boundary,
  vanishing,
  knot,
  core,
  crossing,
  rise,
  fault
};

/// Every line is solid, so that the cells are always plain to see.
struct Style {
  const char* name;
  const char* label;
  std::uint32_t colour;
  double width;
};

Style style_of(Ink ink, bool plain);

struct Position {
  double x, y;
};

struct Stroke {
  Position from, to;
  Ink ink;
  double weight = 1;                                // a factor on the style's width
  std::optional<std::size_t> piece = std::nullopt;  // among the fates of the deletions
};

using Polygon = std::vector<Position>;

Polygon rectangle(Position low, Position high);

/// Polygons that do not overlap. Fills lie under all else, in their order.
struct Fill {
  std::vector<Polygon> polygons;
  std::uint32_t colour;
};

struct Dot {
  Position at;
  bool filled;  // a multi-vertex, or an anchor
};

enum class Anchor : std::uint8_t { start, middle, end };

/// In a formula, a letter with digits after it has them as its index, and ~ is "about".
enum class Font : std::uint8_t { formula, small, normal };

struct Label {
  Position at;
  std::string text;
  Anchor anchor;
  Font font;
};

constexpr double size_of(Font font) { return font == Font::normal ? 9 : 7; }

/// An estimate that is seldom too small.
double width_of(std::string_view text, Font font);

/// As it is, if it has at most `longest` characters, and otherwise rounded.
std::string short_text(const Rational& x, std::size_t longest = 7);

/// Where a window on a mesh lies in a scene.
struct Frame {
  ByDirection<Axis> axes;
  Position origin;
  ByDirection<double> size;
};

struct Scene {
  double width = 0;
  double height = 0;
  bool plain = false;
  std::vector<Fill> fills = {};
  std::vector<Stroke> strokes = {};
  std::vector<Dot> dots = {};
  std::vector<Label> labels = {};
  std::vector<Frame> frames = {};
  /// The mesh of the one frame, if the scene is a picture of that. TikZ can then be read back.
  std::optional<Mesh> mesh = std::nullopt;
  bool has_degree = true;

  /// A centred line of text below all that is there.
  void add_line(const std::string& text, Font font);

  /// Two strokes across each other, each so far from the point on both axes.
  void add_cross(Position at, double radius, Ink ink, double weight);

  /// Below all that is there: the inks and dots that occur, and then the remarks.
  void add_legend(const std::vector<std::string>& remarks,
                  const char* filled_dot = "on two interior segments");
};

/// With `interactive`, each piece is an element of its own, for the page's script to find.
std::string to_svg(const Scene& scene, bool interactive = false);

}  // namespace tmesh::pictures
