#include "pictures/scene.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "mesh/segments.hpp"
#include "pictures/view.hpp"

namespace tmesh::pictures {
namespace {

using answers::Deletions;
using answers::Fate;

constexpr double left_margin = 44;
constexpr double below_mesh = 24;
constexpr double small_text = 8;
constexpr std::size_t most_with_detail = 250;  // segments; past this, dots and labels would blur

std::string tick_text(const Rational& x) {
  constexpr std::size_t longest = 7;
  return x.get_str().size() <= longest ? x.get_str() : fmt::format("{:.5g}", mpf_class(x).get_d());
}

Ink ink_of(const Fate& piece) {
  if (piece.pass == 0) return piece.part ? Ink::core : Ink::cndc;
  return piece.pass == 1 ? Ink::pass_1 : piece.pass == 2 ? Ink::pass_2 : Ink::later_pass;
}

// Draws one mesh, with the lower left corner of its window at `origin`.
class Painter {
 public:
  Painter(const Mesh& mesh, const View& view, Position origin, Scene& scene)
      : mesh_(mesh),
        scales_{Scale(mesh.s(), view.window.s0, view.window.s1, view.even),
                Scale(mesh.t(), view.window.t0, view.window.t1, view.even)},
        origin_(origin),
        scene_(scene) {}

  // True proportions, unless the picture would be a sliver.
  void fit(double side) {
    const Rational ratio = scales_.horizontal.extent / scales_.vertical.extent;
    const double aspect = std::clamp(ratio, Rational(1, 3), Rational(3)).get_d();
    size_ = {side * std::min(aspect, 1.0), side / std::max(aspect, 1.0)};
  }

  void resize(ByDirection<double> size) { size_ = size; }
  ByDirection<double> size() const { return size_; }

  std::size_t visible() const {
    return std::ranges::count_if(segments_,
                                 [&](const MaximalSegment& rho) { return shows(rho.span); });
  }

  void paint(const Deletions& e) {
    const std::size_t count = visible();
    // Lines thin out as they crowd, so that their dashes still show.
    weight_ =
        std::clamp(size_.horizontal / 45 / std::sqrt(static_cast<double>(count + 1)) * 2, 0.2, 1.0);
    for (const auto& [span, type, first, last] : segments_) {
      if (type == SegmentType::mis && !e.by_strands) continue;
      stroke(span, type == SegmentType::boundary    ? Ink::boundary
                   : type == SegmentType::cross_cut ? Ink::cross_cut
                   : type == SegmentType::ray       ? Ink::ray
                                                    : Ink::bare);
    }
    for (std::size_t k = 0; k < e.fates.size(); ++k) piece(e.fates, k);
    for (const Direction d : directions) ticks(d);
    if (count > most_with_detail) return;
    vertices();
    orders();
    for (const Fate& late : e.fates) {
      if (late.pass > 2) tag(late.span, fmt::format("pass {}", late.pass), -1);
    }
  }

  void stroke(const Span& span, Ink ink) {
    if (!shows(span)) return;
    const auto [d, line, from, to] = span;
    scene_.strokes.push_back({at(d, line, from), at(d, line, to), ink, weight_});
  }

 private:
  bool shows(const Span& span) const {
    const Scale& along = scales_[span.direction];
    return scales_[perpendicular(span.direction)].shows(span.line) && along.share(span.from) < 1 &&
           along.share(span.to) > 0;
  }

  // A strand within a longer one is set beside it, so that both show.
  void piece(const std::vector<Fate>& pieces, std::size_t k) {
    const Span& span = pieces[k].span;
    if (!shows(span)) return;
    while (!enclosing_.empty() && !encloses(enclosing_.back(), span)) enclosing_.pop_back();
    const double shift = 3 * weight_ * static_cast<double>(enclosing_.size());
    enclosing_.push_back(span);
    stroke(span, ink_of(pieces[k]));
    Stroke& drawn = scene_.strokes.back();
    drawn.piece = k;
    for (Position* end : {&drawn.from, &drawn.to}) {
      (span.direction == Direction::horizontal ? end->y : end->x) -= shift;
    }
  }

  static bool encloses(const Span& outer, const Span& inner) {
    return outer.direction == inner.direction && outer.line == inner.line && inner.to <= outer.to;
  }

  double offset(Direction d, Index rank) const { return size_[d] * scales_[d].share(rank); }

  Position at(Direction d, Index line, Index along) const {
    const bool horizontal = d == Direction::horizontal;
    return {origin_.x + offset(Direction::horizontal, horizontal ? along : line),
            origin_.y + offset(Direction::vertical, horizontal ? line : along)};
  }

  void ticks(Direction d) {
    double free_from = -100;
    for (Index k = scales_[d].first; k < scales_[d].end; ++k) {
      const std::string text = tick_text(mesh_.coordinates()[d][k]);
      const double half = d == Direction::horizontal ? 2.4 * static_cast<double>(text.size()) : 4;
      const double here = offset(d, k);
      if (here - half < free_from) continue;
      free_from = here + half + (scales_[d].end - scales_[d].first > 40 ? 24 : 3);
      scene_.labels.push_back(
          d == Direction::horizontal
              ? Label{{origin_.x + here, origin_.y - 10}, text, Anchor::middle, small_text}
              : Label{{origin_.x - 6, origin_.y + here}, text, Anchor::end, small_text});
    }
  }

  void vertices() {
    const std::vector<Node>& nodes = mesh_.topology().nodes(Direction::horizontal);
    const std::vector<std::uint8_t> counts = mis_counts(mesh_.topology());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      if (counts[k] == 0 || !scales_.vertical.shows(nodes[k].line) ||
          !scales_.horizontal.shows(nodes[k].at)) {
        continue;
      }
      scene_.dots.push_back(
          {at(Direction::horizontal, nodes[k].line, nodes[k].at), counts[k] == 2});
    }
  }

  void orders() {
    for (const auto& [span, order] : order_runs(mesh_.topology())) {
      if (order != mesh_.smoothness().across(span.direction)) {
        tag(span, fmt::format("r={}", order), 1);
      }
    }
  }

  // Beside the middle of the longest edge in view, where no other line crosses the text.
  void tag(const Span& span, const std::string& text, int side) {
    if (!shows(span)) return;
    const Direction d = span.direction;
    const std::vector<Node>& nodes = mesh_.topology().nodes(d);
    const auto length = [&](Index k) {
      return offset(d, nodes[k + 1].at) - offset(d, nodes[k].at);
    };
    Index best = mesh_.topology().locate(d, span.line, span.from).value();
    for (Index k = best; nodes[k].at < span.to; ++k) best = length(k) > length(best) ? k : best;
    const Position a = at(d, span.line, nodes[best].at);
    const Position b = at(d, span.line, nodes[best + 1].at);
    const Position middle{(a.x + b.x) / 2, (a.y + b.y) / 2};
    scene_.labels.push_back(
        d == Direction::horizontal
            ? Label{{middle.x, middle.y + 6.5 * side}, text, Anchor::middle, small_text}
            : Label{{middle.x + 3.5 * side, middle.y},
                    text,
                    side > 0 ? Anchor::start : Anchor::end,
                    small_text});
  }

  const Mesh& mesh_;
  std::vector<MaximalSegment> segments_ = maximal_segments(mesh_.topology());
  ByDirection<Scale> scales_;
  Position origin_;
  Scene& scene_;
  ByDirection<double> size_;
  double weight_ = 1;
  std::vector<Span> enclosing_;
};

// To the right of what is drawn, for the marks that occur.
void add_legend(const Mesh& mesh, double top, Scene& scene) {
  constexpr double text_size = 9;
  constexpr double width = 150;
  std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
  std::set<Ink> inks;
  std::set<bool> fills;
  for (const Stroke& stroke : scene.strokes) inks.insert(stroke.ink);
  for (const Dot& dot : scene.dots) fills.insert(dot.filled);
  const double x = scene.width + 20;
  double y = top + 10;
  const auto entry = [&](const std::string& text, double indent) {
    y -= 15;
    scene.labels.push_back({{x + indent, y}, text, Anchor::start, text_size});
  };
  for (const Ink ink : inks) {
    entry(styles()[static_cast<int>(ink)].label, 36);
    scene.strokes.push_back({{x, y}, {x + 30, y}, ink});
  }
  for (const bool filled : fills) {
    entry(filled ? "multi-vertex" : "mono-vertex", 36);
    scene.dots.push_back({{x + 15, y}, filled});
  }
  y -= 5;
  entry(fmt::format("degree {}, {}", mesh.degree().m, mesh.degree().m_prime), 0);
  entry(fmt::format("default orders {}, {}", mesh.smoothness().vertical,
                    mesh.smoothness().horizontal),
        0);
  scene.width = x + width;
  scene.bottom = std::min(0.0, y - 10);
}

}  // namespace

std::vector<Style> styles() {
  return {{"moved", "moved line", "F0E442", 7, {}},
          {"cross-cut", "cross-cut", "777777", 0.7, {}},
          {"ray", "ray", "777777", 0.7, {6, 3}},
          {"bare", "MIS outside its strands", "777777", 0.7, {1.5, 2}},
          {"pass-1", "deleted in pass 1", "009E73", 1.6, {1, 1.2}},
          {"pass-2", "deleted in pass 2", "56B4E9", 1.6, {4, 1.2, 1, 1.2}},
          {"later-pass", "deleted in a later pass", "CC79A7", 1.6, {4, 1.2, 1, 1.2, 1, 1.2}},
          {"cndc", "CNDC, outside the core", "0072B2", 2.2, {3, 1}},
          {"core", "core of the CNDC", "D55E00", 3, {}},
          {"boundary", "boundary", "000000", 1.3, {}}};
}

Scene scene_of(const Mesh& mesh, const Deletions& deletions, const View& view) {
  Scene scene;
  Painter painter(mesh, view, {left_margin, below_mesh}, scene);
  painter.fit(std::clamp(32 * std::sqrt(static_cast<double>(painter.visible())), 200.0, 900.0));
  painter.paint(deletions);
  const double top = below_mesh + painter.size().vertical;
  scene.width = left_margin + painter.size().horizontal;
  scene.top = top + 10;
  add_legend(mesh, top, scene);
  return scene;
}

Picture side_by_side(const std::vector<Panel>& panels, const std::vector<Span>& focus) {
  constexpr double side = 240;
  constexpr std::size_t most_cells = 400;
  const Mesh& first = panels.front().mesh;
  const Deletions deletions = answers::deletions(first);
  Scene scene;
  for (const auto& [mesh, caption] : panels) {
    const bool crop = !focus.empty() && mesh.cells().size() > most_cells;
    const double left = scene.width + left_margin;
    Painter painter(mesh, crop ? around(mesh, focus) : whole(mesh), {left, below_mesh}, scene);
    painter.resize({side, side});
    painter.paint(deletions);
    for (const MaximalSegment& rho : maximal_segments(first.topology())) {
      const Direction across = perpendicular(rho.span.direction);
      const auto moved = [&](const Panel& panel) {
        return panel.mesh.coordinates()[across][rho.span.line] !=
               first.coordinates()[across][rho.span.line];
      };
      if (std::ranges::any_of(panels, moved)) painter.stroke(rho.span, Ink::moved);
    }
    scene.labels.push_back(
        {{left + side / 2, below_mesh + side + 14}, caption, Anchor::middle, 11});
    scene.width = left + side + 10;
  }
  scene.top = below_mesh + side + 28;
  add_legend(first, below_mesh + side, scene);
  return Picture(std::move(scene));
}

Picture::Picture(Scene scene) : scene_(std::make_shared<const Scene>(std::move(scene))) {}

Picture draw(const Mesh& mesh, const Options& options) {
  const Deletions deletions = answers::deletions(mesh);
  return Picture(scene_of(mesh, deletions, view_of(mesh, deletions, options)));
}

bool is_ours(std::string_view text) {
  const auto is_near_the_top = [&](std::string_view mark) {
    return text.substr(0, 400).find(mark) != std::string_view::npos;
  };
  return is_near_the_top(R"(aria-label="A T-mesh")") || is_near_the_top("<title>tmesh explain<") ||
         is_near_the_top("Change x and y to resize.");
}

}  // namespace tmesh::pictures
