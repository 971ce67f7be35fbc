// Writes a scene as SVG, whose y runs downwards.
#include <fmt/format.h>

#include "pictures/scene.hpp"

namespace tmesh::pictures {
namespace {

std::string svg_point(char command, Position p) {
  return fmt::format("{}{:.2f} {:.2f}", command, p.x, -p.y);
}

std::string svg_line(const Stroke& s) { return svg_point('M', s.from) + svg_point('L', s.to); }

std::string svg_text(const Label& label) {
  std::string text;
  for (const char c : label.text) {
    const bool is_about = c == '~' && label.font == Font::formula;
    text += c == '<'                              ? "&lt;"
            : c == '&'                            ? "&amp;"
            : c == '>'                            ? "&gt;"
            : is_about                            ? "&#8776;"
            : static_cast<unsigned char>(c) < ' ' ? " "
                                                  : std::string(1, c);
  }
  return text;
}

// Strokes of one kind share a path, but XML parsers limit the length of an attribute.
std::string svg_strokes(const Scene& scene, bool interactive) {
  constexpr std::size_t longest = 100'000;
  std::string svg;
  for (auto next = scene.strokes.begin(); next != scene.strokes.end();) {
    const Stroke& first = *next++;
    const Style style = style_of(first.ink, scene.plain);
    const std::string pen =
        fmt::format(R"(class="{}" stroke="#{:06X}" stroke-width="{:.2f}" stroke-linecap="square")",
                    style.name, style.colour, style.width * first.weight);
    std::string data = svg_line(first);
    if (interactive && first.piece) {
      svg +=
          fmt::format(R"(<g data-piece="{0}"><path class="reach" d="{2}"/><path {1} d="{2}"/></g>)",
                      *first.piece, pen, data) +
          '\n';
      continue;
    }
    while (next != scene.strokes.end() && next->ink == first.ink && next->weight == first.weight &&
           data.size() < longest) {
      data += svg_line(*next++);
    }
    svg += fmt::format("<path {} d=\"{}\"/>\n", pen, data);
  }
  return svg;
}

}  // namespace

std::string to_svg(const Scene& scene, bool interactive) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}pt" height="{1:.0f}pt" )"
      R"(viewBox="0 0 {0:.0f} {1:.0f}" role="img" aria-label="A T-mesh" font-family="sans-serif">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n",
      scene.width, scene.height);
  for (const auto& [polygons, colour] : scene.fills) {
    svg += fmt::format(R"(<path class="fill" fill="#{:06X}" d=")", colour);
    for (const Polygon& polygon : polygons) {
      for (const Position& p : polygon) svg += svg_point(&p == polygon.data() ? 'M' : 'L', p);
      svg += 'Z';
    }
    svg += "\"/>\n";
  }
  svg += svg_strokes(scene, interactive);
  for (const auto& [at, filled] : scene.dots) {
    svg +=
        fmt::format(
            R"(<circle cx="{:.2f}" cy="{:.2f}" r="2" fill="{}" stroke="black" stroke-width="0.6"/>)",
            at.x, -at.y, filled ? "black" : "white") +
        '\n';
  }
  constexpr const char* anchors[] = {"start", "middle", "end"};
  for (const Label& label : scene.labels) {
    const double size = size_of(label.font);
    svg += fmt::format(R"(<text x="{:.2f}" y="{:.2f}" font-size="{}" text-anchor="{}">{}</text>)",
                       label.at.x, 0.35 * size - label.at.y, size,
                       anchors[static_cast<int>(label.anchor)], svg_text(label)) +
           '\n';
  }
  return svg + "</svg>\n";
}

}  // namespace tmesh::pictures
