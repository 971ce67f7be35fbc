// The picture of a mesh, with each segment coloured by its type or by what the deletion rules do to
// it.
#include "pictures/deletions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "mesh/filled_box.hpp"
#include "mesh/gaps.hpp"
#include "pictures/canvas.hpp"
#include "support/prose.hpp"

namespace tmesh::pictures {
namespace {

using answers::Deletions;
using answers::Fate;

Rectangle window_of(const Mesh& mesh, const Deletions& deletions, const Options& options) {
  if (options.window) return clipped(*options.window, mesh);
  if (!options.part) return bounds_of(mesh);
  std::vector<Span> spans;
  for (const Fate& fate : deletions.fates) {
    if (fate.part == *options.part - 1) spans.push_back(fate.span);
  }
  if (spans.empty() && *options.part - 1 < deletions.parts) return bounds_of(mesh);  // a tether
  if (spans.empty()) {
    throw InputError(fmt::format("there is no part {}: the core has {}", *options.part,
                                 counted(static_cast<std::int64_t>(deletions.parts), "part")));
  }
  const auto [s0, t0, s1, t1] = bounds_of(spans);
  const auto& [s, t] = mesh.coordinates();
  const Rational across = (s[s1] - s[s0]) / 4;
  const Rational up = (t[t1] - t[t0]) / 4;
  return clipped({s[s0] - across, t[t0] - up, s[s1] + across, t[t1] + up}, mesh);
}

Ink ink_of(const Fate& fate) {
  if (fate.pass == 0) return fate.part ? Ink::core : Ink::cndc;
  return fate.pass == 1 ? Ink::pass_1 : fate.pass == 2 ? Ink::pass_2 : Ink::later_pass;
}

class Painter {
 public:
  Painter(const Mesh& mesh, const Deletions& deletions, Canvas& canvas, Scene& scene)
      : mesh_(mesh), deletions_(deletions), canvas_(canvas), scene_(scene) {}

  void paint() {
    std::vector<MaximalSegment> segments = maximal_segments(mesh_.topology());
    std::erase_if(segments, [&](const MaximalSegment& rho) { return !shows(rho.span); });
    canvas_.fit_weight_to(segments.size());
    for (const auto& [span, type, first, last] : segments) {
      if (type == SegmentType::mis && !deletions_.by_strands) continue;
      canvas_.stroke(mesh_.segment(span), type == SegmentType::boundary    ? Ink::boundary
                                          : mesh_.has_conditions()         ? Ink::line
                                          : type == SegmentType::cross_cut ? Ink::cross_cut
                                          : type == SegmentType::ray       ? Ink::ray
                                                                           : Ink::bare);
    }
    fates();
    canvas_.conditions(mesh_);
    canvas_.crop_marks(mesh_);
    canvas_.coordinate_ticks(mesh_.coordinates());
    if (canvas_.weight() < 1) return;  // there, dots and labels would blur
    names();
    orders();
    if (!scene_.plain) vertices();
  }

 private:
  bool shows(const Span& span) const { return canvas_.shows(mesh_.segment(span)); }

  // A strand within a longer one is set beside it, so that both show.
  void fates() {
    std::vector<Span> enclosing;
    for (std::size_t k = 0; k < deletions_.fates.size(); ++k) {
      const Span& span = deletions_.fates[k].span;
      Stroke* drawn = canvas_.stroke(mesh_.segment(span), ink_of(deletions_.fates[k]));
      if (drawn == nullptr) continue;
      drawn->piece = k;
      std::erase_if(enclosing, [&](const Span& outer) {
        return outer.direction != span.direction || outer.line != span.line || outer.to < span.to;
      });
      const double shift =
          scene_.plain ? 0 : 2 * canvas_.weight() * static_cast<double>(enclosing.size());
      enclosing.push_back(span);
      for (Position* end : {&drawn->from, &drawn->to}) {
        (span.direction == Direction::horizontal ? end->y : end->x) -= shift;
      }
    }
  }

  // Names the lines that the core meets, since its rank may depend on them.
  void names() {
    const Mesh disc = mesh_.is_disc() ? mesh_ : with_gaps_filled(mesh_, gaps_of(mesh_));
    for (const Direction d : directions) {
      std::set<Index> lines;
      const std::vector<Node>& nodes = disc.topology().nodes(d);
      for (const Fate& fate : deletions_.fates) {
        if (!fate.part || fate.span.direction != d || !shows(fate.span)) continue;
        Index k = disc.topology().locate(d, fate.span.line, fate.span.from).value();
        while (lines.insert(nodes[k].at), nodes[k].at < fate.span.to) ++k;
      }
      canvas_.ticks(d, named_lines(mesh_, d, {lines.begin(), lines.end()}), true);
    }
  }

  void vertices() {
    const std::vector<Node>& nodes = mesh_.topology().nodes(Direction::horizontal);
    const std::vector<std::uint8_t> counts = mis_counts(mesh_.topology());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      const Rational& s = mesh_.s()[nodes[k].at];
      const Rational& t = mesh_.t()[nodes[k].line];
      if (counts[k] > 0 && canvas_.axes().horizontal.shows(s) && canvas_.axes().vertical.shows(t)) {
        scene_.dots.push_back({canvas_.at(s, t), counts[k] == 2});
      }
    }
  }

  // An unusual order is written beside the longest edge in view, where no line crosses the text.
  void orders() {
    const Smoothness usual = answers::space_of(mesh_).smoothness;
    for (const auto& [span, order] : order_runs(mesh_.topology())) {
      const Direction d = span.direction;
      if (order == usual.across(d) || !shows(span)) continue;
      const std::vector<Node>& nodes = mesh_.topology().nodes(d);
      const std::vector<Rational>& x = mesh_.coordinates()[d];
      const auto length = [&](Index k) {
        return canvas_.offset(d, x[nodes[k + 1].at]) - canvas_.offset(d, x[nodes[k].at]);
      };
      Index best = mesh_.topology().locate(d, span.line, span.from).value();
      for (Index k = best; nodes[k].at < span.to; ++k) best = length(k) > length(best) ? k : best;
      const Position start = canvas_.on_line(d, mesh_.segment(span).at, x[nodes[best].at]);
      const bool horizontal = d == Direction::horizontal;
      const double half = length(best) / 2;
      scene_.labels.push_back(
          {{start.x + (horizontal ? half : 3), start.y + (horizontal ? 5.5 : half)},
           fmt::format("r={}", order),
           horizontal ? Anchor::middle : Anchor::start,
           Font::formula});
    }
  }

  const Mesh& mesh_;
  const Deletions& deletions_;
  Canvas& canvas_;
  Scene& scene_;
};

}  // namespace

Picture draw_deletions(const Mesh& mesh, const Deletions& deletions, const Options& options) {
  const ByDirection<Axis> axes = axes_for(window_of(mesh, deletions, options), mesh, options.even);
  const auto layout = [=, look = options.look](double width) {
    constexpr double top = 13;
    constexpr double right = 24;
    constexpr double below = 14;
    const double left = tick_margin(axes.vertical);
    const double side = width - left - right;
    const double height = side / aspect_of(axes);
    Scene scene{width, top + height + below, look.plain};
    scene.mesh = mesh;
    Canvas canvas(scene, axes, {left, -top}, {side, height});
    Painter(mesh, deletions, canvas, scene).paint();
    const Smoothness usual = answers::space_of(mesh).smoothness;
    std::vector remarks{fmt::format("degree ({}, {}), smoothness ({}, {})", mesh.degree().m,
                                    mesh.degree().m_prime, usual.vertical, usual.horizontal)};
    if (mesh.has_conditions()) {
      remarks.push_back("boundary orders: " + to_string(mesh.conditions()));
      if (!look.plain) remarks.emplace_back("under those, any segment counts as interior");
    }
    if (look.legend) scene.add_legend(remarks);
    return scene;
  };
  const auto lines = static_cast<double>(axes.horizontal.stops().size());
  return {layout, std::clamp(14 * lines, 260.0, 900.0), options.look};
}

Picture draw(const Mesh& mesh, const Options& options) {
  return draw_deletions(mesh, answers::deletions(mesh), options);
}

}  // namespace tmesh::pictures
