// The rules are those of the plane. A cell is split if it meets a box of a higher level. A B-spline
// of a level is active if its support lies within that level's cells, but not within those of them
// that are split.
#include "io/volumes/octree.hpp"

#include <algorithm>
#include <map>

#include "support/limits.hpp"

namespace tmesh::io {
namespace {

using Place = ByAxis<std::int64_t>;  // of a cell in the grid of its level
using Places = std::vector<Place>;

// As a tensor basis counts them.
bool comes_before(const Place& a, const Place& b) {
  return std::tie(a[2], a[1], a[0]) < std::tie(b[2], b[1], b[0]);
}

void sort_places(Places& places) {
  std::ranges::sort(places, comes_before);
  places.erase(std::unique(places.begin(), places.end()), places.end());
}

void add_places(const ByAxis<Interval>& block, Places& places) {
  for (std::int64_t k = block[2].from; k < block[2].to; ++k) {
    for (std::int64_t j = block[1].from; j < block[1].to; ++j) {
      for (std::int64_t i = block[0].from; i < block[0].to; ++i) places.push_back({i, j, k});
    }
  }
}

// A row of the block is there if its two ends are, as far apart in the list as in the grid.
bool holds_block(const Places& places, const ByAxis<Interval>& block) {
  const std::int64_t steps = block[0].to - 1 - block[0].from;
  for (std::int64_t k = block[2].from; k < block[2].to; ++k) {
    for (std::int64_t j = block[1].from; j < block[1].to; ++j) {
      const auto first = std::ranges::lower_bound(places, Place{block[0].from, j, k}, comes_before);
      if (places.end() - first <= steps || first[steps] != Place{block[0].to - 1, j, k})
        return false;
    }
  }
  return true;
}

// For each level, the cells that are split. The last level has none.
std::vector<Places> split_places(const std::vector<LevelBlock>& boxes, std::int64_t& cells) {
  std::vector<Places> split(std::ranges::max(boxes, {}, &LevelBlock::level).level + 1);
  std::int64_t met = 0;
  for (const auto& [level, sides, source] : boxes) {
    ByAxis<Interval> parents{};
    std::int64_t size = 1;
    for (const int axis : axes) {
      parents[axis] = {sides[axis].from / 2, (sides[axis].to + 1) / 2};
      size *= std::min(parents[axis].to - parents[axis].from, limits::volume_cells);
      check_volume_cells(7 * size, source);
    }
    limits::check(met += size, limits::volume_cells, "the boxes are past the limit of {0} cells",
                  source);
    add_places(parents, split[level - 1]);
  }
  for (std::size_t level = split.size() - 1; level-- > 0;) {
    for (const auto [i, j, k] : split[level + 1]) split[level].push_back({i / 2, j / 2, k / 2});
    sort_places(split[level]);
    check_volume_cells(cells += 7 * std::ssize(split[level]), boxes.front().source);
  }
  return split;
}

class Octree {
 public:
  Octree(const ByAxis<KnotVector>& knots, int depth, const ReadOptions& options)
      : grid_{Levels(knots[0]), Levels(knots[1]), Levels(knots[2])},
        depth_(depth),
        options_(options),
        draft_(planes_of(knots)) {
    // Knots come first among the planes, so the faces of the draft stay valid.
    for (const int axis : axes) {
      for (std::int64_t k = 0; k <= knots[axis].spans(); ++k) id(axis, 0, k);
    }
  }

  VolumePatch build(const std::vector<Places>& split) {
    Places present;
    add_places({{{0, grid_[0].spans(0)}, {0, grid_[1].spans(0)}, {0, grid_[2].spans(0)}}}, present);
    for (int level = 0; level <= depth_; ++level) {
      add_functions(level, present, split[level]);
      Places children;
      for (const Place& p : present) {
        if (!std::ranges::binary_search(split[level], p, comes_before)) {
          add_cell(level, p);
          continue;
        }
        add_places({{{2 * p[0], 2 * p[0] + 2}, {2 * p[1], 2 * p[1] + 2}, {2 * p[2], 2 * p[2] + 2}}},
                   children);
      }
      sort_places(present = std::move(children));
    }
    // Only the knots were printed; the other planes follow from them.
    VolumeCoordinates simple;
    for (const int axis : axes) {
      draft_.values[axis] = values(axis, grid_[axis].printed(0));
      simple[axis] = values(axis, snapped(grid_[axis].printed(0)));
    }
    return make_spline_volume(std::move(draft_), splines_, options_, std::move(simple));
  }

 private:
  // A plane is known by its number at the finest level.
  Index id(int axis, int level, std::int64_t plane) {
    return ids_[axis].try_emplace(plane << (depth_ - level), ids_[axis].size()).first->second;
  }

  std::vector<Rational> values(int axis, const std::vector<Rational>& printed) const {
    std::vector<Rational> all(ids_[axis].size());
    for (const auto& [number, k] : ids_[axis]) all[k] = grid_[axis].value(depth_, number, printed);
    return all;
  }

  void add_cell(int level, const Place& p) {
    Block& cell = draft_.cells.emplace_back();
    for (const int axis : axes) {
      cell.low[axis] = id(axis, level, p[axis]);
      cell.high[axis] = id(axis, level, p[axis] + 1);
    }
  }

  using Knots = ByAxis<std::span<const std::int64_t>>;

  // Visits those B-splines of the axes up to this one that start at a cell of a range. The cells of
  // the range agree on all later axes.
  template <class Visit>
  void for_each_start(int level, int axis, std::span<const Place> range, Knots knots, Visit visit) {
    const std::size_t size = draft_.degree[axis] + 2;
    std::vector<std::int64_t> x;
    for (auto first = range.begin(), end = first; first != range.end(); first = end) {
      while (end != range.end() && (*end)[axis] == (*first)[axis]) ++end;
      grid_[axis].knots_from(level, (*first)[axis], x);
      for (std::size_t k = 0; k + size <= x.size(); ++k) {
        knots[axis] = std::span(x).subspan(k, size);
        axis == 0 ? visit(knots) : for_each_start(level, axis - 1, {first, end}, knots, visit);
      }
    }
  }

  void add_functions(int level, const Places& present, const Places& split) {
    for_each_start(level, 2, present, {}, [&](const Knots& knots) {
      ByAxis<Interval> support{};
      for (const int axis : axes) support[axis] = {knots[axis].front(), knots[axis].back()};
      if (!holds_block(present, support) || holds_block(split, support)) return;
      check_function_count(++splines_.count, draft_.degree, grid_[0].coarsest().source);
      for (int axis = 0; options_.functions && axis < 3; ++axis) {
        for (const std::int64_t plane : knots[axis])
          splines_.knots.push_back(id(axis, level, plane));
      }
    });
  }

  ByAxis<Levels> grid_;
  int depth_;
  const ReadOptions& options_;
  VolumeDraft draft_;
  BSplines splines_;
  ByAxis<std::map<std::int64_t, Index>> ids_;
};

}  // namespace

VolumePatch hierarchical_volume(const ByAxis<KnotVector>& knots, std::vector<LevelBlock> boxes,
                                const ReadOptions& options, std::int64_t& cells) {
  std::int64_t coarse = 1;
  for (const KnotVector& one : knots) check_volume_cells(coarse *= one.spans(), one.source);
  check_volume_cells(cells += coarse, knots[0].source);
  std::erase_if(boxes, [](const LevelBlock& box) { return box.level == 0; });
  if (!boxes.empty() && !std::ranges::all_of(knots, &KnotVector::clamped)) {
    throw InputError("boxes on knot vectors that are not clamped have no established meaning",
                     boxes.front().source);
  }
  for (auto& [level, sides, source] : boxes) {
    for (const int axis : axes)
      sides[axis].to = std::min(sides[axis].to, knots[axis].spans() << level);
  }
  std::erase_if(boxes, [](const LevelBlock& box) {
    return std::ranges::any_of(box.sides, [](Interval side) { return side.to <= side.from; });
  });
  if (boxes.empty()) return tensor_volume(knots, options);
  const std::vector<Places> split = split_places(boxes, cells);
  return Octree(knots, static_cast<int>(split.size()) - 1, options).build(split);
}

}  // namespace tmesh::io
