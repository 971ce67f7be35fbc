// The picture of a T-spline: its control mesh in index space, with anchors and extensions.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "mesh/segments.hpp"
#include "pictures/canvas.hpp"

namespace tmesh::pictures {
namespace {

// The strips between two lines of one knot.
std::vector<Rectangle> strips_without_width(const ControlMesh& control, Direction d) {
  const std::vector<Rational>& x = control.lines.coordinates()[d];
  std::vector<Rectangle> strips;
  for (std::size_t k = 1; k < x.size(); ++k) {
    if (control.knots[d][k - 1] != control.knots[d][k]) continue;
    Rectangle& strip = strips.emplace_back(bounds_of(control.lines));
    (d == Direction::horizontal ? strip.s0 : strip.t0) = x[k - 1];
    (d == Direction::horizontal ? strip.s1 : strip.t1) = x[k];
  }
  return strips;
}

void paint_lines(const ControlMesh& control, Canvas& canvas) {
  const Mesh& lines = control.lines;
  auto [spans, vertical] = control.segments();
  spans.insert(spans.end(), vertical.begin(), vertical.end());
  std::erase_if(spans, [&](const Span& span) { return !canvas.shows(lines.segment(span)); });
  canvas.fit_weight_to(spans.size() / 2);
  for (const Span& span : spans) {
    const Index last = lines.topology().bounds().high(perpendicular(span.direction));
    canvas.stroke(lines.segment(span),
                  span.line == 0 || span.line == last ? Ink::boundary : Ink::line);
  }
  canvas.conditions(lines);
  canvas.crop_marks(lines);
}

void paint_tspline(const TSpline& tspline, Canvas& canvas, Scene& scene) {
  const auto& [lines, knots] = tspline.control;
  const auto place = [&, &x = lines.coordinates()](const Cell& c) -> std::optional<Position> {
    const Rational s = (x.horizontal[c.s0] + x.horizontal[c.s1]) / 2;
    const Rational t = (x.vertical[c.t0] + x.vertical[c.t1]) / 2;
    if (!canvas.axes().horizontal.shows(s) || !canvas.axes().vertical.shows(t)) return std::nullopt;
    return canvas.at(s, t);
  };
  paint_lines(tspline.control, canvas);
  canvas.coordinate_ticks(lines.coordinates());
  for (const Direction d : directions) {
    canvas.fill(strips_without_width(tspline.control, d), 0xEEEEEE);
    std::vector<Canvas::Tick> values;
    for (std::size_t k = 0; k < knots[d].size(); ++k)
      values.push_back({lines.coordinates()[d][k], short_text(knots[d][k])});
    canvas.ticks(d, values, true);
  }
  for (const auto& [span, junction] : tspline.extensions) {
    canvas.stroke(lines.segment(span), span.direction == Direction::horizontal
                                           ? Ink::horizontal_extension
                                           : Ink::vertical_extension);
  }
  for (const auto& [h, v] : tspline.crossings) {
    const Index s = tspline.extensions[v].span.line;
    const Index t = tspline.extensions[h].span.line;
    if (const auto at = place({s, t, s, t}))
      scene.add_cross(*at, 4 * canvas.weight(), Ink::crossing, canvas.weight());
  }
  constexpr double least_room = 6;  // between lines; in less, dots would hide them
  for (const Direction d : directions) {
    const std::vector<Rational>& stops = canvas.axes()[d].stops();
    if (canvas.offset(d, stops.back()) < least_room * static_cast<double>(stops.size())) return;
  }
  for (const Cell& anchor : tspline.anchors) {
    if (const auto at = place(anchor)) scene.dots.push_back({*at, true});
  }
}

}  // namespace

Picture draw(const TSpline& tspline, const Options& options) {
  const Mesh& lines = tspline.control.lines;
  if (options.part) throw InputError("the core and its parts are those of the Bezier mesh");
  const ByDirection<Axis> axes =
      axes_for(clipped(options.window.value_or(bounds_of(lines)), lines), lines, options.even);
  const double left = tick_margin(axes.vertical);
  const double right = tick_margin(Axis(tspline.control.knots.vertical, false)) + 2;
  const auto layout = [=, look = options.look](double width) {
    constexpr double top = 15;
    const double side = width - left - right;
    const double height = side / aspect_of(axes);
    Scene scene{width, top + height + 14, look.plain};
    Canvas canvas(scene, axes, {left, -top}, {side, height});
    paint_tspline(tspline, canvas, scene);
    if (!look.legend) return scene;
    const Degree degree = tspline.control.lines.degree();
    std::vector<std::string> remarks{
        fmt::format("degree ({}, {}), {}analysis-suitable", degree.m, degree.m_prime,
                    tspline.is_analysis_suitable() ? "" : "not "),
        "indices below and left, knots above and right", "shaded: between repeated knots"};
    if (const Boundary boundary = tspline.control.lines.boundary(); boundary.any())
      remarks.push_back("boundary orders " + to_string(Conditions{boundary}));
    if (scene.dots.empty()) remarks.emplace_back("a smaller window shows the anchors");
    scene.add_legend(remarks, "anchor");
    return scene;
  };
  return {layout,
          std::clamp(18.0 * static_cast<double>(axes.horizontal.stops().size()), 300.0, 900.0),
          options.look};
}

}  // namespace tmesh::pictures
