// A picture as plain marks, which SVG and TikZ both render. Lengths are in points, with y upwards.
// They are the only floating-point numbers made from coordinates, and nothing is computed from
// them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/explanation.hpp"
#include "cli/options.hpp"

namespace tmesh::cli {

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

/// The window that --window or --part asks for, or the whole mesh.
View view_of(const Explanation& explanation, const Options& options);

Scene picture(const Explanation& explanation, const View& view);

struct Panel {
  Mesh mesh;
  std::string caption;
};

/// Realizations of one mesh, with the lines marked on which any differs from the first. A large
/// mesh is cropped to the spans in `focus`.
Scene side_by_side(const std::vector<Panel>& panels, const std::vector<Span>& focus);

/// With `interactive`, each piece is an element of its own, for the page's script to find.
std::string to_svg(const Scene& scene, bool interactive = false);
std::string to_tikz(const Scene& scene, bool standalone);

}  // namespace tmesh::cli
