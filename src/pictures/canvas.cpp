#include "pictures/canvas.hpp"

#include <algorithm>
#include <cmath>

namespace tmesh::pictures {

Rectangle bounds_of(const Mesh& mesh) {
  return {mesh.s().front(), mesh.t().front(), mesh.s().back(), mesh.t().back()};
}

Rectangle clipped(const Rectangle& window, const Mesh& mesh) {
  const Rectangle all = bounds_of(mesh);
  Rectangle both{std::max(window.s0, all.s0), std::max(window.t0, all.t0),
                 std::min(window.s1, all.s1), std::min(window.t1, all.t1)};
  if (both.s0 >= both.s1 || both.t0 >= both.t1)
    throw InputError("the window holds no part of the mesh");
  return both;
}

Cell bounds_of(const std::vector<Span>& spans) {
  constexpr Index most = ~Index{0};
  Cell box{most, most, 0, 0};
  for (const auto& [d, line, from, to] : spans) {
    const Direction across = perpendicular(d);
    box.low(d) = std::min(box.low(d), from);
    box.high(d) = std::max(box.high(d), to);
    box.low(across) = std::min(box.low(across), line);
    box.high(across) = std::max(box.high(across), line);
  }
  return box;
}

ByDirection<std::vector<Index>> lines_within(const Mesh& mesh, const Cell& window) {
  ByDirection<std::vector<Index>> lines;
  for (const Direction d : directions) lines[d] = {window.low(d)};
  for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
    const auto [d, line, from, to] = rho.span;
    const Direction p = perpendicular(d);
    if (line > lines[p].back() && line < window.high(p) && from < window.high(d) &&
        to > window.low(d)) {
      lines[p].push_back(line);
    }
  }
  for (const Direction d : directions) lines[d].push_back(window.high(d));
  return lines;
}

ByDirection<Axis> axes_for(const Rectangle& window, const std::optional<Mesh>& mesh, bool even) {
  Coordinates stops{{window.s0, window.s1}, {window.t0, window.t1}};
  if (mesh) {
    const Coordinates& x = mesh->coordinates();
    Cell ranks{};
    for (const Direction d : directions) {
      const auto first = x[d].begin();
      ranks.low(d) =
          static_cast<Index>(std::upper_bound(first, x[d].end(), stops[d][0]) - first - 1);
      ranks.high(d) = static_cast<Index>(std::lower_bound(first, x[d].end(), stops[d][1]) - first);
    }
    const ByDirection<std::vector<Index>> lines = lines_within(*mesh, ranks);
    for (const Direction d : directions) {
      for (std::size_t k = 1; k + 1 < lines[d].size(); ++k) stops[d].push_back(x[d][lines[d][k]]);
    }
  }
  return {{stops.horizontal, even}, {stops.vertical, even}};
}

Position Canvas::at(const Rational& s, const Rational& t) const {
  return {origin_.x + offset(Direction::horizontal, s), origin_.y + offset(Direction::vertical, t)};
}

Position Canvas::on_line(Direction d, const Rational& line, const Rational& along) const {
  return d == Direction::horizontal ? at(along, line) : at(line, along);
}

bool Canvas::shows(const Segment& segment) const {
  const std::vector<Rational>& along = axes_[segment.direction].stops();
  return axes_[perpendicular(segment.direction)].shows(segment.at) && segment.from < along.back() &&
         segment.to > along.front();
}

void Canvas::fit_weight_to(std::size_t segments) {
  weight_ =
      std::clamp(size_.horizontal / 25 / std::sqrt(static_cast<double>(segments + 1)), 0.2, 1.0);
}

Stroke* Canvas::stroke(const Segment& segment, Ink ink) {
  if (!shows(segment)) return nullptr;
  const auto& [d, line, from, to, order] = segment;
  scene_.strokes.push_back({on_line(d, line, from), on_line(d, line, to), ink, weight_});
  return &scene_.strokes.back();
}

void Canvas::fill(const std::vector<Rectangle>& rectangles, std::uint32_t colour) {
  Fill fill{{}, colour};
  for (const Rectangle& r : rectangles) {
    const Position low = at(r.s0, r.t0);
    const Position high = at(r.s1, r.t1);
    if (low.x < high.x && low.y < high.y) fill.polygons.push_back(rectangle(low, high));
  }
  if (!fill.polygons.empty()) scene_.fills.push_back(std::move(fill));
}

void Canvas::outline(const Mesh& mesh) {
  std::vector<MaximalSegment> segments = maximal_segments(mesh.topology());
  std::erase_if(segments,
                [&](const MaximalSegment& rho) { return !shows(mesh.segment(rho.span)); });
  fit_weight_to(segments.size() / 2);
  for (const MaximalSegment& rho : segments) {
    stroke(mesh.segment(rho.span), rho.type == SegmentType::boundary ? Ink::boundary : Ink::line);
  }
  conditions(mesh);
  crop_marks(mesh);
}

void Canvas::conditions(const Mesh& mesh) {
  for (const OrderRun& run : boundary_conditions(mesh))
    stroke(mesh.segment(run.span), Ink::vanishing);
}

void Canvas::crop_marks(const Mesh& mesh) {
  for (const Direction d : directions) {
    const Direction p = perpendicular(d);
    const std::vector<Rational>& lines = mesh.coordinates()[p];
    for (const Rational& side : {axes_[p].stops().front(), axes_[p].stops().back()}) {
      if (lines.front() < side && side < lines.back())
        stroke({d, side, axes_[d].stops().front(), axes_[d].stops().back()}, Ink::crop);
    }
  }
}

void Canvas::multiplicities(const Mesh& mesh) {
  for (const auto& [span, order] : order_runs(mesh.topology())) {
    const Direction d = span.direction;
    if (order != mesh.smoothness().across(d))
      multiplicity(mesh.segment(span), std::max(0, mesh.degree().across(d) - order));
  }
}

// A third of the way along, where the label is less often on a crossing than in the middle.
void Canvas::multiplicity(const Segment& segment, int count) {
  const Stroke* drawn = stroke(segment, Ink::multiple);
  if (drawn == nullptr || weight_ < 0.5) return;
  const bool horizontal = segment.direction == Direction::horizontal;
  const Position at{0.7 * drawn->from.x + 0.3 * drawn->to.x + (horizontal ? 0 : 2.5),
                    0.7 * drawn->from.y + 0.3 * drawn->to.y + (horizontal ? 5 : 0)};
  scene_.labels.push_back({at, "x" + std::to_string(count),
                           horizontal ? Anchor::middle : Anchor::start, Font::formula});
}

std::vector<Canvas::Tick> Canvas::ticks(Direction d, const std::vector<Tick>& ticks,
                                        bool on_far_side) {
  const bool horizontal = d == Direction::horizontal;
  double free_from = -100;
  std::vector<Tick> left_out;
  for (const auto& [x, text] : ticks) {
    // The widest common font is a seventh wider than ours.
    const double half = horizontal ? 1.15 * width_of(text, Font::formula) / 2 : 3.2;
    const double here = offset(d, x);
    if (!axes_[d].shows(x)) continue;
    if (here - half < free_from) {
      left_out.push_back({x, text});
      continue;
    }
    free_from = here + half + (ticks.size() > 40 ? 16 : horizontal ? 4 : 0.5);
    const double away = on_far_side  ? size_[perpendicular(d)] + (horizontal ? 7 : 4)
                        : horizontal ? -8
                                     : -4;
    const Position at{origin_.x + (horizontal ? here : away),
                      origin_.y + (horizontal ? away : here)};
    const Anchor anchor = horizontal ? Anchor::middle : on_far_side ? Anchor::start : Anchor::end;
    scene_.labels.push_back({at, text, anchor, Font::formula});
  }
  return left_out;
}

void Canvas::coordinate_ticks(const Coordinates& lines) {
  for (const Direction d : directions) {
    std::vector<Tick> values;
    for (const Rational& x : axes_[d].stops()) {
      if (std::binary_search(lines[d].begin(), lines[d].end(), x))
        values.push_back({x, short_text(x)});
    }
    ticks(d, values);
  }
}

double tick_margin(const Axis& vertical) {
  double widest = 8;
  for (const Rational& x : vertical.stops())
    widest = std::max(widest, width_of(short_text(x), Font::formula));
  return widest + 6;
}

std::vector<Canvas::Tick> named_lines(const Mesh& mesh, Direction along,
                                      const std::vector<Index>& lines) {
  std::vector<Canvas::Tick> ticks;
  for (const Index k : lines) ticks.push_back({mesh.coordinates()[along][k], line_name(along, k)});
  return ticks;
}

}  // namespace tmesh::pictures
