// As in the plane, a volume is made in three steps: its cells on integer coordinates, its orders,
// and its real coordinates.
#include <algorithm>
#include <map>
#include <numeric>

#include "generate/volumes/refinement.hpp"
#include "generate/volumes/volumes.hpp"
#include "mesh/topology.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh {
namespace {

using Blocks = std::vector<Block>;

// The side of the largest cubic grid with at most so many cells, but at least `least`.
Index side_for(std::int64_t cells, Index least) {
  std::int64_t side = least;
  while ((side + 1) * (side + 1) * (side + 1) <= cells) ++side;
  return static_cast<Index>(side);
}

Blocks grid(Index side, Index width) {
  Blocks cells;
  for (Index k = 0; k < side * side * side; ++k) {
    const ByAxis<Index> low{k % side * width, k / side % side * width, k / side / side * width};
    cells.push_back({low, {low[0] + width, low[1] + width, low[2] + width}});
  }
  return cells;
}

// The cell keeps its lower part, and the upper one comes last.
void cut(Blocks& cells, std::size_t k, int axis, Index at) {
  Block upper = cells[k];
  cells[k].high[axis] = upper.low[axis] = at;
  cells.push_back(upper);
}

// Random cells are split in eight, down to four levels.
Blocks octree(std::int64_t count, Random& random) {
  Blocks cells = grid(side_for(count / 16, count < 15 ? 1 : 2), 16);
  while (std::ssize(cells) + 3 < count) {
    const std::size_t k = random.below(cells.size());
    const Block whole = cells[k];
    if (whole.high[0] - whole.low[0] == 1) continue;
    const std::size_t first_new = cells.size();
    for (const int axis : axes) {
      const Index middle = std::midpoint(whole.low[axis], whole.high[axis]);
      for (std::size_t part = cells.size(); part-- > first_new;) cut(cells, part, axis, middle);
      cut(cells, k, axis, middle);
    }
  }
  return cells;
}

// A grid in which random neighbours are merged.
Blocks bricks(std::int64_t count, Random& random) {
  const Index side = side_for(count * 5 / 4, 1) + 1;
  std::map<ByAxis<Index>, Block> at;
  for (const Block& cell : grid(side, 1)) at[cell.low] = cell;
  for (std::size_t tries = 60 * at.size(); tries > 0 && std::ssize(at) > count; --tries) {
    ByAxis<Index> corner{};
    for (Index& rank : corner) rank = static_cast<Index>(random.below(side));
    const int axis = random.between(0, 2);
    const auto one = at.find(corner);
    if (one == at.end()) continue;
    corner[axis] = one->second.high[axis];
    const auto next = at.find(corner);
    if (next == at.end() || seen_along(axis, one->second) != seen_along(axis, next->second))
      continue;
    one->second.high = next->second.high;
    at.erase(next);
  }
  Blocks cells;
  for (const auto& [corner, cell] : at) cells.push_back(cell);
  return cells;
}

// Random cells are cut in two on the lines that are there.
void split_some(Blocks& cells, std::int64_t count, Random& random) {
  for (std::int64_t tries = 50 * count; tries > 0 && std::ssize(cells) < count; --tries) {
    const std::size_t k = random.below(cells.size());
    const int axis = random.between(0, 2);
    const Index width = cells[k].high[axis] - cells[k].low[axis];
    if (width > 1)
      cut(cells, k, axis, cells[k].low[axis] + 1 + static_cast<Index>(random.below(width - 1)));
  }
}

Blocks layout(const VolumeRecipe& recipe, Random& random) {
  if (recipe.family == MeshFamily::tensor) return grid(side_for(recipe.cells, 1), 1);
  if (recipe.family == MeshFamily::quadtree) return octree(recipe.cells, random);
  if (recipe.family == MeshFamily::bricks) return bricks(recipe.cells, random);
  if (recipe.family == MeshFamily::lr) {
    const auto [l, m, n] = recipe.degree;
    return patch_of(random_volume_insertions(recipe.degree, {l - 1, m - 1, n - 1}, recipe.cells,
                                             false, random))
        .volume.cells();
  }
  Blocks cells = grid(1, 3 * side_for(recipe.cells, 2));
  split_some(cells, recipe.cells, random);
  return cells;
}

Volume with_random_orders(const Volume& volume, Orders orders, Random& random) {
  VolumeDraft draft = draft_of(volume);
  const int share = random.pick({5, 20, 60});
  std::map<std::pair<int, Index>, std::optional<int>> by_plane;
  for (const auto& [across, block, order] : volume.faces()) {
    const auto [own, is_new] = by_plane.try_emplace({across, block.low[across]});
    if (is_new || orders == Orders::by_edge) {
      own->second.reset();
      if (random.percent(share)) own->second = random_order(volume.degree()[across], random);
    }
    if (own->second) draft.faces.push_back({block, *own->second});
  }
  return Volume(std::move(draft));
}

// A few cuts across u leave the planar rank drop in some of the slabs.
std::optional<Volume> from_a_rank_drop(const Aimer& aimer, Random& random) {
  const Mesh mesh = sample({.least_degree = 1,
                            .most_degree = 2,
                            .most_cells = 24,
                            .core_percent = 100,
                            .drop_percent = 100},
                           aimer, random);
  if (!mesh.topology().is_rectangle()) return std::nullopt;
  const int degree = random.between(0, 1);
  VolumeDraft draft = draft_of(extruded(mesh, {0, 3}, degree, degree - 1));
  draft.values[2] = {0, 1, 3};
  for (Block& cell : draft.cells) cell.high[2] = 2;
  for (DraftFace& face : draft.faces) face.block.high[2] = 2;
  for (int cuts = random.between(0, 4); cuts > 0; --cuts) {
    const std::size_t k = random.below(draft.cells.size());
    if (draft.cells[k].high[2] - draft.cells[k].low[2] == 2) cut(draft.cells, k, 2, 1);
  }
  return Volume(std::move(draft));
}

// The scope's choice, or else one of the usual ones.
template <class Kind>
Kind chosen(const std::vector<Kind>& allowed, std::initializer_list<Kind> usual, Random& random) {
  return allowed.empty() ? random.pick(usual) : random.pick(allowed);
}

}  // namespace

Volume generate_volume(const VolumeRecipe& recipe, Random& random) {
  check_volume_cells(recipe.cells, 0);
  for (const int degree : recipe.degree) check_volume_degree(degree, 0);
  VolumeDraft draft{.degree = recipe.degree, .cells = layout(recipe, random)};
  for (const int axis : axes) {
    const int degree = recipe.degree[axis];
    draft.smoothness[axis] = recipe.smoothness                  ? (*recipe.smoothness)[axis]
                             : recipe.orders == Orders::uniform ? random_order(degree, random)
                                                                : degree - 1;
    for (const Block& cell : draft.cells) {
      std::vector<Rational>& values = draft.values[axis];
      while (values.size() <= cell.high[axis]) values.emplace_back(values.size());
    }
  }
  Volume volume(std::move(draft));
  if (recipe.orders == Orders::by_segment || recipe.orders == Orders::by_edge)
    volume = with_random_orders(volume, recipe.orders, random);
  VolumeCoordinates coordinates;
  for (const int axis : axes)
    coordinates[axis] = spaced(volume.coordinates()[axis], recipe.spacing, random);
  return volume.with_coordinates(std::move(coordinates));
}

Volume sample_volume(const Scope& scope, const Aimer& aimer, Random& random) {
  using enum MeshFamily;
  const bool is_open = scope.families.empty() && scope.orders.empty() && scope.spacings.empty() &&
                       !scope.volume_degree && !scope.volume_smoothness && !scope.most_cells &&
                       scope.least_degree == 0 && scope.most_degree >= 2;
  if (is_open && random.percent(10)) {
    if (const std::optional<Volume> volume = from_a_rank_drop(aimer, random)) return *volume;
  }
  for (int tries = 0; tries < 1000; ++tries) {
    VolumeRecipe recipe{chosen(scope.families, {quadtree, bricks, bricks, splits, lr}, random)};
    for (int& degree : recipe.degree)
      degree = std::clamp(random.pick({0, 1, 1, 2, 2, 3}), scope.least_degree, scope.most_degree);
    const auto [l, m, n] = recipe.degree = scope.volume_degree.value_or(recipe.degree);
    const std::int64_t most =
        scope.most_cells.value_or(std::clamp(1000 / ((l + 1) * (m + 1) * (n + 1)), 8, 80));
    recipe.cells = 1 + static_cast<std::int64_t>(std::max(random.below(most), random.below(most)));
    recipe.smoothness = scope.volume_smoothness;
    recipe.orders =
        recipe.smoothness && scope.orders.empty()
            ? Orders::uniform
            : chosen(scope.orders,
                     {Orders::highest, Orders::uniform, Orders::by_segment, Orders::by_edge},
                     random);
    recipe.spacing = chosen(scope.spacings,
                            {Spacing::native, Spacing::uniform, Spacing::symmetric, Spacing::random,
                             Spacing::random, Spacing::decimal},
                            random);
    Volume volume = generate_volume(recipe, random);
    if (!scope.most_cells || std::ssize(volume.cells()) <= most) return volume;
  }
  throw InputError("these families have no volume with so few cells; allow more cells");
}

Volume generated_volume(const Scope& scope, const Aimer& aimer, std::optional<std::int64_t> cells,
                        std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  if (!cells) return sample_volume(scope, aimer, random);
  const VolumeRecipe usual;
  return generate_volume({chosen(scope.families, {usual.family}, random), *cells,
                          scope.volume_degree.value_or(usual.degree), scope.volume_smoothness,
                          chosen(scope.orders, {usual.orders}, random),
                          chosen(scope.spacings, {usual.spacing}, random)},
                         random);
}

}  // namespace tmesh
