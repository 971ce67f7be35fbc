#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "mesh/draft.hpp"
#include "mesh/volumes/draft.hpp"
#include "support/limits.hpp"

namespace tmesh {
namespace {

// A box may be given by any two opposite corners.
void renumber(Block& block, int axis, const std::vector<Index>& rank) {
  const auto [low, high] = std::minmax(rank[block.low[axis]], rank[block.high[axis]]);
  block.low[axis] = low;
  block.high[axis] = high;
}

void check_limits(const VolumeDraft& draft) {
  if (draft.cells.empty()) throw InputError("the volume has no cell");
  limits::check(std::ssize(draft.cells), limits::volume_cells,
                "the volume is past the limit of {0} cells", 0);
  for (const int axis : axes) {
    check_degree(draft.degree[axis], 0);
    limits::check(draft.degree[axis], limits::volume_degree,
                  "the degree {1} is past the limit of {0} for a volume", 0);
    check_order(draft.smoothness[axis], 0);
  }
  for (const DraftFace& face : draft.faces) check_order(face.order, face.source);
}

// Returns the rank that each value has among those that are left.
std::vector<Index> drop_unused(VolumeDraft& draft, int axis) {
  std::vector<Rational>& values = draft.values[axis];
  std::vector<bool> is_used(values.size());
  for (const Block& cell : draft.cells) is_used[cell.low[axis]] = is_used[cell.high[axis]] = true;
  std::vector<Index> rank(values.size());
  Index kept = 0;
  for (Index k = 0; k < values.size(); ++k) {
    rank[k] = kept;
    if (is_used[k]) std::swap(values[kept++], values[k]);
  }
  values.resize(kept);
  return rank;
}

}  // namespace

Block VolumeDraft::add(const Box& box) {
  Block block{};
  for (const int axis : axes) {
    block.low[axis] = static_cast<Index>(values[axis].size());
    block.high[axis] = block.low[axis] + 1;
    for (const Rational* x : {&box.low[axis], &box.high[axis]})
      reduce(values[axis].emplace_back(*x));
  }
  return block;
}

std::string VolumeDraft::describe(const Block& block) const {
  ByAxis<std::string> sides;
  for (const int axis : axes) {
    sides[axis] = fmt::format("[{}, {}]", values[axis][block.low[axis]].get_str(),
                              values[axis][block.high[axis]].get_str());
  }
  return fmt::format("{}", fmt::join(sides, " x "));
}

VolumeDraft draft_of(const Volume& volume) {
  VolumeDraft draft{volume.degree(), volume.smoothness(), volume.coordinates(), volume.cells()};
  for (const auto& [across, block, order] : volume.faces()) {
    if (order != volume.smoothness()[across]) draft.faces.push_back({block, order});
  }
  return draft;
}

Volume Volume::from_cells(ByAxis<int> degree, ByAxis<int> smoothness, const std::vector<Box>& cells,
                          const std::vector<FaceOrder>& orders) {
  VolumeDraft draft{degree, smoothness};
  for (const Box& cell : cells) draft.cells.push_back(draft.add(cell));
  for (const auto& [box, order] : orders) draft.faces.push_back({draft.add(box), order});
  return Volume(std::move(draft));
}

Volume::Volume(VolumeDraft draft) : degree_(draft.degree), smoothness_(draft.smoothness) {
  check_limits(draft);
  for (const int axis : axes) {
    const std::vector<Index> rank = sort_distinct(draft.values[axis]);
    for (Block& cell : draft.cells) renumber(cell, axis, rank);
    for (DraftFace& face : draft.faces) renumber(face.block, axis, rank);
  }
  check_tiling(draft);
  std::vector<Face> faces = faces_of(draft);
  for (const int axis : axes) {
    const std::vector<Index> rank = drop_unused(draft, axis);
    for (Block& cell : draft.cells) renumber(cell, axis, rank);
    for (Face& face : faces) renumber(face.block, axis, rank);
  }
  coordinates_ = std::make_shared<const ByAxis<std::vector<Rational>>>(std::move(draft.values));
  structure_ =
      std::make_shared<const Structure>(Structure{std::move(draft.cells), std::move(faces)});
}

int Volume::order(const Block& face) const {
  for (const int across : axes) {
    const auto found = std::lower_bound(faces().begin(), faces().end(), Face{across, face, -1});
    if (found != faces().end() && found->block == face) return found->order;
  }
  throw InputError("that is no face between two cells");
}

Block Volume::bounds() const {
  Block all{};
  for (const int axis : axes) all.high[axis] = static_cast<Index>(coordinates()[axis].size() - 1);
  return all;
}

Box Volume::box(const Block& block) const {
  Box box;
  for (const int axis : axes) {
    box.low[axis] = coordinates()[axis].at(block.low[axis]);
    box.high[axis] = coordinates()[axis].at(block.high[axis]);
  }
  return box;
}

Volume Volume::with_coordinates(ByAxis<std::vector<Rational>> other) const {
  for (const int axis : axes) {
    std::ranges::for_each(other[axis], reduce);
    if (other[axis].size() != coordinates()[axis].size() ||
        std::ranges::adjacent_find(other[axis], std::greater_equal<>()) != other[axis].end()) {
      throw InputError(fmt::format("the volume needs {} increasing values of {}",
                                   coordinates()[axis].size(), "stu"[axis]));
    }
  }
  Volume moved = *this;
  moved.coordinates_ = std::make_shared<const ByAxis<std::vector<Rational>>>(std::move(other));
  return moved;
}

}  // namespace tmesh
