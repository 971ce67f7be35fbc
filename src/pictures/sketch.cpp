#include "pictures/sketch.hpp"

#include <fmt/format.h>

#include "mesh/draft.hpp"
#include "pictures/canvas.hpp"

namespace tmesh::pictures {
namespace {

constexpr std::size_t most_faults = 200;

void add_sides(const Cell& cell, std::vector<Span>& spans) {
  for (const Direction d : directions) {
    for (const Index line : {cell.low(perpendicular(d)), cell.high(perpendicular(d))})
      spans.push_back({d, line, cell.low(d), cell.high(d)});
  }
}

void mark(const Fault& fault, const Coordinates& x, Canvas& canvas, Scene& scene) {
  const auto [s0, t0, s1, t1] = fault.place;
  const Rectangle place{x.horizontal[s0], x.vertical[t0], x.horizontal[s1], x.vertical[t1]};
  const ByDirection<Axis>& axes = canvas.axes();
  if (s0 < s1) canvas.fill({place}, 0xF2CFB3);
  const Rational s = (place.s0 + place.s1) / 2;
  const Rational t = (place.t0 + place.t1) / 2;
  if (!axes.horizontal.shows(s) || !axes.vertical.shows(t)) return;
  const Position at = canvas.at(s, t);
  scene.add_cross(at, 3, Ink::fault, 0.5);
  if (fault.source > 0)
    scene.labels.push_back(
        {{at.x + 5, at.y + 6}, fmt::format("line {}", fault.source), Anchor::start, Font::small});
}

Picture of_draft(const Draft& draft, const std::vector<Fault>& faults, const std::string& remark,
                 const Options& options, const std::optional<Mesh>& mesh = std::nullopt) {
  Coordinates stops = draft.values;
  if (const auto& w = options.window) stops = {{w->s0, w->s1}, {w->t0, w->t1}};
  for (const Direction d : directions) {
    if (stops[d].empty()) stops[d] = {0};
    if (stops[d].size() == 1) stops[d].emplace_back(stops[d][0] + 1);
    for (const Rational& x : options.window ? draft.values[d] : std::vector<Rational>()) {
      if (stops[d][0] < x && x < stops[d][1]) stops[d].push_back(x);
    }
  }
  const ByDirection<Axis> axes{{stops.horizontal, options.even}, {stops.vertical, options.even}};
  std::vector<Span> spans;
  if (draft.box) add_sides(*draft.box, spans);
  const std::size_t sides = spans.size();
  for (const Cell& cell : draft.cells) add_sides(cell, spans);
  for (const DraftSegment& segment : draft.segments) spans.push_back(segment.span);

  const auto layout = [=, x = draft.values, look = options.look](double width) {
    const double left = tick_margin(axes.vertical);
    const double side = width - left - 34;
    const double height = side / aspect_of(axes);
    Scene scene{.width = width,
                .height = height + 27,
                .plain = look.plain,
                .mesh = mesh,
                .has_degree = false};
    Canvas canvas(scene, axes, {left, -13}, {side, height});
    canvas.fit_weight_to(spans.size() / 4);
    for (std::size_t k = 0; k < spans.size(); ++k) {
      const auto [d, line, from, to] = spans[k];
      canvas.stroke({d, x[perpendicular(d)][line], x[d][from], x[d][to]},
                    k < sides ? Ink::boundary : Ink::line);
    }
    for (const Fault& fault : faults) mark(fault, x, canvas, scene);
    canvas.coordinate_ticks(x);
    if (look.legend) scene.add_legend({remark});
    return scene;
  };
  return {layout, std::clamp(14.0 * static_cast<double>(stops.horizontal.size()), 280.0, 900.0),
          options.look};
}

}  // namespace

Picture sketch(const Mesh& mesh, const Options& options) {
  Draft draft;
  draft.values = mesh.coordinates();
  for (const MaximalSegment& rho : maximal_segments(mesh.topology()))
    draft.segments.push_back({rho.span});
  if (mesh.topology().is_rectangle())
    draft.box = {0, 0, static_cast<Index>(mesh.s().size() - 1),
                 static_cast<Index>(mesh.t().size() - 1)};
  const std::string conditions =
      mesh.has_conditions() ? "; boundary orders: " + to_string(mesh.conditions()) : "";
  return of_draft(draft, {}, "no degree was given" + conditions, options, mesh);
}

Sketch sketch(const InputError& error, const Options& options) {
  Draft draft = *error.draft();
  const bool is_boxed = draft.box.has_value();
  if (!is_boxed && draft.cells.empty() && !draft.segments.empty()) {
    draft.box = {0, 0, static_cast<Index>(draft.values.horizontal.size() - 1),
                 static_cast<Index>(draft.values.vertical.size() - 1)};
  }
  const std::vector<Fault> faults = faults_of(draft, most_faults);
  if (!is_boxed) draft.box.reset();
  std::vector<InputError> errors{error};
  // A placement error is the first fault on its line.
  bool is_to_come = error.kind() == InputError::Kind::placement;
  for (const Fault& fault : faults) {
    if (fault.source != error.line() || !std::exchange(is_to_come, false))
      errors.push_back(fault.error());
  }
  if (faults.size() == most_faults)
    errors.emplace_back(fmt::format("the search ended at {} faults", most_faults));
  return {
      of_draft(draft, faults, "this is no T-mesh; each fault names its line in the file", options),
      errors};
}

}  // namespace tmesh::pictures
