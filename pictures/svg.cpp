#include <fmt/format.h>
#include <fmt/ranges.h>

#include "pictures/scene.hpp"

namespace tmesh::pictures {
namespace {

std::string pen(const Style& style, double weight) {
  const double width = style.width * weight;
  std::string text = fmt::format(R"(class="{}" stroke="#{}" stroke-width="{:.2f}")", style.name,
                                 style.colour, width);
  if (style.dashes.empty()) return text + R"( stroke-linecap="square")";
  std::vector<double> lengths;
  for (const double dash : style.dashes) lengths.push_back(dash * width);
  return text + fmt::format(R"( stroke-dasharray="{:.2f}")", fmt::join(lengths, " "));
}

}  // namespace

std::string to_svg(const Scene& scene, bool interactive) {
  const double height = scene.top - scene.bottom;
  const auto y = [&](Position p) { return scene.top - p.y; };
  const auto path = [&](const Stroke& s) {
    return fmt::format("M{:.2f} {:.2f}L{:.2f} {:.2f}", s.from.x, y(s.from), s.to.x, y(s.to));
  };
  std::string svg;
  const auto out = std::back_inserter(svg);
  fmt::format_to(
      out,
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}pt" height="{1:.0f}pt" )"
      R"(viewBox="0 0 {0:.0f} {1:.0f}" role="img" aria-label="A T-mesh" font-family="sans-serif">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n",
      scene.width, height);

  const std::vector<Style> all = styles();
  const std::vector<Stroke>& strokes = scene.strokes;
  for (std::size_t k = 0; k < strokes.size();) {
    const Stroke& first = strokes[k++];
    const std::string style = pen(all[static_cast<int>(first.ink)], first.weight);
    if (interactive && first.piece) {
      fmt::format_to(out,
                     R"(<g data-piece="{0}"><path class="reach" d="{2}"/><path {1} d="{2}"/></g>)"
                     "\n",
                     *first.piece, style, path(first));
      continue;
    }
    // XML parsers limit the length of an attribute.
    constexpr std::size_t longest = 100'000;
    std::string data = path(first);
    for (; k < strokes.size() && strokes[k].ink == first.ink && strokes[k].weight == first.weight &&
           data.size() < longest;
         ++k) {
      data += path(strokes[k]);
    }
    fmt::format_to(out,
                   R"(<path {} d="{}"/>)"
                   "\n",
                   style, data);
  }
  for (const auto& [at, filled] : scene.dots) {
    fmt::format_to(
        out,
        R"(<circle cx="{:.2f}" cy="{:.2f}" r="2.4" fill="{}" stroke="black" stroke-width="0.7"/>)"
        "\n",
        at.x, y(at), filled ? "black" : "white");
  }
  constexpr const char* anchors[] = {"start", "middle", "end"};
  for (const auto& [at, text, anchor, size] : scene.labels) {
    fmt::format_to(out,
                   R"(<text x="{:.2f}" y="{:.2f}" font-size="{}" text-anchor="{}">{}</text>)"
                   "\n",
                   at.x, y(at) + 0.35 * size, size, anchors[static_cast<int>(anchor)], text);
  }
  return svg + "</svg>\n";
}

std::string Picture::svg() const { return to_svg(*scene_); }

}  // namespace tmesh::pictures
