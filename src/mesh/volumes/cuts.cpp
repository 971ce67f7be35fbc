// Cells from faces alone. If a box can be cut into its cells by whole cuts, then so can each of its
// parts after any whole cut. So it does not matter which cut comes first.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "mesh/rectangle_tree.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh {
namespace {

struct Piece {
  Block box;
  std::vector<const DraftFace*> inside = {};  // the faces that meet its interior
};

bool cuts_into(const Block& face, const Block& box) {
  return std::ranges::all_of(axes, [&](int axis) {
    return face.low[axis] < box.high[axis] && box.low[axis] < face.high[axis];
  });
}

// Between the planes across one axis that cut right through it.
std::vector<Piece> slabs_of(const Piece& whole, int axis) {
  std::map<Index, std::vector<Cell>> planes;
  for (const DraftFace* face : whole.inside) {
    const Block& b = face->block;
    if (b.low[axis] == b.high[axis]) planes[b.low[axis]].push_back(seen_along(axis, b));
  }
  std::vector<Piece> slabs{{whole.box}};
  for (auto& [at, rectangles] : planes) {
    if (!uncovered(seen_along(axis, whole.box), std::move(rectangles)).empty()) continue;
    slabs.back().box.high[axis] = at;
    slabs.emplace_back(Piece{whole.box}).box.low[axis] = at;
  }
  for (const DraftFace* face : whole.inside) {
    auto slab = std::ranges::upper_bound(slabs, face->block.low[axis], {},
                                         [&](const Piece& one) { return one.box.high[axis]; });
    for (; slab != slabs.end() && cuts_into(face->block, slab->box); ++slab)
      slab->inside.push_back(face);
  }
  return slabs;
}

}  // namespace

std::vector<Block> cells_between(const VolumeDraft& draft, const Block& box) {
  std::vector<Piece> open{{box}};
  for (const DraftFace& face : draft.faces) {
    flat_axis(draft, face);
    if (cuts_into(face.block, box)) open.front().inside.push_back(&face);
  }
  std::vector<Block> cells;
  while (!open.empty()) {
    const Piece piece = std::move(open.back());
    open.pop_back();
    if (piece.inside.empty()) {
      cells.push_back(piece.box);
      continue;
    }
    std::vector<Piece> slabs;
    for (int axis = 2; axis >= 0 && slabs.size() < 2; --axis) slabs = slabs_of(piece, axis);
    if (slabs.size() < 2) {
      throw InputError(
          fmt::format("the face {} ends inside the cell {}",
                      draft.describe(piece.inside.back()->block), draft.describe(piece.box)),
          piece.inside.back()->source);
    }
    open.insert(open.end(), std::make_move_iterator(slabs.rbegin()),
                std::make_move_iterator(slabs.rend()));
    check_volume_cells(std::ssize(cells) + std::ssize(open), piece.inside.front()->source);
  }
  return cells;
}

}  // namespace tmesh
