// A volume as it was described, and the steps that validate it. `source` is a line of the file.
#pragma once

#include <tmesh/volume.hpp>

#include <string>

namespace tmesh {

struct DraftFace {
  Block block;
  int order;
  Index source = 0;
  int multiplicity = 0;  // if positive, it gives the order
};

/// Cells and faces index `values`, which may be unsorted, repeated or unused.
struct VolumeDraft {
  ByAxis<int> degree = {};
  ByAxis<int> smoothness = {};
  VolumeCoordinates values = {};
  std::vector<Block> cells = {};
  std::vector<Index> cell_sources = {};  // one for each cell, or empty
  std::vector<DraftFace> faces = {};
  bool states_smoothness = true;
  /// The faces are a spline library's rectangles. Splines break nowhere else, and a rectangle may
  /// also lie on the boundary or inside a cell.
  bool lists_every_face = false;

  Block add(const Box& box);
  /// Lists a cell that a line of a file gives. Throws past the limit on cells.
  void list_cell(const Block& cell, Index source);
  Index cell_source(std::size_t cell) const {
    return cell_sources.empty() ? 0 : cell_sources[cell];
  }
  std::string describe(const Block& block) const;
};

/// The cells of a volume, with each face that lacks the default order.
VolumeDraft draft_of(const Volume& volume);

inline char letter_of(int axis) { return "stu"[axis]; }

inline Box box_of(const Block& block, const VolumeCoordinates& values) {
  Box box;
  for (const int axis : axes) {
    box.low[axis] = values[axis].at(block.low[axis]);
    box.high[axis] = values[axis].at(block.high[axis]);
  }
  return box;
}

/// "[0, 1] x [0, 2] x [1, 1]".
std::string to_string(const Box& box);

/// Sorts the values, drops their repetitions, and puts the low corner of each block first. Returns
/// the new place of each value.
ByAxis<std::vector<Index>> rank_coordinates(VolumeDraft& draft);

void check_volume_degree(std::int64_t degree, std::size_t source);
void check_volume_cells(std::int64_t cells, std::size_t source);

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

/// The one axis on which a face of a ranked draft is flat. Throws unless there is just one.
int flat_axis(const VolumeDraft& draft, const DraftFace& face);

/// The cells into which the faces of a ranked draft cut a box, one whole cut after another, as LR
/// refinement does. Throws if a face is left that ends inside a cell.
std::vector<Block> cells_between(const VolumeDraft& draft, const Block& box);

/// Throws, with the place, unless the cells of a ranked draft fill their hull and overlap nowhere.
void check_tiling(const VolumeDraft& draft);

/// The faces between those cells, sorted, with their orders; `stated` gets those that a file must
/// list. Throws if a face of the draft is not flat, or lies on none of them.
std::vector<Face> faces_of(const VolumeDraft& draft, std::vector<StatedFace>& stated);

}  // namespace tmesh
