#include "pictures/plane.hpp"

#include <fmt/format.h>

#include "pictures/canvas.hpp"
#include "pictures/contours.hpp"

namespace tmesh::pictures {
namespace {

// The two lines have the same range if they are neighbours, so the diagonal is where they meet.
void add_curve(const Plane::Curve& curve, int order, Position low, double side, Scene& scene) {
  Samples samples{.x = {}, .y = {}, .values = curve.values};
  const auto steps = static_cast<double>(curve.values.size() - 1);
  for (std::size_t k = 0; k < curve.values.size(); ++k) {
    samples.x.push_back(low.x + side * static_cast<double>(k) / steps);
    samples.y.push_back(low.y + side * static_cast<double>(k) / steps);
  }
  std::vector<std::array<Position, 2>> pieces = zero_lines(samples);
  std::erase_if(pieces, [&](const auto& piece) {
    return order * (piece[0].y - low.y - piece[0].x + low.x) < 0;
  });
  for (const auto& [from, to] : pieces) scene.strokes.push_back({from, to, Ink::rise});
  if (pieces.empty()) return;
  const auto [from, to] = pieces[pieces.size() / 3];
  const double right = from.x - low.x < side / 2 ? 1 : -1;
  const double up = (to.x - from.x) * (to.y - from.y) > 0 ? -right : right;
  scene.labels.push_back(
      {{from.x + 4 * right, std::clamp(from.y + 6 * up, low.y + 5, low.y + side - 5)},
       std::to_string(curve.dimension),
       right > 0 ? Anchor::start : Anchor::end,
       Font::formula});
}

Scene layout_of(const Plane& plane, const Look& look, double width) {
  const auto& [a, b] = plane.lines;
  const Coordinates stops{{a.low, a.given, a.high}, {b.low, b.given, b.high}};
  const ByDirection<Axis> axes{{stops.horizontal, false}, {stops.vertical, false}};
  constexpr double top = 14;
  const double left = tick_margin(axes.vertical);
  const double side = width - left - 22;
  Scene scene{width, top + side + 14, look.plain};
  Canvas canvas(scene, axes, {left, -top}, {side, side});
  const Position low = canvas.at(a.low, b.low);
  const Position high = canvas.at(a.high, b.high);
  std::vector remarks{fmt::format("off the curves it is {}", plane.generic_dimension)};
  if (plane.order != 0) {
    const Position corner = plane.order > 0 ? Position{high.x, low.y} : Position{low.x, high.y};
    scene.fills.push_back({{{low, corner, high}}, 0xE4E4E4});
    remarks.emplace_back("grey: the lines would pass each other");
  }
  for (const Direction d : directions) {
    for (const Rational& line : {stops[perpendicular(d)].front(), stops[perpendicular(d)].back()})
      canvas.stroke({d, line, stops[d].front(), stops[d].back()}, Ink::boundary);
  }
  canvas.coordinate_ticks(stops);
  scene.labels.push_back({{high.x + 5, low.y}, a.name, Anchor::start, Font::formula});
  scene.labels.push_back({{low.x, high.y + 8}, b.name, Anchor::middle, Font::formula});
  const std::size_t before = scene.strokes.size();
  for (const Plane::Curve& curve : plane.curves) add_curve(curve, plane.order, low, side, scene);
  if (scene.strokes.size() == before)
    remarks.front() = fmt::format("no curve in view: elsewhere it is {}", plane.generic_dimension);
  if (!plane.has_all_points) remarks.emplace_back("single points where it rises are not shown");
  scene.dots.push_back({canvas.at(a.given, b.given), true});
  const std::string given = fmt::format("as given, the dimension is {}", plane.given_dimension);
  if (look.legend) scene.add_legend(remarks, given.c_str());
  return scene;
}

}  // namespace

Picture draw(const Plane& plane, const Look& look) {
  return {[=](double width) { return layout_of(plane, look, width); }, 260, look};
}

}  // namespace tmesh::pictures
