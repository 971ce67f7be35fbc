// The number of cells over a point is the sum of a sign for each corner below it. So the cells tile
// their hull exactly if their signed corners cancel, but for the hull's own. The first corner that
// is left over starts a cube of the grid with no cell, or with several.
#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "mesh/volumes/draft.hpp"

namespace tmesh {
namespace {

struct SignedCorner {
  ByAxis<Index> at;
  int sign;
};

void add_corners(const Block& block, int sign, std::vector<SignedCorner>& corners) {
  for (unsigned highs = 0; highs < 8; ++highs) {
    SignedCorner& corner =
        corners.emplace_back(SignedCorner{block.low, std::popcount(highs) % 2 == 0 ? sign : -sign});
    for (const int axis : axes) {
      if ((highs >> axis & 1) != 0) corner.at[axis] = block.high[axis];
    }
  }
}

[[noreturn]] void refuse_at(const VolumeDraft& draft, const ByAxis<Index>& at) {
  const Block cube{at, {at[0] + 1, at[1] + 1, at[2] + 1}};
  std::vector<std::size_t> over;
  for (std::size_t k = 0; k < draft.cells.size(); ++k) {
    const auto holds = [&](int axis) {
      return draft.cells[k].low[axis] <= at[axis] && at[axis] < draft.cells[k].high[axis];
    };
    if (std::ranges::all_of(axes, holds)) over.push_back(k);
  }
  if (over.empty()) {
    const auto touches = [&](const Block& cell) {
      return std::ranges::all_of(axes, [&](int axis) {
        return cell.low[axis] <= cube.high[axis] && cube.low[axis] <= cell.high[axis];
      });
    };
    const auto beside = std::ranges::find_if(draft.cells, touches);
    throw InputError(
        InputError::Kind::placement,
        fmt::format("the cells of a volume must fill a box, but none holds {}",
                    draft.describe(cube)),
        beside == draft.cells.end() ? 0 : draft.cell_source(beside - draft.cells.begin()));
  }
  const InputError error(
      InputError::Kind::placement,
      fmt::format("the cell {} overlaps the cell {}", draft.describe(draft.cells[over.at(1)]),
                  draft.describe(draft.cells[over[0]])),
      draft.cell_source(over[1]));
  const Index other = draft.cell_source(over[0]);
  throw other == 0 ? error : error.between("", " of ").mentioning(other);
}

}  // namespace

void check_tiling(const VolumeDraft& draft) {
  Block hull = draft.cells.front();
  std::vector<SignedCorner> corners;
  corners.reserve(8 * (draft.cells.size() + 1));
  for (std::size_t k = 0; k < draft.cells.size(); ++k) {
    const Block& cell = draft.cells[k];
    for (const int axis : axes) {
      if (cell.low[axis] == cell.high[axis])
        throw InputError(fmt::format("the cell {} is flat", draft.describe(cell)),
                         draft.cell_source(k));
      hull.low[axis] = std::min(hull.low[axis], cell.low[axis]);
      hull.high[axis] = std::max(hull.high[axis], cell.high[axis]);
    }
    add_corners(cell, 1, corners);
  }
  add_corners(hull, -1, corners);
  std::ranges::sort(corners, {}, &SignedCorner::at);
  int sum = 0;
  for (std::size_t k = 0; k < corners.size(); ++k) {
    sum += corners[k].sign;
    const bool is_last = k + 1 == corners.size() || corners[k + 1].at != corners[k].at;
    if (is_last && sum != 0) refuse_at(draft, corners[k].at);
  }
}

}  // namespace tmesh
