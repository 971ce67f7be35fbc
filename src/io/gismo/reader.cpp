// Reads G+Smo's XML. Each planar THB, HB or tensor-product basis is a patch, in the order of the
// file. This file finds the knots and the boxes, and hierarchy.cpp makes a mesh of them once all
// patches are known to be within the limits.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>

#include "io/formats.hpp"
#include "io/gismo/base64.hpp"
#include "io/gismo/hierarchy.hpp"
#include "io/gismo/interfaces.hpp"
#include "io/number.hpp"
#include "io/rounded_knots.hpp"
#include "io/scanner.hpp"
#include "io/spline_patch.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

// A tag of twenty bytes can ask for this many knots, so it has a limit of its own.
constexpr std::int64_t most_uniform_knots = 1'000'000;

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

// Comments may interrupt the text of an element.
std::string text_of(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node child : node.children()) text.append(child.value()).push_back(' ');
  return text;
}

bool is_ascii_format(pugi::xml_node node) {
  const std::string format = attribute(node, "format");
  return format.empty() || format == "ascii";
}

class GismoReader {
 public:
  GismoReader(std::string_view text, const ReadOptions& options) : text_(text), options_(options) {
    for (std::size_t k = 0; k < text.size(); ++k) {
      if (text[k] == '\n') line_ends_.push_back(k);
    }
  }

  std::vector<Patch> read() {
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
      throw InputError(fmt::format("the XML is damaged or cut short: {}", result.description()),
                       line(result.offset));
    }
    visit(document, 0);
    if (planned_.empty())
      throw skipped_.value_or(InputError("the file holds no THB, HB or tensor-product basis", 1));
    std::vector<Patch> patches;
    for (auto& [node, make] : planned_)
      check_numbers(node, patches.emplace_back(std::exchange(make, {})()));
    std::vector<std::string>& notices = patches.front().notices;
    if (skipped_) {
      notices.push_back(fmt::format(
          "line {} is passed over: {}{}", skipped_->line(), skipped_->what(),
          more_skipped_ > 0 ? fmt::format(" (and so are {} more bases)", more_skipped_) : ""));
    }
    check_interfaces(interfaces(notices), options_, patches);
    return patches;
  }

 private:
  Index line(std::ptrdiff_t offset) const {
    const auto end = std::ranges::lower_bound(line_ends_, static_cast<std::size_t>(offset));
    return static_cast<Index>(end - line_ends_.begin() + 1);
  }
  Index line(pugi::xml_node node) const { return line(node.offset_debug()); }

  void visit(pugi::xml_node node, int depth) {
    limits::check_nesting(depth, line(node));
    const std::string type = lowercase(node.name()) == "basis" ? attribute(node, "type") : "";
    if (lowercase(node.name()) == "interfaces") interfaces_.push_back(node);
    if (type == "thbsplinebasis2" || type == "hbsplinebasis2") return hierarchical(node);
    if (type == "tensorbsplinebasis2") return add(node, coarsest_level(node), {});
    if (type.empty() || type == "tensornurbsbasis2" || type == "rationalthbsplinebasis2") {
      for (const pugi::xml_node child : node.children()) visit(child, depth + 1);
    } else if (skipped_) {
      ++more_skipped_;
    } else {
      const char* what = type.ends_with('3')                             ? "a volume"
                         : type.ends_with('2')                           ? "of an unknown type"
                         : is_digit(type.back()) && !type.ends_with('1') ? "of a higher dimension"
                                                                         : "one-dimensional";
      skipped_.emplace(fmt::format("the basis {} is {}, not a planar mesh",
                                   quoted(node.attribute("type").value()), what),
                       line(node));
    }
  }

  std::string required(pugi::xml_node node, const char* name) const {
    std::string value = attribute(node, name);
    if (!value.empty()) return value;
    throw InputError(fmt::format("{} lacks the attribute '{}'", quoted(node.name()), name),
                     line(node));
  }

  KnotVector knot_vector(pugi::xml_node basis, Direction along) {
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
      budget_.add_lines(spans - 1, 0, source);
      for (std::int64_t k = -degree; k <= spans + degree; ++k) {
        knots.emplace_back(Rational(to_integer(std::clamp<std::int64_t>(k, 0, spans))) /
                           to_integer(spans));
      }
    } else if (const std::string format = attribute(node, "format"); format == "b64float64") {
      knots = base64_doubles(text_of(node), source);
    } else if (!is_ascii_format(node)) {
      throw InputError(
          fmt::format("the knots are in the binary format {}; only B64Float64 is known",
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
    return KnotVector::of(degree, reading_(std::move(knots), along, source), source);
  }

  ByDirection<KnotVector> tensor_knots(pugi::xml_node node) {
    const std::vector<pugi::xml_node> bases = children(node, "basis");
    if (bases.size() != 2) throw InputError("a planar tensor basis holds two bases", line(node));
    return {knot_vector(bases[0], Direction::horizontal),
            knot_vector(bases[1], Direction::vertical)};
  }

  ByDirection<Levels> coarsest_level(pugi::xml_node node) {
    auto [s, t] = tensor_knots(node);
    return {Levels(std::move(s)), Levels(std::move(t))};
  }

  // Only the levels that a box asks for bear on the mesh.
  void add_manual_levels(const std::vector<pugi::xml_node>& bases, const Box& deepest,
                         ByDirection<Levels>& levels) {
    if (deepest.level >= std::ssize(bases)) {
      throw InputError(
          fmt::format("the box asks for level {}, but manualLevels gives only levels up to {}",
                      deepest.level, bases.size() - 1),
          deepest.source);
    }
    for (int level = 0; level <= deepest.level; ++level) {
      const std::string label = attribute(bases[level], "level");
      if (!label.empty() && parse_count(label, "the level", line(bases[level])) != level) {
        throw InputError(fmt::format("expected the basis of level {} here", level),
                         line(bases[level]));
      }
      if (level == 0) continue;
      ByDirection<KnotVector> knots = tensor_knots(bases[level]);
      for (const Direction d : directions) levels[d].add(std::move(knots[d]));
    }
  }

  Box box(pugi::xml_node node) const {
    const Index source = line(node);
    const std::int64_t level = parse_count(required(node, "level"), "the level", source);
    limits::check(level, limits::level, "the level {1} is past the limit of {0}", source);
    const std::string text = text_of(node);
    std::vector<std::int64_t> corners;
    for (Scanner in(text, source); !in.at_end();) corners.push_back(in.integer("a box index"));
    if (corners.size() != 4 || std::ranges::min(corners) < 0) {
      throw InputError("a box holds four indices, none negative", source);
    }
    return {static_cast<int>(level), {{corners[0], corners[2]}, {corners[1], corners[3]}}, source};
  }

  void hierarchical(pugi::xml_node node) {
    const std::vector<pugi::xml_node> bases = children(node, "basis");
    if (bases.empty() || attribute(bases.front(), "type") != "tensorbsplinebasis2") {
      throw InputError("a hierarchical basis starts with a TensorBSplineBasis2", line(node));
    }
    const std::string manual = attribute(node, "manuallevels");
    std::vector<Box> boxes;
    for (const pugi::xml_node child : children(node, "box")) boxes.push_back(box(child));
    ByDirection<Levels> levels = coarsest_level(bases.front());
    if ((manual == "true" || manual == "1") && !boxes.empty()) {
      add_manual_levels(bases, std::ranges::max(boxes, {}, &Box::level), levels);
    }
    add(node, levels, std::move(boxes));
  }

  void add(pugi::xml_node node, const ByDirection<Levels>& levels, std::vector<Box> boxes) {
    const bool truncated = attribute(node, "type") == "thbsplinebasis2";
    planned_.emplace_back(
        node, [make = plan_patch(levels, std::move(boxes), truncated, options_, budget_),
               reading = reading_]() mutable { return reading.told(make()); });
    reading_.notices.clear();
    for (pugi::xml_node owner = node; !owner.empty(); owner = owner.parent()) {
      patch_with_id_.try_emplace({owner.parent(), lowercase(owner.name()), attribute(owner, "id")},
                                 planned_.size() - 1);
    }
  }

  static void check_numbers(pugi::xml_node node, Patch& patch) {
    if (patch.functions) check_weights(node.parent(), patch);
    const std::optional<std::int64_t> stored = coefficient_rows(node.next_sibling("coefs"));
    if (stored && stored != patch.declared) {
      patch.notices.push_back(fmt::format("the basis has {} functions, but 'coefs' has {} rows",
                                          *patch.declared, *stored));
    }
  }

  // A MultiPatch names the geometries beside it by their ids, and a MultiBasis the bases.
  std::vector<Interface> interfaces_of(pugi::xml_node node) const {
    const std::string text = text_of(node);
    std::vector<std::int64_t> numbers;
    for (Scanner in(text); !in.at_end();) numbers.push_back(in.count("a number of an interface"));
    std::optional<std::vector<Interface>> found = interfaces_in(numbers);
    if (!found) throw InputError("each should be two patches and sides, a map and an orientation");
    const pugi::xml_node whole = node.parent();
    const char* kind = lowercase(whole.name()) == "multibasis" ? "basis" : "geometry";
    for (Interface& one : *found) {
      for (std::size_t* id : {&one.first.patch, &one.second.patch}) {
        const auto patch = patch_with_id_.find({whole.parent(), kind, std::to_string(*id)});
        if (patch == patch_with_id_.end())
          throw InputError(fmt::format("no planar {} has the id {}", kind, *id));
        *id = patch->second;
      }
    }
    return std::move(*found);
  }

  // The meshes do not depend on them, so a fault in them is only a notice.
  std::set<Interface> interfaces(std::vector<std::string>& notices) const {
    std::set<Interface> all;
    for (const pugi::xml_node node : interfaces_) {
      if (const std::string d = attribute(node.parent(), "pardim"); !d.empty() && d != "2")
        continue;
      try {
        for (const Interface& one : interfaces_of(node)) all.insert(one);
      } catch (const InputError& error) {
        notices.push_back(fmt::format(
            "the interfaces on line {} are not checked, and the answer is for each patch alone: {}",
            line(node), error.what()));
      }
    }
    return all;
  }

  // A rational basis holds them beside the polynomial one.
  static void check_weights(pugi::xml_node rational, Patch& patch) {
    for (const pugi::xml_node node : children(rational, "weights")) {
      const std::string text = is_ascii_format(node) ? text_of(node) : "";
      std::vector<std::string_view> words;
      for (Scanner in(text); !in.at_end();) words.push_back(in.next("a weight"));
      check_positive(words, "weight", patch);
    }
  }

  static std::optional<std::int64_t> coefficient_rows(pugi::xml_node coefs) {
    const int width = coefs.attribute("geoDim").as_int();
    if (width <= 0 || !is_ascii_format(coefs)) return std::nullopt;
    const std::string text = text_of(coefs);
    std::int64_t values = 0;
    for (Scanner in(text); !in.at_end(); in.next("a coefficient")) ++values;
    return values / width;
  }

  std::string_view text_;
  const ReadOptions& options_;
  KnotReading reading_{options_};  // of the patch at hand
  std::vector<std::size_t> line_ends_;
  std::vector<std::pair<pugi::xml_node, std::function<Patch()>>> planned_;
  // By the parent, the name and the id of an element that holds it.
  std::map<std::tuple<pugi::xml_node, std::string, std::string>, std::size_t> patch_with_id_;
  std::vector<pugi::xml_node> interfaces_;
  Budget budget_;
  std::int64_t more_skipped_ = 0;
  std::optional<InputError> skipped_;  // the first basis that is no planar mesh
};

}  // namespace

bool starts_xml(std::string_view text) { return after_comments(text).starts_with('<'); }

std::vector<Patch> read_gismo(std::string_view text, const ReadOptions& options) {
  return GismoReader(text, options).read();
}

}  // namespace tmesh::io
