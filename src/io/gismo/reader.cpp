// Reads G+Smo's XML. Each planar THB, HB or tensor-product basis is a patch, in the order of the
// file. This file finds the knots and the boxes, and hierarchy.cpp makes a mesh of them once all
// patches are known to be within the limits.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/formats.hpp"
#include "io/gismo/document.hpp"
#include "io/gismo/hierarchy.hpp"
#include "io/gismo/interfaces.hpp"
#include "io/number.hpp"
#include "io/scanner.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

class GismoReader {
 public:
  GismoReader(std::string_view text, const ReadOptions& options)
      : document_(text), options_(options) {}

  std::vector<Patch> read() {
    visit(document_.root(), 0);
    if (planned_.empty() && volume_line_ != 0)
      throw volume_error("this basis is a volume, not a planar mesh", volume_line_);
    if (planned_.empty())
      throw skipped_.value_or(InputError("the file holds no THB, HB or tensor-product basis", 1));
    std::vector<Patch> patches;
    for (auto& [node, make] : planned_) {
      Patch& patch = patches.emplace_back(std::exchange(make, {})());
      check_numbers(node, *patch.declared, options_, patch.notices);
    }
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
  Index line(pugi::xml_node node) const { return document_.line(node); }

  void visit(pugi::xml_node node, int depth) {
    limits::check_nesting(depth, line(node));
    const std::string type = lowercase(node.name()) == "basis" ? attribute(node, "type") : "";
    if (lowercase(node.name()) == "interfaces") interfaces_.push_back(node);
    if (type == "thbsplinebasis2" || type == "hbsplinebasis2") return hierarchical(node);
    if (volume_line_ == 0 && type.ends_with('3')) volume_line_ = line(node);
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

  ByDirection<KnotVector> tensor_knots(pugi::xml_node node) {
    const std::vector<pugi::xml_node> bases = children(node, "basis");
    if (bases.size() != 2) throw InputError("a planar tensor basis holds two bases", line(node));
    return {document_.knot_vector(bases[0], 's', reading_, budget_),
            document_.knot_vector(bases[1], 't', reading_, budget_)};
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
    const auto [level, corners] = document_.box(node, 2);
    return {level, {{corners[0], corners[2]}, {corners[1], corners[3]}}, line(node)};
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

  Document document_;
  const ReadOptions& options_;
  KnotReading reading_{options_};  // of the patch at hand
  std::vector<std::pair<pugi::xml_node, std::function<Patch()>>> planned_;
  // By the parent, the name and the id of an element that holds it.
  std::map<std::tuple<pugi::xml_node, std::string, std::string>, std::size_t> patch_with_id_;
  std::vector<pugi::xml_node> interfaces_;
  Budget budget_;
  Index volume_line_ = 0;
  std::int64_t more_skipped_ = 0;
  std::optional<InputError> skipped_;  // the first basis that is no planar mesh
};

}  // namespace

bool starts_xml(std::string_view text) { return after_comments(text).starts_with('<'); }

std::vector<Patch> read_gismo(std::string_view text, const ReadOptions& options) {
  return GismoReader(text, options).read();
}

}  // namespace tmesh::io
