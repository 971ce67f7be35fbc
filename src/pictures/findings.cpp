#include "pictures/findings.hpp"

#include <fmt/format.h>

#include "bases/exact/tiling.hpp"
#include "mesh/draft.hpp"
#include "pictures/canvas.hpp"
#include "pictures/grid.hpp"

namespace tmesh::pictures {
namespace {

std::optional<Mesh> mesh_of_knots(const bases::Family& family) {
  const bases::Overlay overlay(std::nullopt, family);
  const bases::Tiling tiling(std::nullopt, overlay, {});
  Draft draft;
  draft.values = overlay.family.values;
  for (Index k = 0; k < tiling.tiles.size(); ++k) draft.cells.push_back(tiling.tiles[k]);
  return draft.cells.empty() ? std::nullopt : std::optional(Mesh(std::move(draft)));
}

}  // namespace

Picture draw(const std::optional<Mesh>& given, const bases::Family& family,
             const Refutation& found) {
  const Mesh mesh = given ? *given : mesh_of_knots(family).value();
  const ByDirection<Axis> axes = axes_for(bounds_of(mesh), mesh);
  const auto layout = [=](double width) {
    const double left = tick_margin(axes.vertical);
    const double side = width - left - 12;
    const double height = side / aspect_of(axes);
    Scene scene{width, height + 20};
    Canvas canvas(scene, axes, {left, -6}, {side, height});
    canvas.fill(found.cells, 0xF2CFB3);
    canvas.outline(mesh);
    canvas.multiplicities(mesh);
    canvas.coordinate_ticks(mesh.coordinates());
    scene.add_line(found.caption, Font::small);
    if (const auto& point = found.point) {
      scene.add_line(fmt::format("The dot is at about ({}, {}), where the value is about {}.",
                                 short_text(point->s, 8), short_text(point->t, 8),
                                 short_text(point->value, 19)),
                     Font::small);
    }
    scene.add_legend({});
    if (found.point) scene.dots.push_back({canvas.at(found.point->s, found.point->t), true});
    return scene;
  };
  return {layout, 380, {}};
}

Picture beside_lines(const Mesh& mesh, const std::vector<Segment>& lines,
                     const std::optional<Segment>& difference) {
  Coordinates stops = mesh.coordinates();
  for (const Segment& line : lines) stops[perpendicular(line.direction)].push_back(line.at);
  const ByDirection<Axis> axes{Axis::legible(stops.horizontal), Axis::legible(stops.vertical)};
  const auto layout = [=](double width) {
    const double left = tick_margin(axes.vertical);
    const double side = width / 2 - left - 14;
    Scene scene{width, side + 32};
    for (const bool asked : {true, false}) {
      const Position corner{(asked ? 0 : width / 2) + left, -18};
      Canvas canvas(scene, axes, corner, {side, side});
      scene.labels.push_back({{corner.x + side / 2, -7},
                              asked ? "asked for" : "the program's",
                              Anchor::middle,
                              Font::normal});
      canvas.coordinate_ticks({axes.horizontal.stops(), axes.vertical.stops()});
      if (asked) {
        canvas.outline(mesh);
        canvas.multiplicities(mesh);
        if (difference) canvas.stroke(*difference, Ink::fault);
        continue;
      }
      for (const Segment& line : lines) {
        const Direction d = line.direction;
        const std::vector<Rational>& sides = axes[perpendicular(d)].stops();
        const bool is_side = line.at == sides.front() || line.at == sides.back();
        canvas.stroke(line, is_side ? Ink::boundary : Ink::line);
        if (!is_side && line.order != mesh.smoothness().across(d))
          canvas.multiplicity(line, mesh.degree().across(d) - line.order.value());
      }
    }
    const bool to_scale = !axes.horizontal.is_even() && !axes.vertical.is_even();
    scene.add_legend(to_scale ? std::vector<std::string>()
                              : std::vector<std::string>{"not to scale"});
    return scene;
  };
  return {layout, 460, {}};
}

Picture meshes(const std::vector<Panel>& panels, const Look& look) {
  const Grid grid = grid_for(panels.size());
  const auto layout = [=](double width) {
    Scene scene{width, 0, look.plain};
    grid.lay_out(
        1, Font::small, scene, [&](std::size_t k, Position corner, ByDirection<double> size) {
          const ByDirection<Axis> axes = axes_for(bounds_of(panels[k].mesh), panels[k].mesh);
          Canvas(scene, axes, corner, size).outline(panels[k].mesh);
          return panels[k].caption;
        });
    return scene;
  };
  return {layout, 220 * static_cast<double>(grid.columns), look};
}

std::vector<std::pair<std::string, Picture>> refutations(const std::optional<Mesh>& mesh,
                                                         const bases::Family& functions,
                                                         const bases::Properties& found) {
  std::vector<std::pair<std::string, Picture>> all;
  const auto add_picture = [&](const char* key, const Refutation& what) {
    all.emplace_back(key, draw(mesh, functions, what));
  };
  if (found.sum)
    add_picture("unity",
                {"On the shaded cells, the functions do not sum to 1.", found.not_one, found.sum});
  if (found.negative) {
    const auto& [k, point] = *found.negative;
    const bases::Family one =
        bases::in_bezier_form(mesh, {functions.degree, functions.values, {functions.functions[k]}});
    const auto& [s, t] = one.values;
    std::vector<Rectangle> cells;
    for (const auto& [c, bezier] : one.functions[0].pieces)
      cells.push_back({s[c.s0], t[c.t0], s[c.s1], t[c.t1]});
    add_picture("negative",
                {fmt::format("Function {}, whose support is shaded, has negative values.", k),
                 cells, point});
  }
  if (!found.overloaded.empty()) {
    add_picture("overloaded",
                {"On each shaded cell, the functions that are not zero there are dependent.",
                 found.overloaded});
  }
  return all;
}

}  // namespace tmesh::pictures
