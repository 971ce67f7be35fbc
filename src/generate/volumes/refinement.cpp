// As in the plane, the rectangles of one plane split a B-spline if together they cross its whole
// support, with a higher multiplicity than it has there. All work is on ranks.
#include "generate/volumes/refinement.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "generate/moves.hpp"
#include "mesh/rectangle_tree.hpp"
#include "support/limits.hpp"

namespace tmesh {
namespace {

using VolumeKnots = ByAxis<std::vector<Index>>;

Block support_of(const VolumeKnots& x) {
  return {{x[0].front(), x[1].front(), x[2].front()}, {x[0].back(), x[1].back(), x[2].back()}};
}

// All products of a run of `size` places on each axis.
std::vector<VolumeKnots> runs_of(const VolumeKnots& places, const ByAxis<int>& size) {
  std::vector<VolumeKnots> all(1);
  for (const int axis : axes) {
    const std::vector<VolumeKnots> so_far = std::exchange(all, {});
    for (auto x = places[axis].begin(); places[axis].end() - x >= size[axis]; ++x) {
      for (const VolumeKnots& start : so_far)
        all.emplace_back(start)[axis].assign(x, x + size[axis]);
    }
  }
  return all;
}

class VolumeRefinement {
 public:
  /// The tensor-product B-splines of the knots, split by `faces`. The cells are those of the knots.
  explicit VolumeRefinement(io::VolumeInsertions start, const std::vector<DraftFace>& faces = {})
      : taken(std::move(start)) {
    taken.draft.faces.clear();
    for (const DraftFace& face : faces) plane_of(face).push_back(face);
    const auto [l, m, n] = taken.draft.degree;
    for (const VolumeKnots& knots : runs_of(taken.knots, {l + 2, m + 2, n + 2})) add(knots);
    VolumeKnots distinct = taken.knots;
    for (std::vector<Index>& x : distinct) x.erase(std::unique(x.begin(), x.end()), x.end());
    for (const VolumeKnots& sides : runs_of(distinct, {2, 2, 2}))
      cells.push_back(support_of(sides));
  }

  /// Takes a rectangle only if it cuts each cell that it enters in two, and splits a B-spline.
  bool insert(const DraftFace& face) {
    const int axis = flat_axis(taken.draft, face);
    const Index at = face.block.low[axis];
    const Cell area = seen_along(axis, face.block);
    const auto is_entered = [&](const Block& b) {
      return b.low[axis] < at && at < b.high[axis] && overlap(area, seen_along(axis, b));
    };
    for (const Block& cell : cells) {
      if (is_entered(cell) && hull(area, seen_along(axis, cell)) != area) return false;
    }
    plane_of(face).push_back(face);
    const auto kept = [&](const VolumeKnots& x) {
      return !is_entered(support_of(x)) || !splits(axis, at, x);
    };
    const auto split = std::stable_partition(functions.begin(), functions.end(), kept);
    if (split == functions.end()) {
      plane_of(face).pop_back();
      return false;
    }
    const std::vector<VolumeKnots> old(split, functions.end());
    functions.erase(split, functions.end());
    for (const VolumeKnots& knots : old) seen_.erase(knots);
    for (const VolumeKnots& knots : old) add(knots);
    for (std::size_t k = cells.size(); k-- > 0;) {
      if (!is_entered(cells[k])) continue;
      Block upper = cells[k];
      cells[k].high[axis] = upper.low[axis] = at;
      cells.push_back(upper);
    }
    taken.draft.faces.push_back(face);
    return true;
  }

  io::VolumeInsertions taken;
  std::vector<VolumeKnots> functions;
  std::vector<Block> cells;

 private:
  std::vector<DraftFace>& plane_of(const DraftFace& face) {
    const int axis = flat_axis(taken.draft, face);
    return planes_[axis][face.block.low[axis]];
  }

  bool splits(int axis, Index at, const VolumeKnots& knots) const {
    const Cell window = seen_along(axis, support_of(knots));
    const auto own = std::ranges::count(knots[axis], at);
    std::vector<Cell> higher;
    for (const DraftFace& face : planes_[axis].at(at)) {
      const Cell area = seen_along(axis, face.block);
      if (face.multiplicity > own && overlap(area, window)) higher.push_back(area);
    }
    return own <= taken.draft.degree[axis] && !higher.empty() &&
           uncovered(window, std::move(higher)).empty();
  }

  // A B-spline that was split once is never minimal again, so none needs to be looked at twice.
  void add(const VolumeKnots& knots) {
    if (!seen_.insert(knots).second) return;
    for (const int axis : axes) {
      const std::vector<Index>& x = knots[axis];
      for (auto plane = planes_[axis].upper_bound(x.front());
           plane != planes_[axis].end() && plane->first < x.back(); ++plane) {
        if (!splits(axis, plane->first, knots)) continue;
        std::vector<Index> more = x;
        more.insert(std::ranges::upper_bound(more, plane->first), plane->first);
        for (const int skip : {0, 1}) {
          VolumeKnots half = knots;
          half[axis].assign(more.begin() + skip, more.end() - 1 + skip);
          add(half);
        }
        return;
      }
    }
    functions.push_back(knots);
  }

  ByAxis<std::map<Index, std::vector<DraftFace>>> planes_;
  std::set<VolumeKnots> seen_;
};

// Without the values that nothing uses.
io::VolumeInsertions compacted(io::VolumeInsertions list) {
  for (const int axis : axes) {
    std::vector<Index*> uses;
    for (Index& knot : list.knots[axis]) uses.push_back(&knot);
    for (DraftFace& face : list.draft.faces)
      uses.insert(uses.end(), {&face.block.low[axis], &face.block.high[axis]});
    std::ranges::sort(uses, {}, [](const Index* k) { return *k; });
    const std::vector<Rational> old = std::exchange(list.draft.values[axis], {});
    std::vector<Rational>& values = list.draft.values[axis];
    for (Index* k : uses) {
      if (values.empty() || values.back() != old[*k]) values.push_back(old[*k]);
      *k = static_cast<Index>(values.size() - 1);
    }
  }
  return list;
}

// Without the rectangles that could not be inserted in their turn.
io::VolumeInsertions insertable(const io::VolumeInsertions& list) {
  VolumeRefinement refinement(list);
  for (const DraftFace& face : list.draft.faces) refinement.insert(face);
  return compacted(std::move(refinement.taken));
}

}  // namespace

bases::VolumeFamily lr_bsplines_in_volume(const io::VolumeInsertions& insertions) {
  bases::VolumeFamily family{insertions.draft.degree, insertions.draft.values};
  VolumeRefinement refinement(insertions, insertions.draft.faces);
  for (VolumeKnots& knots : refinement.functions)
    family.functions.push_back({{1, std::move(knots)}});
  return ranked_in_volume(std::move(family));
}

// Each rectangle crosses the support of a B-spline, in the middle of a knot span. New B-splines are
// preferred, since trouble comes where refinements pile up.
io::VolumeInsertions random_volume_insertions(ByAxis<int> degree, ByAxis<int> smoothness,
                                              std::int64_t cells, bool varies_multiplicity,
                                              Random& random) {
  constexpr Index width = 16;
  limits::check(cells, 100'000, "LR volumes are made for up to {0} cells", 0);
  const auto multiplicity = [&](int axis) {
    return std::clamp(degree[axis] - smoothness[axis], 1, degree[axis] + 1);
  };
  io::VolumeInsertions start{{degree}, {}};
  Index coarse = 1;
  while (std::int64_t{16} * coarse * coarse * coarse < cells) ++coarse;
  for (const int axis : axes) {
    check_volume_degree(degree[axis], 0);
    const Index spans = coarse + random.between(0, 1);
    for (Index k = 0; k <= spans; ++k) {
      std::vector<Index>& x = start.knots[axis];
      x.insert(x.end(), k == 0 || k == spans ? degree[axis] + 1 : multiplicity(axis), k * width);
    }
    start.draft.values[axis].resize(spans * width + 1);
    std::iota(start.draft.values[axis].begin(), start.draft.values[axis].end(), 0);
  }
  VolumeRefinement refinement(std::move(start));
  for (std::int64_t tries = 20 * cells; std::ssize(refinement.cells) < cells && tries > 0;
       --tries) {
    const std::size_t all = refinement.functions.size();
    const std::size_t recent = random.percent(70) ? std::min<std::size_t>(all, 20) : all;
    const VolumeKnots knots = refinement.functions[all - 1 - random.below(recent)];
    const int axis = random.between(0, 2);
    const std::size_t span = random.below(knots[axis].size() - 1);
    const bool raised = varies_multiplicity && random.percent(25);
    const Index at = std::midpoint(knots[axis][span], knots[axis][span + 1]);
    refinement.insert({in_plane(axis, at, seen_along(axis, support_of(knots))), 0, 0,
                       raised ? random.between(1, std::max(1, degree[axis])) : multiplicity(axis)});
  }
  return compacted(std::move(refinement.taken));
}

std::vector<Candidate<io::VolumeInsertions>> simpler_volume_insertions(
    const io::VolumeInsertions& insertions) {
  std::vector<Candidate<io::VolumeInsertions>> all;
  const auto given = std::make_shared<const io::VolumeInsertions>(insertions);
  const auto offer = [&](auto change) {
    all.emplace_back([=] {
      io::VolumeInsertions list = *given;
      change(list);
      return insertable(list);
    });
  };
  for (const auto& run : runs_to_drop(insertions.draft.faces.size())) {
    offer([run](io::VolumeInsertions& list) {
      std::vector<DraftFace>& faces = list.draft.faces;
      faces.erase(faces.begin() + run.first, faces.begin() + run.second);
    });
  }
  for (const int axis : axes) {
    const std::vector<Index>& x = insertions.knots[axis];
    for (const Index knot : std::set(x.begin(), x.end())) {
      if (knot != x.front() && knot != x.back())
        offer([=](io::VolumeInsertions& list) { std::erase(list.knots[axis], knot); });
    }
    const std::vector<Rational> unit = unit_axis(insertions.draft.values[axis]);
    if (unit != insertions.draft.values[axis])
      offer([=](io::VolumeInsertions& list) { list.draft.values[axis] = unit; });
  }
  return all;
}

}  // namespace tmesh
