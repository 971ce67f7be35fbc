// An option is harmless only if it is known to be. Any other becomes a doubt, which is an error
// once a line is drawn under it.
#include "io/tikz/pen.hpp"

#include <fmt/format.h>

#include "io/scanner.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io::tikz {
namespace {

// White is missing, since it rubs lines out.
bool is_visible(std::string_view colour, const Definitions& definitions) {
  const std::string_view base = trimmed(colour.substr(0, colour.find('!')));
  if (colour.starts_with("rgb")) return true;
  return !colour.ends_with("!0") &&
         (definitions.colours.contains(base) ||
          is_among(base, {"black", "blue", "brown", "cyan", "darkgray", "gray", "green",
                          "lightgray", "lime", "magenta", "olive", "orange", "pink", "purple",
                          "red", "teal", "violet", "yellow"}));
}

bool is_cosmetic(std::string_view key) {
  return key.find("/.") != npos || key.starts_with("text") || key.starts_with("font") ||
         is_among(key, {"ultra thin",
                        "very thin",
                        "thin",
                        "semithick",
                        "thick",
                        "very thick",
                        "ultra thick",
                        "line width",
                        "line cap",
                        "line join",
                        "cap",
                        "join",
                        "solid",
                        "sharp corners",
                        "-",
                        ">",
                        "baseline",
                        "inner sep",
                        "outer sep",
                        "label",
                        "align",
                        "auto",
                        "node distance",
                        "transform shape",
                        "radius",
                        "remember picture",
                        "overlay",
                        "use as bounding box",
                        "name path"});
}

}  // namespace

Definitions::Definitions(std::string_view document) {
  const auto each = [&](std::string_view mark, auto visit) {
    for (auto at = document.find(mark); at != npos; at = document.find(mark, at + 1)) {
      Source after(document.substr(at + mark.size()), 0);
      visit(document.substr(0, at), after);
    }
  };
  std::map<const char*, std::tuple<std::string_view, std::string_view, bool>> in_order;
  std::map<const char*, bool> borders;  // whether a scope or a picture begins there, or ends
  const auto add = [&](std::string_view name, std::optional<std::string_view> text, bool adds) {
    if (text) in_order[text->data()] = {trimmed(name), *text, adds};
  };
  for (const bool adds : {false, true}) {
    each(adds ? "/.append style" : "/.style", [&](std::string_view before, Source& after) {
      if (!after.take("=")) return;
      const std::string_view rest = after.rest();
      add(before.substr(before.find_last_of(",[{") + 1),
          after.group('{').value_or(rest.substr(0, rest.find_first_of(",]}"))), adds);
    });
  }
  each("\\tikzstyle", [&](std::string_view, Source& after) {
    const std::string_view name = after.group('{').value_or("");
    const bool adds = after.take("+");
    after.take("=");
    add(name, after.group('['), adds);
  });
  each("\\definecolor", [&](std::string_view, Source& after) {
    const auto name = after.group('{');
    after.group('{');
    std::string value = lowercase(after.group('{').value_or(""));
    std::erase(value, ' ');
    if (name && !is_among(value, {"255,255,255", "1,1,1", "1.0,1.0,1.0", "ffffff", "1", "0,0,0,0"}))
      colours.insert(*name);
  });
  for (const char* mark :
       {"\\begin{scope}", "\\begin{tikzpicture}", "\\end{scope}", "\\end{tikzpicture}"})
    each(mark, [&](std::string_view before, Source&) {
      borders[std::to_address(before.end())] = mark[1] == 'b';
    });
  borders[std::to_address(document.end())] = false;
  std::vector<std::vector<Style*>> open(1);
  auto next = in_order.begin();
  for (const auto& [place, begins] : borders) {
    for (; next != in_order.end() && next->first < place; ++next) {
      const auto [name, text, adds] = next->second;
      open.back().push_back(&styles.insert({name, {text, adds}})->second);
    }
    if (begins) open.emplace_back();
    if (begins || open.size() == 1) continue;
    for (Style* style : open.back()) style->end = place;
    open.pop_back();
  }
}

std::vector<std::string_view> Definitions::style(std::string_view name, const char* place) const {
  std::vector<std::string_view> texts;
  for (auto [it, end] = styles.equal_range(name); it != end; ++it) {
    const auto [text, adds, scope_end] = it->second;
    if (text.data() > place) break;
    if (scope_end != nullptr && scope_end < place) continue;
    if (!adds) texts.clear();
    texts.push_back(text);
  }
  return texts;
}

Rational Pen::number(std::string_view text, Direction d) const {
  constexpr std::tuple<std::string_view, int, int> centimetres[] = {
      {"cm", 1, 1}, {"mm", 1, 10}, {"in", 127, 50}, {"pt", 254, 7227}, {"bp", 127, 3600}};
  text = unbraced(text);
  for (const auto& [name, above, below] : centimetres) {
    if (!text.ends_with(name)) continue;
    return parse_number(trimmed(text.substr(0, text.size() - 2)), 0) * above / below / unit[d];
  }
  const std::size_t bar = text.find('/');
  const Rational divisor = bar == npos ? 1 : parse_number(trimmed(text.substr(bar + 1)), 0);
  if (sgn(divisor) == 0) throw InputError(quoted(text) + " divides by zero");
  return parse_number(trimmed(text.substr(0, bar)), 0) / divisor;
}

// A length, or a vector along its own axis.
void Pen::set_unit(Direction d, std::string_view value) {
  Source source(value, 0);
  const std::vector<std::string_view> vector = items_of(source.group('(').value_or(""));
  const std::size_t own = d == Direction::horizontal ? 0 : 1;
  if (vector.size() == 2 && sgn(number(vector[1 - own], d)) != 0) throw InputError("");
  const Rational factor = number(vector.size() == 2 ? vector[own] : value, d);
  if (sgn(factor) == 0) throw InputError("");
  unit[d] *= factor;
}

bool Pen::understands(std::string_view key, std::string_view value,
                      const Definitions& definitions) {
  if (is_among(key, {"scale", "xscale", "yscale", "shift", "xshift", "yshift", "x", "y"})) {
    frame += fmt::format("{}={},", key, value);
    try {
      if (key.size() == 1)
        set_unit(key == "x" ? Direction::horizontal : Direction::vertical, value);
    } catch (const InputError&) {
      return false;
    }
    return true;
  }
  if (key == "step" || key == "xstep") step.horizontal = value;
  if (key == "step" || key == "ystep") step.vertical = value;
  if (key == "draw") draws = value != "none";
  if (key == "fill") fills = value != "none";
  is_round |= key == "circle" || value == "circle";
  has_size |= key.starts_with("minimum") || key == "fit";
  if (key == "circle" || key == "shape" || key.starts_with("minimum")) return true;
  if (key == "draw" || key == "color")
    return value.empty() || value == "none" || is_visible(value, definitions);
  return is_among(key, {"step", "xstep", "ystep", "fill"}) || is_cosmetic(key) ||
         is_visible(key, definitions);
}

void Pen::apply(std::string_view options, const Definitions& definitions, const char* place,
                int depth) {
  constexpr int deepest = 8;
  for (const std::string_view option : items_of(options)) {
    const std::size_t equals = option.find('=');
    const std::string_view key = trimmed(option.substr(0, equals));
    const std::string_view value = equals == npos ? "" : unbraced(option.substr(equals + 1));
    const std::vector<std::string_view> texts = definitions.style(key, place);
    is_mesh &= key != "not mesh";
    for (const std::string_view text : texts) {
      if (depth == deepest) throw InputError("the styles are nested too deeply");
      const std::size_t before = frame.size();
      apply(text, definitions, place, depth + 1);
      if (frame.size() > before) frame += value;  // the argument may be what shifts
    }
    if (texts.empty() && !key.starts_with("every ") && !understands(key, value, definitions) &&
        doubt.empty())
      doubt = option;
  }
}

}  // namespace tmesh::io::tikz
