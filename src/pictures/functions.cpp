// Pictures of functions over a mesh: one function or a gallery as filled contours, and a relation
// as the supports of its members.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "bases/exact/tiling.hpp"
#include "mesh/gaps.hpp"
#include "pictures/canvas.hpp"
#include "pictures/contours.hpp"
#include "pictures/grid.hpp"
#include "pictures/grid_values.hpp"

namespace tmesh::pictures {
namespace {

using bases::Family;
using bases::Function;

constexpr int levels = 8;
constexpr const char* about_grey = "grey: in the support, but small";

// From white to red for a positive sign, and to blue for a negative one.
std::uint32_t tint(double sign, double depth, bool plain) {
  const std::uint32_t full = plain      ? (sign > 0 ? 0x444444 : 0xAAAAAA)
                             : sign > 0 ? 0xD55E00
                                        : 0x0072B2;
  std::uint32_t colour = 0;
  for (const int shift : {16, 8, 0}) {
    colour |= static_cast<std::uint32_t>(std::lround(255 - depth * (255 - (full >> shift & 0xFF))))
              << shift;
  }
  return colour;
}

std::vector<Cell> cells_of(const Function& function) {
  std::vector<Cell> cells;
  bases::for_each_part(function, [&](const Cell& cell, const auto&) { cells.push_back(cell); });
  return cells;
}

// The functions that a picture shows, as a ranked family.
Family chosen(const Family& family, const std::vector<std::size_t>& functions) {
  Family some{family.degree, family.values, {}};
  for (const std::size_t k : functions) {
    if (k >= family.functions.size()) {
      throw InputError(fmt::format("there is no function {}: they are {}, numbered from 0", k,
                                   family.functions.size()));
    }
    some.functions.push_back(family.functions[k]);
  }
  return ranked(std::move(some));
}

// Terms may cancel, as in a truncation, and then only the pieces show where a function is not zero.
Family with_true_supports(Family some, const Mesh& mesh) {
  const auto is_sum = [](const Function& f) {
    return !f.terms.empty() && f.terms.size() + f.pieces.size() > 1;
  };
  return std::ranges::any_of(some.functions, is_sum) ? bases::in_bezier_form(mesh, some) : some;
}

// The supports of some functions with a margin, as far as the mesh goes.
Rectangle surroundings(const std::vector<Function>& functions, const Family& family,
                       const std::optional<Mesh>& mesh) {
  Function corners;
  for (const Function& function : functions) {
    if (const auto cell = bases::support(function)) corners.pieces.push_back({*cell, {}});
  }
  Rectangle all = mesh ? bounds_of(*mesh) : Rectangle{0, 0, 1, 1};
  if (corners.pieces.empty()) return all;
  const auto [s0, t0, s1, t1] = rectangle_of(bases::support(corners).value(), family.values);
  Rectangle wider{s0 - (s1 - s0) / 8, t0 - (t1 - t0) / 8, s1 + (s1 - s0) / 8, t1 + (t1 - t0) / 8};
  if (!mesh) return wider;
  if (s0 >= all.s1 || all.s0 >= s1 || t0 >= all.t1 || all.t0 >= t1) return all;
  // A side of the domain within twice the margin is taken in too.
  const auto side = [](const Rational& edge, const Rational& margin, const Rational& end) {
    return abs(end - edge) <= 2 * abs(margin - edge) ? end : margin;
  };
  return clipped({side(s0, wider.s0, all.s0), side(t0, wider.t0, all.t0),
                  side(s1, wider.s1, all.s1), side(t1, wider.t1, all.t1)},
                 *mesh);
}

void cover_holes(const Mesh& mesh, Canvas& canvas) {
  std::vector<Rectangle> gaps;
  for (const Cell& gap : gaps_of(mesh)) gaps.push_back(rectangle_of(gap, mesh.coordinates()));
  canvas.fill(gaps, 0xFFFFFF);
}

// About `count` points, and one on each side of a line, across which a function may jump.
std::vector<Rational> sample_points(const Axis& axis, int count) {
  const std::vector<Rational>& stops = axis.stops();
  const std::size_t step = 1 + stops.size() / count;
  std::vector<Rational> points;
  for (std::size_t k = 0; k + 1 < stops.size(); k += step) {
    const Rational& end = stops[std::min(k + step, stops.size() - 1)];
    const int parts = 1 + static_cast<int>(count * (axis.share(end) - axis.share(stops[k])));
    const Rational gap = (end - stops[k]) / parts;
    for (int q = 0; q < parts; ++q) points.emplace_back(stops[k] + q * gap);
    points.emplace_back(end - gap / 256);
  }
  return points;
}

// Returns the largest size of a value.
Rational paint_values(const Mesh& mesh, const Family& family, const Function& function, int detail,
                      Canvas& canvas, Scene& scene) {
  const Coordinates grid{sample_points(canvas.axes().horizontal, detail),
                         sample_points(canvas.axes().vertical, detail)};
  auto [rows, unit] = values_on(grid, family, function);
  Samples samples{{}, {}, std::move(rows)};
  for (const Rational& s : grid.horizontal) samples.x.push_back(canvas.at(s, grid.vertical[0]).x);
  for (const Rational& t : grid.vertical) samples.y.push_back(canvas.at(grid.horizontal[0], t).y);
  double largest = 0;
  for (const std::vector<double>& row : samples.values) {
    for (const double value : row) largest = std::max(largest, std::abs(value));
  }
  std::vector<Rectangle> support;
  for (const Cell& cell : cells_of(function)) support.push_back(rectangle_of(cell, family.values));
  canvas.fill(support, 0xF1F1F1);
  for (const double sign : {1.0, -1.0}) {
    for (int level = 0; level < levels && largest > 0; ++level) {
      std::vector<Polygon> region =
          region_above(samples, sign, largest * std::max(0.1, 1.0 * level) / levels);
      if (!region.empty())
        scene.fills.push_back({std::move(region), tint(sign, (level + 1.0) / levels, scene.plain)});
    }
  }
  cover_holes(mesh, canvas);
  canvas.outline(mesh);
  canvas.multiplicities(mesh);
  return unit * largest;
}

void add_colour_bar(const Rational& largest, Scene& scene) {
  const double step = std::min(8.0, scene.width / 40);
  const double middle = scene.width / 2;
  const double y = -scene.height - 7;
  for (const double sign : {1.0, -1.0}) {
    for (int level = 0; level < levels; ++level) {
      scene.fills.push_back({{rectangle({middle + sign * step * level, y - 3},
                                        {middle + sign * step * (level + 1), y + 3})},
                             tint(sign, (level + 1.0) / levels, scene.plain)});
    }
    scene.labels.push_back({{middle + sign * (step * levels + 3), y},
                            (sign > 0 ? "" : "-") + short_text(largest, 5),
                            sign > 0 ? Anchor::start : Anchor::end,
                            Font::formula});
  }
  scene.height += 14;
}

void paint_knot_lines(const Function& function, const Coordinates& x, Ink ink, Canvas& canvas) {
  for (const bases::Term& term : function.terms) {
    for (const Direction d : directions) {
      const std::vector<Index>& lines = term.knots[perpendicular(d)];
      for (const Index line : lines) {
        Stroke* drawn = canvas.stroke(
            {d, x[perpendicular(d)][line], x[d][term.knots[d].front()], x[d][term.knots[d].back()]},
            ink);
        if (drawn != nullptr && ink == Ink::knot)
          drawn->weight *= static_cast<double>(std::ranges::count(lines, line));
      }
    }
  }
}

// If the coefficients are long, they are shown divided by the largest.
std::vector<std::string> summand_texts(const bases::Relation& relation) {
  Rational largest = 1;
  for (const bases::Summand& s : relation)
    largest = std::max<Rational>(largest, abs(s.coefficient));
  const Rational unit = largest < 10'000'000 ? 1 : largest;
  std::vector<std::string> texts;
  for (const auto& [k, c] : relation) {
    const std::string size = short_text(abs(c) / unit);
    texts.push_back(fmt::format("{}{} f{}", c < 0 ? '-' : '+', size == "1" ? "" : " " + size, k));
  }
  return texts;
}

}  // namespace

Picture draw(const Mesh& mesh, const Family& family, std::size_t k, const Options& options) {
  if (options.part)
    throw InputError("a function is shown around its support or in a window, not by a part");
  const Family one = with_true_supports(chosen(family, {k}), mesh);
  const Rectangle window =
      options.window ? clipped(*options.window, mesh) : surroundings(one.functions, one, mesh);
  const ByDirection<Axis> axes = axes_for(window, mesh, options.even);
  const auto layout = [=, look = options.look](double width) {
    const double left = tick_margin(axes.vertical);
    const double side = width - left - 12;
    const double height = side / aspect_of(axes);
    Scene scene{width, height + 20, look.plain};
    Canvas canvas(scene, axes, {left, -6}, {side, height});
    const Rational largest = paint_values(mesh, one, one.functions[0], 60, canvas, scene);
    canvas.coordinate_ticks(mesh.coordinates());
    if (!look.legend) return scene;
    add_colour_bar(largest, scene);
    scene.add_legend({about_grey});
    return scene;
  };
  return {layout, 260, options.look};
}

Picture gallery(const Mesh& mesh, const Family& family, const std::vector<std::size_t>& functions,
                const Look& look) {
  const Family some = with_true_supports(chosen(family, functions), mesh);
  const Grid grid = grid_for(functions.size());
  const auto layout = [=, count = family.functions.size()](double width) {
    Scene scene{width, 0, look.plain};
    grid.lay_out(
        1, Font::formula, scene, [&](std::size_t k, Position corner, ByDirection<double> size) {
          const ByDirection<Axis> axes =
              axes_for(surroundings({some.functions[k]}, some, mesh), mesh);
          Canvas canvas(scene, axes, corner, size);
          paint_values(mesh, some, some.functions[k], 36, canvas, scene);
          const Rectangle r =
              rectangle_of(bases::support(some.functions[k]).value_or(Cell{}), some.values);
          return fmt::format("f{}: [{}, {}] x [{}, {}]", functions[k], short_text(r.s0, 6),
                             short_text(r.s1, 6), short_text(r.t0, 6), short_text(r.t1, 6));
        });
    if (!look.legend) return scene;
    scene.add_legend(
        {about_grey, fmt::format("shown: {} of {} functions", functions.size(), count)});
    return scene;
  };
  return {layout, 190 * static_cast<double>(grid.columns), look};
}

Picture draw(const std::optional<Mesh>& mesh, const Family& family, const bases::Relation& relation,
             const Look& look) {
  constexpr std::size_t most_panels = 32;
  std::vector<std::size_t> members;
  for (const bases::Summand& summand : relation) members.push_back(summand.function);
  const Family some = chosen(family, members);
  const Rectangle window = surroundings(some.functions, some, mesh);
  const ByDirection<Axis> true_axes = axes_for(window, mesh);
  const ByDirection<Axis> axes{Axis::legible(true_axes.horizontal.stops()),
                               Axis::legible(true_axes.vertical.stops())};
  const Grid grid = grid_for(std::min(members.size(), most_panels));
  const auto layout = [=, texts = summand_texts(relation)](double width) {
    Scene scene{width, 0, look.plain};
    grid.lay_out(aspect_of(axes), Font::formula, scene,
                 [&](std::size_t k, Position corner, ByDirection<double> size) {
                   Canvas canvas(scene, axes, corner, size);
                   for (const Cell& cell : cells_of(some.functions[k])) {
                     canvas.fill({rectangle_of(cell, some.values)},
                                 tint(sgn(relation[k].coefficient), 0.4, look.plain));
                   }
                   if (mesh) {
                     cover_holes(*mesh, canvas);
                     canvas.outline(*mesh);
                     canvas.multiplicities(*mesh);
                   } else {
                     for (const Function& other : some.functions)
                       paint_knot_lines(other, some.values, Ink::line, canvas);
                   }
                   paint_knot_lines(some.functions[k], some.values, Ink::knot, canvas);
                   return texts[k];
                 });
    if (!look.legend) return scene;
    const auto is_whole = [](const bases::Summand& x) { return x.coefficient.get_den() == 1; };
    const char* sum = std::ranges::all_of(relation, is_whole) ? "sum" : "nearly sum";
    scene.add_line(
        members.size() > grid.count
            ? fmt::format("These and {} more {} to zero.", members.size() - grid.count, sum)
            : fmt::format("These {} to zero. Bold lines are knots, bolder if multiple.", sum),
        Font::small);
    scene.add_line(
        fmt::format("Each panel shows [{}, {}] x [{}, {}]{}.", short_text(window.s0),
                    short_text(window.s1), short_text(window.t0), short_text(window.t1),
                    axes.horizontal.is_even() || axes.vertical.is_even() ? ", not to scale" : ""),
        Font::small);
    scene.add_legend({});
    return scene;
  };
  return {layout, std::max(240.0, 130 * static_cast<double>(grid.columns)), look};
}

}  // namespace tmesh::pictures
