// Reads the volumes of G+Smo's XML. Each THB, HB or tensor-product basis in three variables is a
// patch, in the order of the file.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/gismo/document.hpp"
#include "io/volumes/octree.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

class GismoVolumes {
 public:
  GismoVolumes(std::string_view text, const ReadOptions& options)
      : document_(text), options_(options) {}

  std::vector<VolumePatch> read() {
    visit(document_.root(), 0);
    if (patches_.empty()) throw InputError(skipped_.value_or(InputError("the file has no basis")));
    if (skipped_) {
      patches_.front().notices.push_back(fmt::format(
          "line {} is passed over, as is any like it: {}", skipped_->line(), skipped_->what()));
    }
    if (has_interfaces_ && patches_.size() > 1) {
      patches_.front().notices.emplace_back(
          "the interfaces of volumes are not checked, and each answer is for one patch alone");
    }
    return std::move(patches_);
  }

 private:
  void visit(pugi::xml_node node, int depth) {
    limits::check_nesting(depth, document_.line(node));
    const std::string type = lowercase(node.name()) == "basis" ? attribute(node, "type") : "";
    has_interfaces_ |= lowercase(node.name()) == "interfaces";
    if (is_among(type, {"thbsplinebasis3", "hbsplinebasis3"})) return hierarchical(node);
    if (type == "tensorbsplinebasis3") return add(node, node, {});
    if (is_among(type, {"", "tensornurbsbasis3", "rationalthbsplinebasis3"})) {
      for (const pugi::xml_node child : node.children()) visit(child, depth + 1);
    } else if (!skipped_) {
      skipped_.emplace(fmt::format("the basis {} is no THB, HB or tensor-product volume",
                                   quoted(node.attribute("type").value())),
                       document_.line(node));
    }
  }

  void hierarchical(pugi::xml_node node) {
    const std::vector<pugi::xml_node> bases = children(node, "basis");
    if (bases.empty() || attribute(bases.front(), "type") != "tensorbsplinebasis3") {
      throw InputError("a hierarchical volume starts with a TensorBSplineBasis3",
                       document_.line(node));
    }
    std::vector<LevelBlock> boxes;
    for (const pugi::xml_node child : children(node, "box")) {
      const auto [level, c] = document_.box(child, 3);
      boxes.push_back({level, {{{c[0], c[3]}, {c[1], c[4]}, {c[2], c[5]}}}, document_.line(child)});
    }
    if (is_among(attribute(node, "manuallevels"), {"true", "1"}) && !boxes.empty())
      throw InputError("manualLevels is not read for a volume", document_.line(node));
    add(node, bases.front(), std::move(boxes));
  }

  void add(pugi::xml_node node, pugi::xml_node tensor, std::vector<LevelBlock> boxes) {
    const std::vector<pugi::xml_node> bases = children(tensor, "basis");
    if (bases.size() != 3)
      throw InputError("the tensor basis of a volume holds three bases", document_.line(tensor));
    KnotReading reading{.options = options_, .takes_tolerance = false};
    ByAxis<KnotVector> knots;
    for (const int axis : axes)
      knots[axis] = document_.knot_vector(bases[axis], letter_of(axis), reading, budget_);
    VolumePatch& patch = patches_.emplace_back(
        reading.told(hierarchical_volume(knots, std::move(boxes), options_, cells_)));
    check_numbers(node, patch.declared.value(), options_, patch.notices);
  }

  Document document_;
  const ReadOptions& options_;
  Budget budget_;
  std::int64_t cells_ = 0;
  std::vector<VolumePatch> patches_;
  std::optional<InputError> skipped_;  // the first basis that is not read
  bool has_interfaces_ = false;
};

}  // namespace

std::vector<VolumePatch> read_gismo_volumes(std::string_view text, const ReadOptions& options) {
  return GismoVolumes(text, options).read();
}

}  // namespace tmesh::io
