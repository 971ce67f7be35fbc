#include "pictures/scene.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "support/prose.hpp"

namespace tmesh::pictures {

// The colours are those of Okabe and Ito, which colour-blind readers can tell apart. The
// extensions have tints of them, so that the lines show through.
Style style_of(Ink ink, bool plain) {
  constexpr Style styles[] = {{"crop", "the mesh goes on past here", 0xDDE6F0, 4},
                              {"h-extension", "horizontal extension", 0x94CFF1, 3.4},
                              {"v-extension", "vertical extension", 0xF3D57F, 3.4},
                              {"moved", "moved line", 0xF0E442, 5},
                              {"line", "mesh line", 0x555555, 0.5},
                              {"ray", "one end on the boundary", 0x999999, 0.7},
                              {"cross-cut", "both ends on the boundary", 0x333333, 0.7},
                              {"bare", "interior, between its strands", 0xBBBBBB, 0.7},
                              {"pass-1", "interior, settled in pass 1", 0x009E73, 1.1},
                              {"pass-2", "interior, settled in pass 2", 0x56B4E9, 1.1},
                              {"later-pass", "interior, settled later", 0xCC79A7, 1.1},
                              {"cndc", "interior, settled by rule 2", 0x0072B2, 1.1},
                              {"multiple", "x2: multiplicity 2, and so on", 0x009E73, 2.2},
                              {"boundary", nullptr, 0x000000, 1.1},
                              {"vanishing", "splines vanish here", 0x000000, 4},
                              {"knot", nullptr, 0x000000, 1},
                              {"core", "core: can make the dimension vary", 0xD55E00, 2.2},
                              {"crossing", nullptr, 0xD55E00, 1.6},
                              {"rise", "the dimension rises, to the number shown", 0xD55E00, 1.3},
                              {"fault", "fault", 0xD55E00, 3}};
  Style style = styles[static_cast<int>(ink)];
  if (!plain) return style;
  if (ink <= Ink::moved)
    return {style.name, style.label, ink == Ink::crop ? 0xEEEEEEU : 0xCCCCCCU, style.width};
  if (ink < Ink::boundary) return {style.name, nullptr, 0, 0.5};
  style.colour = 0;
  return style;
}

Polygon rectangle(Position low, Position high) {
  return {low, {high.x, low.y}, high, {low.x, high.y}};
}

double width_of(std::string_view text, Font font) {
  return (font == Font::formula ? 0.62 : 0.56) * size_of(font) * static_cast<double>(text.size());
}

std::string short_text(const Rational& x, std::size_t longest) {
  return x.get_str().size() <= longest ? x.get_str() : rounded(x, static_cast<int>(longest) - 3);
}

void Scene::add_line(const std::string& text, Font font) {
  height += size_of(font) + 4;
  labels.push_back({{width / 2, 5 - height}, text, Anchor::middle, font});
}

void Scene::add_cross(Position at, double radius, Ink ink, double weight) {
  for (const double up : {radius, -radius})
    strokes.push_back({{at.x - radius, at.y - up}, {at.x + radius, at.y + up}, ink, weight});
}

void Scene::add_legend(const std::vector<std::string>& remarks, const char* filled_dot) {
  constexpr double margin = 4;
  constexpr double sample = 14;
  std::set<Ink> inks;
  std::set<bool> fillings;
  for (const Stroke& stroke : strokes) inks.insert(stroke.ink);
  for (const Dot& dot : dots) fillings.insert(dot.filled);
  double x = width;
  // Returns where the entry's sample goes.
  const auto entry = [&](const std::string& text, double indent) {
    if (x + indent + width_of(text, Font::small) > width) {
      x = margin;
      height += 11;
    }
    const Position at{x, 4 - height};
    labels.push_back({{x + indent, at.y}, text, Anchor::start, Font::small});
    x += indent + width_of(text, Font::small) + 8;
    return at;
  };
  height += 2;
  for (const Ink ink : inks) {
    if (const char* label = style_of(ink, plain).label) {
      const Position at = entry(label, sample + 5);
      strokes.push_back({at, {at.x + sample, at.y}, ink});
    }
  }
  if (inks.contains(Ink::crossing)) {
    const Position at = entry("extensions meet", 11);
    add_cross({at.x + 3, at.y}, 3, Ink::crossing, 1);
  }
  for (const bool filled : fillings) {
    const Position at = entry(filled ? filled_dot : "on one interior segment", 8);
    dots.push_back({{at.x + 2, at.y}, filled});
  }
  if (!plain && inks.lower_bound(Ink::pass_1) != inks.upper_bound(Ink::cndc))
    entry("settled: counting gives its share of the dimension", 0);
  for (const std::string& remark : remarks) entry(remark, 0);
  height += 2;
}

Picture::Picture(std::function<Scene(double)> layout, double natural_width, const Look& look)
    : layout_(std::move(layout)), natural_width_(natural_width), look_(look) {
  if (look.width && !(100 <= *look.width && *look.width <= 10'000)) {
    throw InputError("the width of a picture must be between 100 and 10000 points");
  }
}

Scene Picture::scene(double most_width) const {
  Scene scene = layout_(look_.width.value_or(std::min(natural_width_, most_width)));
  std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
  return scene;
}

std::string Picture::svg() const { return to_svg(scene(std::numeric_limits<double>::max())); }

bool is_ours(std::string_view text) {
  const auto is_near_the_top = [&](std::string_view mark) {
    return text.substr(0, 400).find(mark) != std::string_view::npos;
  };
  return is_near_the_top(R"(aria-label="A T-mesh")") || is_near_the_top("<title>tmesh explain<") ||
         is_near_the_top("Change x and y to resize.");
}

}  // namespace tmesh::pictures
