// Writes a scene as TikZ, with a named style for each ink. What lies on the lines of a mesh is
// written in the mesh's coordinates, and the rest in points of the page.
#include <fmt/format.h>

#include <set>

#include "pictures/canvas.hpp"
#include "pictures/tikz_frame.hpp"
#include "support/text.hpp"

namespace tmesh::pictures {
namespace {

constexpr double article_width = 340;  // the standard class has 345 points of text

std::string tikz_point(Position p) { return fmt::format("({:.2f},{:.2f})", p.x, p.y); }

std::string tikz_colour(std::uint32_t rgb) {
  return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
}

// A style takes the weight as its argument, so that an author can restyle a picture in one place.
std::string tikz_styles(const Scene& scene) {
  std::set<Ink> inks{Ink::line};
  for (const Stroke& stroke : scene.strokes) inks.insert(stroke.ink);
  std::string text;
  for (const Ink ink : inks) {
    const Style style = style_of(ink, scene.plain);
    text += fmt::format("  {}/.style={{draw={}, line width=#1*{}pt, line cap=rect}},\n", style.name,
                        tikz_colour(style.colour), style.width);
  }
  return text + "  vertex/.style={draw=black, line width=0.6pt, fill=#1},\n  not mesh/.style={}";
}

std::string tikz_formula(std::string_view text) {
  std::string tex = "$";
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    tex += c == '~'   ? "\\approx"
           : c == 'x' ? "\\times"
           : c == 'e' ? "\\mathrm{e}"
                      : std::string(1, c);
    if (c != 's' && c != 't' && c != 'f') continue;
    tex += "_{";
    while (k + 1 < text.size() && io::is_digit(text[k + 1])) tex += text[++k];
    tex += '}';
  }
  return tex + '$';
}

std::string tikz_words(std::string_view text) {
  std::string tex;
  for (const char c : text) {
    const bool is_special = std::string_view("\\{}$&#^_%~").find(c) != std::string_view::npos;
    tex += is_special ? fmt::format("{{\\ttfamily\\char{}}}", static_cast<int>(c))
           : static_cast<unsigned char>(c) < ' ' ? " "
                                                 : std::string(1, c);
  }
  return tex;
}

// Each segment of a whole mesh is drawn once without the style `not mesh`.
std::string tikz_marks(const Scene& scene, const std::vector<TikzFrame>& frames, bool is_whole) {
  std::set<Cell> undrawn;
  if (is_whole) {
    for (const MaximalSegment& rho : maximal_segments(scene.mesh->topology()))
      undrawn.insert(bounds_of({rho.span}));
  }
  std::vector<std::string> texts(frames.size() + 1);  // the last is that of the page
  // The text to add to, and the two ends as they are written there.
  const auto place = [&](Position from, Position to, bool& is_mesh) {
    for (std::size_t k = 0; k < frames.size(); ++k) {
      const std::optional<Cell> c = frames[k].stops_at(from, to);
      if (!c) continue;
      is_mesh = undrawn.erase(*c) > 0;
      return std::tuple(&texts[k], frames[k].point(c->s0, c->t0), frames[k].point(c->s1, c->t1));
    }
    return std::tuple(&texts.back(), tikz_point(from), tikz_point(to));
  };
  for (const Stroke& stroke : scene.strokes) {
    bool is_mesh = false;
    const auto [text, from, to] = place(stroke.from, stroke.to, is_mesh);
    *text +=
        fmt::format("\\path[{}{}={:.2g}] {} -- {};\n", is_whole && !is_mesh ? "not mesh, " : "",
                    style_of(stroke.ink, scene.plain).name, stroke.weight, from, to);
  }
  for (const Cell& c : undrawn) {
    texts[0] += fmt::format("\\path[line=1] {} -- {};\n", frames[0].point(c.s0, c.t0),
                            frames[0].point(c.s1, c.t1));
  }
  // The dots must cover the strokes of the page too.
  std::string tex = std::exchange(texts.back(), {});
  for (const auto& [at, filled] : scene.dots) {
    bool is_mesh = false;
    const auto [text, centre, same] = place(at, at, is_mesh);
    *text +=
        fmt::format("\\path[vertex={}] {} circle (2pt);\n", filled ? "black" : "white", centre);
  }
  for (std::size_t k = 0; k < frames.size(); ++k)
    tex += fmt::format("\\begin{{scope}}[{}]\n{}\\end{{scope}}\n", frames[k].options(), texts[k]);
  return tex + texts.back();
}

}  // namespace

std::string Picture::tikz(bool standalone) const {
  const Scene s = scene(article_width);
  std::string tex;
  if (standalone) {
    tex = fmt::format(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={:.0f}pt,paperheight={:.0f}"
        "pt,margin=5pt]{{geometry}}\n"
        "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n",
        s.width + 12, s.height + 15);
  }
  const std::vector<TikzFrame> frames(s.frames.begin(), s.frames.end());
  const bool is_whole = s.mesh && frames.front().shows_all_of(*s.mesh);
  const char* aside = is_whole ? "not mesh, " : "";
  tex += fmt::format(
      "% Needs \\usepackage{{tikz}}. Change x and y to resize.\n"
      "\\begin{{tikzpicture}}[x=1pt, y=1pt,\n{}{}]\n{}\\useasboundingbox (0,0) rectangle {};\n",
      tikz_styles(s), is_whole ? "" : ", not mesh",
      is_whole ? frames.front().remarks(*s.mesh, s.has_degree) : "",
      tikz_point({s.width, -s.height}));
  for (const auto& [polygons, colour] : s.fills) {
    // The hairline closes the seams that some viewers show between polygons.
    tex += fmt::format("\\path[{1}fill={0}, draw={0}, line width=0.1pt, line join=round]",
                       tikz_colour(colour), aside);
    for (const Polygon& polygon : polygons) {
      tex += "\n  ";
      for (const Position p : polygon) tex += tikz_point(p) + "--";
      tex += "cycle";
    }
    tex += ";\n";
  }
  tex += tikz_marks(s, frames, is_whole);
  constexpr const char* anchors[] = {"mid west", "mid", "mid east"};
  for (const auto& [at, text, anchor, font] : s.labels) {
    tex += fmt::format("\\node[anchor={}, inner sep=0, font=\\{}] at {} {{{}}};\n",
                       anchors[static_cast<int>(anchor)],
                       font == Font::normal ? "small" : "scriptsize", tikz_point(at),
                       font == Font::formula ? tikz_formula(text) : tikz_words(text));
  }
  tex += "\\end{tikzpicture}\n";
  return standalone ? tex + "\\end{document}\n" : tex;
}

}  // namespace tmesh::pictures
