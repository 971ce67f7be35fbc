#include <fmt/format.h>

#include "pictures/scene.hpp"

namespace tmesh::pictures {
namespace {

// A style takes the weight as its argument, so that an author can restyle a picture in one place.
std::string definition(const Style& style) {
  const unsigned long rgb = std::stoul(style.colour, nullptr, 16);
  std::string text =
      fmt::format("  {}/.style={{draw={{rgb,255:red,{};green,{};blue,{}}}, line width=#1*{}pt, ",
                  style.name, rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, style.width);
  text += style.dashes.empty() ? "line cap=rect" : "dash pattern=";
  for (std::size_t k = 0; k < style.dashes.size(); ++k) {
    text += fmt::format("{}{} #1*{:.2f}pt", k == 0 ? "" : " ", k % 2 == 0 ? "on" : "off",
                        style.dashes[k] * style.width);
  }
  return text + "},\n";
}

}  // namespace

std::string Picture::tikz(bool standalone) const {
  const Scene& scene = *scene_;
  std::string tex;
  const auto out = std::back_inserter(tex);
  if (standalone) {
    fmt::format_to(out,
                   "\\documentclass{{article}}\n\\usepackage[paperwidth={:.0f}pt,paperheight={:.0f}"
                   "pt,margin=5pt]{{geometry}}\n"
                   "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n",
                   scene.width + 15, scene.top - scene.bottom + 15);
  }
  tex +=
      "% Needs \\usepackage{tikz}. Change x and y to resize.\n\\begin{tikzpicture}[x=1pt, y=1pt,\n";
  const std::vector<Style> all = styles();
  for (const Style& style : all) tex += definition(style);
  tex += "  vertex/.style={draw=black, line width=0.7pt, fill=#1}]\n";
  for (const Stroke& s : scene.strokes) {
    fmt::format_to(out, "\\path[{}={:.2g}] ({:.2f},{:.2f}) -- ({:.2f},{:.2f});\n",
                   all[static_cast<int>(s.ink)].name, s.weight, s.from.x, s.from.y, s.to.x, s.to.y);
  }
  for (const auto& [at, filled] : scene.dots) {
    fmt::format_to(out, "\\path[vertex={}] ({:.2f},{:.2f}) circle (2.4pt);\n",
                   filled ? "black" : "white", at.x, at.y);
  }
  constexpr const char* anchors[] = {"west", "center", "east"};
  for (const auto& [at, text, anchor, size] : scene.labels) {
    const bool is_formula = text.find_first_not_of("0123456789-/.r=") == std::string::npos;
    fmt::format_to(
        out, "\\node[anchor={0}, inner sep=0, font=\\{1}] at ({2:.2f},{3:.2f}) {{{4}{5}{4}}};\n",
        anchors[static_cast<int>(anchor)], size < 9 ? "scriptsize" : "small", at.x, at.y,
        is_formula ? "$" : "", text);
  }
  tex += "\\end{tikzpicture}\n";
  return standalone ? tex + "\\end{document}\n" : tex;
}

}  // namespace tmesh::pictures
