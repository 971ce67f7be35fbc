// A volume as it was described, and the steps that validate it. `source` is a line of the file.
#pragma once

#include <tmesh/mesh.hpp>
#include <tmesh/volume.hpp>

#include <string>

namespace tmesh {

struct DraftFace {
  Block block;
  int order;
  Index source = 0;
};

/// Cells and faces index `values`, which may be unsorted, repeated or unused.
struct VolumeDraft {
  ByAxis<int> degree = {};
  ByAxis<int> smoothness = {};
  ByAxis<std::vector<Rational>> values = {};
  std::vector<Block> cells = {};
  std::vector<Index> cell_sources = {};  // one for each cell, or empty
  std::vector<DraftFace> faces = {};

  Block add(const Box& box);
  Index cell_source(std::size_t cell) const {
    return cell_sources.empty() ? 0 : cell_sources[cell];
  }
  std::string describe(const Block& block) const;
};

/// The cells of a volume, with each face that lacks the default order.
VolumeDraft draft_of(const Volume& volume);

/// The other two axes, in cyclic order. They are the s and t of a plane across this one.
constexpr int first_of(int axis) { return (axis + 1) % 3; }
constexpr int second_of(int axis) { return (axis + 2) % 3; }

inline Cell seen_along(int axis, const Block& b) {
  return {b.low[first_of(axis)], b.low[second_of(axis)], b.high[first_of(axis)],
          b.high[second_of(axis)]};
}

/// The rectangle c of the plane on which that axis has this rank.
inline Block in_plane(int axis, Index rank, const Cell& c) {
  Block b{};
  b.low[axis] = b.high[axis] = rank;
  b.low[first_of(axis)] = c.s0;
  b.high[first_of(axis)] = c.s1;
  b.low[second_of(axis)] = c.t0;
  b.high[second_of(axis)] = c.t1;
  return b;
}

/// Throws, with the place, unless the cells of a ranked draft fill their hull and overlap nowhere.
void check_tiling(const VolumeDraft& draft);

/// The faces between those cells, sorted, with their orders. Throws if a stated face is not flat,
/// or lies on none of them.
std::vector<Face> faces_of(const VolumeDraft& draft);

}  // namespace tmesh
