// A picture as plain marks, which SVG and TikZ both render. Lengths are in points, with y upwards.
// They are the only floating-point numbers made from coordinates, and nothing is computed from
// them.
#pragma once

#include <tmesh/pictures.hpp>

#include <optional>
#include <string>
#include <vector>

namespace tmesh::pictures {

/// In the order of drawing. `bare` is an MIS, where strands take the place of MISs.
enum class Ink : std::uint8_t {
  moved,
  cross_cut,
  ray,
  bare,
  pass_1,
  pass_2,
  later_pass,
  cndc,
  core,
  boundary
};

struct Style {
  const char* name;
  const char* label;
  const char* colour;  // from the Okabe-Ito palette, which colour-blind readers can tell apart
  double width;
  std::vector<double> dashes;  // on, off, ...; in units of the line width
};

std::vector<Style> styles();

struct Position {
  double x, y;
};

struct Stroke {
  Position from, to;
  Ink ink;
  double weight = 1;                                // a factor on the style's width
  std::optional<std::size_t> piece = std::nullopt;  // of the explanation
};

struct Dot {
  Position at;
  bool filled;  // a multi-vertex
};

enum class Anchor : std::uint8_t { start, middle, end };

/// The text is ours, never the user's, and has letters, digits and "+-=/.,:;" only.
struct Label {
  Position at;
  std::string text;
  Anchor anchor;
  double size;
};

struct Scene {
  double width = 0;
  double bottom = 0;
  double top = 0;
  std::vector<Stroke> strokes;
  std::vector<Dot> dots;
  std::vector<Label> labels;
};

struct View {
  Rectangle window;
  bool even = false;  // the lines at equal distances
};

/// The window that the options ask for, or the whole mesh.
View view_of(const Mesh& mesh, const answers::Deletions& deletions, const Options& options);

Scene scene_of(const Mesh& mesh, const answers::Deletions& deletions, const View& view);

/// With `interactive`, each piece is an element of its own, for the page's script to find.
std::string to_svg(const Scene& scene, bool interactive = false);

}  // namespace tmesh::pictures
