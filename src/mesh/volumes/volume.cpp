#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "mesh/draft.hpp"
#include "mesh/rounding.hpp"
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
  check_volume_cells(std::ssize(draft.cells), 0);
  for (const int axis : axes) {
    check_volume_degree(draft.degree[axis], 0);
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

void VolumeDraft::list_cell(const Block& cell, Index source) {
  cells.push_back(cell);
  cell_sources.push_back(source);
  check_volume_cells(std::ssize(cells), source);
}

std::string to_string(const Box& box) {
  ByAxis<std::string> sides;
  for (const int axis : axes) {
    const Spelling spell = spelling_of({{box.low[axis], box.high[axis]}, {}});
    sides[axis] = fmt::format("[{}, {}]", spell(box.low[axis]), spell(box.high[axis]));
  }
  return fmt::format("{}", fmt::join(sides, " x "));
}

std::string VolumeDraft::describe(const Block& block) const {
  return to_string(box_of(block, values));
}

ByAxis<std::vector<Index>> rank_coordinates(VolumeDraft& draft) {
  ByAxis<std::vector<Index>> ranks;
  for (const int axis : axes) {
    ranks[axis] = sort_distinct(draft.values[axis]);
    for (Block& cell : draft.cells) renumber(cell, axis, ranks[axis]);
    for (DraftFace& face : draft.faces) renumber(face.block, axis, ranks[axis]);
  }
  return ranks;
}

void check_volume_degree(std::int64_t degree, std::size_t source) {
  limits::check(degree, limits::volume_degree,
                "the degree {1} is past the limit of {0} for a volume", source);
  check_degree(degree, source);
}

void check_volume_cells(std::int64_t cells, std::size_t source) {
  limits::check(cells, limits::volume_cells, "the volume is past the limit of {0} cells", source);
}

VolumeDraft draft_of(const Volume& volume) {
  VolumeDraft draft{volume.degree(), volume.smoothness(), volume.coordinates(), volume.cells()};
  draft.states_smoothness = volume.states_smoothness();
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

Volume::Volume(VolumeDraft draft)
    : degree_(draft.degree),
      smoothness_(draft.smoothness),
      states_smoothness_(draft.states_smoothness) {
  check_limits(draft);
  rank_coordinates(draft);
  check_tiling(draft);
  std::vector<StatedFace> stated;
  std::vector<Face> faces = faces_of(draft, stated);
  for (const int axis : axes) {
    const std::vector<Index> rank = drop_unused(draft, axis);
    for (Block& cell : draft.cells) renumber(cell, axis, rank);
    for (Face& face : faces) renumber(face.block, axis, rank);
    for (StatedFace& face : stated) renumber(face.block, axis, rank);
  }
  stated_ = std::make_shared<const std::vector<StatedFace>>(std::move(stated));
  coordinates_ = std::make_shared<const VolumeCoordinates>(std::move(draft.values));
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

Box Volume::box(const Block& block) const { return box_of(block, coordinates()); }

Volume Volume::with_stated_orders() const {
  std::vector<StatedFace> plain;
  for (const auto& [across, block, own] : faces()) {
    if (own != smoothness_[across]) plain.push_back({block, own});
  }
  Volume stated = *this;
  stated.states_smoothness_ = true;
  stated.stated_ = std::make_shared<const std::vector<StatedFace>>(std::move(plain));
  return stated;
}

// The cells fill a box, so the faces between them fix them.
bool Volume::operator==(const Volume& other) const {
  return degree_ == other.degree_ && coordinates() == other.coordinates() &&
         faces() == other.faces();
}

Volume Volume::with_coordinates(VolumeCoordinates other) const {
  for (const int axis : axes) {
    std::ranges::for_each(other[axis], reduce);
    if (other[axis].size() != coordinates()[axis].size() ||
        std::ranges::adjacent_find(other[axis], std::greater_equal<>()) != other[axis].end()) {
      throw InputError(fmt::format("the volume needs {} increasing values of {}",
                                   coordinates()[axis].size(), letter_of(axis)));
    }
  }
  Volume moved = *this;
  moved.coordinates_ = std::make_shared<const VolumeCoordinates>(std::move(other));
  return moved;
}

}  // namespace tmesh
