// Realizations side by side. All panels have the same axes, with a stop for each place that a line
// takes in any of them, so that even the smallest move shows.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "pictures/canvas.hpp"

namespace tmesh::pictures {
namespace {

class Comparison {
 public:
  Comparison(std::vector<Panel> panels, Focus focus)
      : panels_(std::move(panels)),
        focus_(std::move(focus)),
        window_(window()),
        lines_(lines_within(first(), window_)) {
    for (const Direction d : directions) {
      for (const Index k : lines_[d]) {
        const auto differs = [&](const Panel& panel) {
          return panel.mesh.coordinates()[d][k] != first().coordinates()[d][k];
        };
        if (std::ranges::any_of(panels_, differs)) moved_[d].push_back(k);
      }
    }
  }

  double natural_width() const {
    const auto most =
        static_cast<double>(std::max(lines_.horizontal.size(), lines_.vertical.size()));
    return std::clamp(16 * most, 200.0, 450.0) *
           static_cast<double>(std::min(panels_.size(), columns));
  }

  Scene layout(double width, const Look& look) const {
    Scene scene{width, 0, look.plain};
    const double pitch = width / static_cast<double>(std::min(panels_.size(), columns));
    bool to_scale = true;
    double top = 0;
    for (std::size_t k = 0; k < panels_.size(); ++k) {
      if (k % columns == 0) top = scene.height;
      const ByDirection<Axis> axes{axis(Direction::horizontal, k), axis(Direction::vertical, k)};
      to_scale &= !axes.horizontal.is_even() && !axes.vertical.is_even();
      const double height =
          paint(panels_[k], axes, {pitch * static_cast<double>(k % columns), -top}, pitch, scene);
      scene.height = std::max(scene.height, top + height);
    }
    if (look.legend)
      scene.add_legend(to_scale ? std::vector<std::string>()
                                : std::vector<std::string>{"not to scale"});
    return scene;
  }

 private:
  static constexpr std::size_t columns = 2;
  static constexpr std::size_t most_listed = 5;

  const Mesh& first() const { return panels_.front().mesh; }
  bool few_move() const { return moved_.horizontal.size() + moved_.vertical.size() <= most_listed; }

  // The focus, and one more line on each side.
  Cell window() const {
    const Cell focus = bounds_of(focus_.segments);
    Cell window{};
    for (const Direction d : directions) {
      window.high(d) = static_cast<Index>(first().coordinates()[d].size() - 1);
      if (focus_.segments.empty()) continue;
      window.low(d) = std::max(focus.low(d), Index{1}) - 1;
      window.high(d) = std::min(window.high(d), focus.high(d) + 1);
    }
    return window;
  }

  // Where most lines move, the panels have little in common, and each gets axes of its own.
  Axis axis(Direction d, std::size_t own) const {
    const auto [low, high] = std::pair(window_.low(d), window_.high(d));
    std::vector<Rational> stops;
    std::vector<Rational> ends;
    for (std::size_t k = 0; k < panels_.size(); ++k) {
      if (k != own && !few_move()) continue;
      const std::vector<Rational>& x = panels_[k].mesh.coordinates()[d];
      for (const Index line : lines_[d]) {
        if (line != low && line != high) stops.push_back(x[line]);
      }
      // A crop along a line would look like a side of the domain.
      ends.push_back(low == 0 ? x[low] : Rational((x[low] + x[low + 1]) / 2));
      ends.push_back(high + 1 == x.size() ? x[high] : Rational((x[high - 1] + x[high]) / 2));
    }
    stops.insert(stops.end(), {std::ranges::min(ends), std::ranges::max(ends)});
    return Axis::legible(std::move(stops));
  }

  // Returns the height that it took.
  double paint(const Panel& panel, const ByDirection<Axis>& axes, Position corner, double width,
               Scene& scene) const {
    const Mesh& mesh = panel.mesh;
    const bool by_name = !focus_.segments.empty();
    const double left = by_name ? 20 : tick_margin(axes.vertical);
    const double side = width - left - (by_name ? 18 : 8);
    constexpr double top = 22;
    Canvas canvas(scene, axes, {corner.x + left, corner.y - top}, {side, side});
    const double middle = corner.x + left + side / 2;
    scene.labels.push_back({{middle, corner.y - 7}, panel.caption, Anchor::middle, Font::normal});
    canvas.outline(mesh);
    for (const Span& span : focus_.segments) canvas.stroke(mesh.segment(span), Ink::core);
    for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
      const std::vector<Index>& moved = moved_[perpendicular(rho.span.direction)];
      if (!std::ranges::binary_search(moved, rho.span.line)) continue;
      Stroke* drawn = canvas.stroke(mesh.segment(rho.span), Ink::moved);
      if (drawn != nullptr && !few_move()) drawn->weight *= 0.7;
    }
    double height = top + side + 16;
    if (by_name) {
      name_lines(mesh, canvas);
    } else {
      canvas.multiplicities(mesh);
      canvas.coordinate_ticks(mesh.coordinates());
    }
    const std::vector<std::string> values = moved_values(mesh);
    const std::size_t across = few_move() ? 1 : 2;
    for (std::size_t k = 0; k < values.size(); ++k) {
      const double x = few_move() ? middle : middle + side * (k % 2 == 0 ? -0.25 : 0.25);
      scene.labels.push_back(
          {{x, corner.y - height - 3}, values[k], Anchor::middle, Font::formula});
      if ((k + 1) % across == 0 || k + 1 == values.size()) height += 9;
    }
    return height + 3;
  }

  // Where many lines move, even spacing may hide that, so the named ones get their values.
  std::vector<std::string> moved_values(const Mesh& mesh) const {
    constexpr std::size_t most = 24;
    std::vector<std::string> values;
    for (const Direction d : directions) {
      for (const Index line : moved_[d]) {
        if (!few_move() && !std::ranges::binary_search(focus_.lines[d], line)) continue;
        const Rational& x = mesh.coordinates()[d][line];
        const std::string value = short_text(x, few_move() ? 16 : 9);
        values.push_back(
            fmt::format("{} {} {}", line_name(d, line), value == x.get_str() ? '=' : '~', value));
      }
    }
    if (values.size() > most) values.clear();
    return values;
  }

  // Names that are too close for one side alternate between the two.
  void name_lines(const Mesh& mesh, Canvas& canvas) const {
    for (const Direction d : directions) {
      std::set<Index> named(focus_.lines[d].begin(), focus_.lines[d].end());
      if (few_move()) named.insert(moved_[d].begin(), moved_[d].end());
      const std::vector<Canvas::Tick> left_out =
          canvas.ticks(d, named_lines(mesh, d, {named.begin(), named.end()}));
      canvas.ticks(d, left_out, true);
    }
  }

  std::vector<Panel> panels_;
  Focus focus_;
  Cell window_;
  ByDirection<std::vector<Index>> lines_;  // that show
  ByDirection<std::vector<Index>> moved_;
};

}  // namespace

Picture side_by_side(const std::vector<Panel>& panels, const Focus& focus, const Look& look) {
  if (panels.empty()) throw InputError("a picture needs a panel");
  const Comparison comparison(panels, focus);
  return {[=](double width) { return comparison.layout(width, look); }, comparison.natural_width(),
          look};
}

}  // namespace tmesh::pictures
