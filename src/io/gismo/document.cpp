#include "io/gismo/document.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/gismo/base64.hpp"
#include "io/scanner.hpp"
#include "io/spline_patch.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

// A tag of twenty bytes can ask for this many knots, so it has a limit of its own.
constexpr std::int64_t most_uniform_knots = 1'000'000;

bool is_ascii_format(pugi::xml_node node) {
  const std::string format = attribute(node, "format");
  return format.empty() || format == "ascii";
}

// A rational basis holds them beside the polynomial one.
void check_weights(pugi::xml_node rational, std::vector<std::string>& notices) {
  for (const pugi::xml_node node : children(rational, "weights")) {
    const std::string text = is_ascii_format(node) ? text_of(node) : "";
    std::vector<std::string_view> words;
    for (Scanner in(text); !in.at_end();) words.push_back(in.next("a weight"));
    check_positive(words, "weight", notices);
  }
}

std::optional<std::int64_t> coefficient_rows(pugi::xml_node coefs) {
  const int width = coefs.attribute("geoDim").as_int();
  if (width <= 0 || !is_ascii_format(coefs)) return std::nullopt;
  const std::string text = text_of(coefs);
  std::int64_t values = 0;
  for (Scanner in(text); !in.at_end(); in.next("a coefficient")) ++values;
  return values / width;
}

}  // namespace

std::vector<pugi::xml_node> children(pugi::xml_node node, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node child : node.children()) {
    if (lowercase(child.name()) == name) found.push_back(child);
  }
  return found;
}

std::string attribute(pugi::xml_node node, std::string_view name) {
  for (const pugi::xml_attribute candidate : node.attributes()) {
    if (lowercase(candidate.name()) != name) continue;
    std::string value = lowercase(candidate.value());
    std::erase_if(value, is_blank);
    return value;
  }
  return {};
}

std::string text_of(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node child : node.children()) text.append(child.value()).push_back(' ');
  return text;
}

void check_numbers(pugi::xml_node basis, std::int64_t functions, const ReadOptions& options,
                   std::vector<std::string>& notices) {
  if (options.functions) check_weights(basis.parent(), notices);
  const std::optional<std::int64_t> stored = coefficient_rows(basis.next_sibling("coefs"));
  if (stored && stored != functions) {
    notices.push_back(
        fmt::format("the basis has {} functions, but 'coefs' has {} rows", functions, *stored));
  }
}

Document::Document(std::string_view text) {
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (text[k] == '\n') line_ends_.push_back(k);
  }
  const pugi::xml_parse_result result =
      document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    throw InputError(fmt::format("the XML is damaged or cut short: {}", result.description()),
                     line(result.offset));
  }
}

Index Document::line(std::ptrdiff_t offset) const {
  const auto end = std::ranges::lower_bound(line_ends_, static_cast<std::size_t>(offset));
  return static_cast<Index>(end - line_ends_.begin() + 1);
}

std::string Document::required(pugi::xml_node node, const char* name) const {
  std::string value = attribute(node, name);
  if (!value.empty()) return value;
  throw InputError(fmt::format("{} lacks the attribute '{}'", quoted(node.name()), name),
                   line(node));
}

KnotVector Document::knot_vector(pugi::xml_node basis, char letter, KnotReading& reading,
                                 Budget& budget) const {
  const std::vector<pugi::xml_node> found = children(basis, "knotvector");
  if (found.size() != 1) throw InputError("expected one KnotVector", line(basis));
  const pugi::xml_node node = found.front();
  const Index source = line(node);
  const int degree = parse_degree(required(node, "degree"), source);
  std::vector<Rational> knots;
  if (const std::string mode = attribute(node, "mode"); mode == "uniform") {
    const std::int64_t spans = parse_count(required(node, "csize"), "csize", source) - degree;
    if (spans < 1) throw InputError("csize must exceed the degree", source);
    limits::check(spans, most_uniform_knots, "csize is past the limit of {0}", source);
    budget.add_lines(spans - 1, 0, source);
    for (std::int64_t k = -degree; k <= spans + degree; ++k) {
      knots.emplace_back(Rational(to_integer(std::clamp<std::int64_t>(k, 0, spans))) /
                         to_integer(spans));
    }
  } else if (const std::string format = attribute(node, "format"); format == "b64float64") {
    knots = base64_doubles(text_of(node), source);
  } else if (!is_ascii_format(node)) {
    throw InputError(fmt::format("the knots are in the binary format {}; only B64Float64 is known",
                                 io::quoted(format)),
                     source);
  } else {
    const std::string text = text_of(node);
    if (text.empty() && !mode.empty()) {
      throw InputError(fmt::format("unknown knot mode {}", io::quoted(mode)), source);
    }
    reject_decimal_commas(text, source);
    for (Scanner in(text, source); !in.at_end();) knots.push_back(in.number("a knot"));
  }
  return KnotVector::of(degree, reading(std::move(knots), letter, source), source);
}

std::pair<int, std::vector<std::int64_t>> Document::box(pugi::xml_node node,
                                                        std::size_t variables) const {
  const Index source = line(node);
  const std::int64_t level = parse_count(required(node, "level"), "the level", source);
  limits::check(level, limits::level, "the level {1} is past the limit of {0}", source);
  const std::string text = text_of(node);
  std::vector<std::int64_t> corners;
  for (Scanner in(text, source); !in.at_end();) corners.push_back(in.integer("a box index"));
  if (corners.size() != 2 * variables || std::ranges::min(corners) < 0) {
    throw InputError(
        fmt::format("a box holds {} indices, none negative", variables == 2 ? "four" : "six"),
        source);
  }
  return {static_cast<int>(level), std::move(corners)};
}

}  // namespace tmesh::io
