// GoTools volumes: tensor-product (class 700) and LR (class 793).
#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/g2_classes.hpp"
#include "io/g2_records.hpp"
#include "io/volumes/patch.hpp"
#include "mesh/rectangle_tree.hpp"

namespace tmesh::io {
namespace {

VolumePatch read_tensor_volume(Scanner& in, const ReadOptions& options) {
  KnotReading reading{.options = options, .takes_tolerance = false};
  const auto [knots, weights] = g2::read_tensor(in, "stu", reading);
  VolumePatch patch = reading.told(tensor_volume({knots[0], knots[1], knots[2]}, options));
  if (options.functions) check_positive(weights, "weight", patch.notices);
  return patch;
}

// Where rectangles overlap the later one holds, and the multiplicity 0 means absent.
void read_plane(Scanner& in, int axis, Index rank, const Cell& box, VolumeDraft& draft) {
  std::vector<Cell> rectangles;
  std::vector<std::pair<int, Index>> multiplicities;  // with their lines
  for (std::int64_t left = in.count("the number of rectangles in a plane"); left > 0; --left) {
    Cell& c = rectangles.emplace_back();
    for (Index* side : {&c.s0, &c.t0, &c.s1, &c.t1})
      *side = static_cast<Index>(in.count("a knot index of a rectangle"));
    if (c.s0 > c.s1 || c.t0 > c.t1 || hull(c, box) != box)
      throw InputError("a rectangle is its low corner and its high one, in knot indices",
                       in.line());
    const auto multiplicity = static_cast<int>(in.count("a multiplicity"));
    multiplicities.emplace_back(multiplicity, in.line());
  }
  const RectangleTree tree(rectangles);
  for (Index k = 0; k < rectangles.size(); ++k) {
    const Cell& c = rectangles[k];
    const auto [multiplicity, source] = multiplicities[k];
    if (multiplicity == 0 || c.s0 == c.s1 || c.t0 == c.t1) continue;
    std::vector<Cell> later;
    for (const Index other : tree.meeting(c)) {
      if (other > k) later.push_back(rectangles[other]);
    }
    for (const Cell& part : uncovered(c, std::move(later)))
      draft.faces.push_back({in_plane(axis, rank, part), 0, source, multiplicity});
  }
}

VolumePatch read_lr_g2_volume(Scanner& in, const ReadOptions& options) {
  const Index source = g2::read_lr_opening(in);
  VolumeDraft draft{.lists_every_face = true};
  Block box{};
  for (const int axis : axes) {
    draft.values[axis] = g2::read_values(in);
    box.high[axis] = static_cast<Index>(draft.values[axis].size() - 1);
  }
  for (const int axis : axes) {
    if (in.count("the number of planes") != box.high[axis] + 1) {
      throw InputError(fmt::format("expected {} planes, one for each knot", box.high[axis] + 1),
                       in.line());
    }
    for (Index rank = 0; rank <= box.high[axis]; ++rank)
      read_plane(in, axis, rank, seen_along(axis, box), draft);
  }
  const auto [degree, splines, weights] =
      g2::read_lr_functions(in, {box.high.begin(), box.high.end()}, options, source);
  for (const int axis : axes) check_volume_degree(draft.degree[axis] = degree[axis], source);
  draft.cells = cells_between(draft, box);
  VolumePatch patch = make_spline_volume(std::move(draft), splines, options);
  if (options.functions) check_positive(weights, "weight", patch.notices);
  return patch;
}

}  // namespace

std::vector<VolumePatch> read_g2_volumes(std::string_view text, const ReadOptions& options) {
  std::vector<VolumePatch> patches;
  const std::vector<std::string> notices =
      g2::read_objects(text, "a volume that is read", [&](std::int64_t type, Scanner& in) {
        if (type == g2::tensor_volume) patches.push_back(read_tensor_volume(in, options));
        if (type == g2::lr_volume) patches.push_back(read_lr_g2_volume(in, options));
        return type == g2::tensor_volume || type == g2::lr_volume;
      });
  std::ranges::copy(notices, std::back_inserter(patches.front().notices));
  return patches;
}

}  // namespace tmesh::io
