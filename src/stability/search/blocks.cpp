// Finds blocks, which are small parts within a large one. A block is what is left when the
// polynomials on some strands are set to zero, and other strands are left out that have a row for
// each of their crossings. Each solution of the block extends to one of the part, so where a block
// loses rank the part is likely to. docs/internals/mathematics.md has the proof, under "Large
// parts".
#include "stability/search/blocks.hpp"

#include <algorithm>
#include <set>

namespace tmesh::stability {
namespace {

using fast::Shape;

// The number of steps from `start` to each node of a graph, or -1 if there is no path.
std::vector<int> distances_from(Index start, const std::vector<std::vector<Index>>& neighbours) {
  std::vector<int> distance(neighbours.size(), -1);
  std::vector<Index> queue{start};
  distance[start] = 0;
  for (std::size_t k = 0; k < queue.size(); ++k) {
    for (const Index next : neighbours[queue[k]]) {
      if (distance[next] >= 0) continue;
      distance[next] = distance[queue[k]] + 1;
      queue.push_back(next);
    }
  }
  return distance;
}

// Finds a least set of bundles that need not be zero. Setting one bundle to zero gives its
// neighbours roots, so rule 1 may make those zero too.
class Survivors {
 public:
  explicit Survivors(const Shape& shape) : shape_(shape), neighbours_(shape.bundles.size()) {
    for (const auto& [h, v] : shape.crossings) {
      neighbours_[h].push_back(v);
      neighbours_[v].push_back(h);
    }
  }

  // Sets to zero all bundles that it can while `seed` stays. Those far from it, and those with many
  // columns, are tried first.
  std::vector<bool> least_around(Index seed, Random& random) const {
    std::vector<int> rows;
    for (const Shape::Bundle& bundle : shape_.bundles) rows.push_back(bundle.rows);
    const std::vector<int> distance = distances_from(seed, neighbours_);
    const int by_distance = random.pick({0, 1, 3});
    const int by_columns = random.pick({0, 3, 9});
    std::vector<std::pair<int, Index>> order;
    for (Index b = 0; b < rows.size(); ++b) {
      const int spare = static_cast<int>(neighbours_[b].size()) - rows[b];
      order.emplace_back(-by_distance * distance[b] - by_columns * spare - random.between(0, 9), b);
    }
    std::ranges::sort(order);
    for (const auto& [key, b] : order) {
      if (rows[b] > 0) try_zero(b, seed, rows);
    }
    std::vector<bool> alive;
    for (const int left : rows) alive.push_back(left > 0);
    return alive;
  }

 private:
  // Sets a bundle to zero, with all that follow, unless the seed would be among them.
  void try_zero(Index first, Index seed, std::vector<int>& rows) const {
    std::vector<std::pair<Index, int>> before{{first, std::exchange(rows[first], 0)}};
    std::vector<Index> zero{first};
    for (std::size_t k = 0; k < zero.size() && rows[seed] > 0; ++k) {
      for (const Index next : neighbours_[zero[k]]) {
        if (rows[next] <= 0) continue;
        before.emplace_back(next, rows[next]);
        if ((rows[next] -= shape_.bundles[zero[k]].layers) <= 0) zero.push_back(next);
      }
    }
    if (rows[seed] > 0) return;
    for (const auto& [b, old] : before) rows[b] = std::max(rows[b], old);
  }

  const Shape& shape_;
  std::vector<std::vector<Index>> neighbours_;
};

Shape::Vertex& vertex_on(Shape& shape, Index bundle, Index other) {
  const Shape::Bundle& own = shape.bundles[bundle];
  return *std::ranges::lower_bound(shape.vertices.begin() + own.first_vertex,
                                   shape.vertices.begin() + own.end_vertex,
                                   shape.bundles[other].line, {}, &Shape::Vertex::at);
}

// Blocks need this: the cofactors that a zero bundle turns into mono ones must be the top ones at
// their vertex.
bool has_one_bundle_on_each_edge(Shape shape) {
  return shape.rims.empty() && std::ranges::all_of(shape.crossings, [&](const Shape::Crossing& c) {
           return vertex_on(shape, c.horizontal, c.vertical).crossing ==
                      shape.bundles[c.vertical].layers &&
                  vertex_on(shape, c.vertical, c.horizontal).crossing ==
                      shape.bundles[c.horizontal].layers;
         });
}

// The bundles that are neither alive nor zero are left out, with their crossings.
fast::CorePart block_of(Shape shape, const std::vector<bool>& alive,
                        const std::vector<bool>& zero) {
  for (const auto& [h, v] : shape.crossings) {
    if (alive[h] == alive[v]) continue;
    const Index own = alive[h] ? h : v;
    Shape::Vertex& vertex = vertex_on(shape, own, h + v - own);
    const int cofactors = std::exchange(vertex.crossing, 0);
    if (!zero[h + v - own]) continue;
    shape.bundles[own].rows -= cofactors;
    vertex.mono += cofactors;
  }
  fast::CorePart block;
  std::vector<Index> place(alive.size());
  for (Index b = 0; b < alive.size(); ++b) {
    if (!alive[b]) continue;
    place[b] = static_cast<Index>(block.bundles.size());
    block.bundles.push_back(b);
    Shape::Bundle& bundle = block.shape.bundles.emplace_back(shape.bundles[b]);
    const auto first = static_cast<Index>(block.shape.vertices.size());
    for (Index v = std::exchange(bundle.first_vertex, first); v < bundle.end_vertex; ++v) {
      if (shape.vertices[v].mono + shape.vertices[v].crossing == 0) continue;
      block.shape.vertices.push_back(shape.vertices[v]);
      block.lines[bundle.direction].push_back(shape.vertices[v].at);
    }
    bundle.end_vertex = static_cast<Index>(block.shape.vertices.size());
  }
  for (const auto& [h, v] : shape.crossings) {
    if (alive[h] && alive[v]) block.shape.crossings.push_back({place[h], place[v]});
  }
  number_lines(block);
  return block;
}

std::vector<fast::CorePart> least_blocks(const Shape& shape, int tries, Random& random) {
  Survivors survivors(shape);
  std::set<std::vector<bool>> seen;
  std::vector<fast::CorePart> blocks;
  for (int k = 0; k < tries; ++k) {
    const std::vector<bool> alive =
        survivors.least_around(static_cast<Index>(random.below(shape.bundles.size())), random);
    if (!seen.insert(alive).second) continue;
    fast::CorePart block = block_of(shape, alive, std::vector<bool>(alive.size(), true));
    if (!block.shape.crossings.empty()) blocks.push_back(std::move(block));
  }
  std::ranges::stable_sort(blocks, {}, [](const fast::CorePart& block) {
    return std::pair(block.shape.columns() - block.shape.rows(), block.shape.rows());
  });
  return blocks;
}

}  // namespace

// A block is a strongly connected component of the graph of `needs`. The other strands that it
// reaches are set to zero.
std::vector<fast::CorePart> square_blocks(const Shape& shape) {
  if (!has_single_layers(shape) || !has_one_bundle_on_each_edge(shape)) return {};
  auto [needs, done] = assign_crossings(shape);
  std::vector<std::vector<Index>> needed_by(needs.size());
  for (Index b = 0; b < needs.size(); ++b) {
    for (const Index other : needs[b]) needed_by[other].push_back(b);
  }
  std::vector<fast::CorePart> blocks;
  for (Index b = 0; b < needs.size(); ++b) {
    if (done[b]) continue;
    const std::vector<int> from_b = distances_from(b, needs);
    const std::vector<int> to_b = distances_from(b, needed_by);
    std::vector<bool> zero(needs.size());
    std::vector<bool> alive(needs.size());
    bool is_square = true;
    for (Index k = 0; k < needs.size(); ++k) {
      zero[k] = from_b[k] >= 0;
      alive[k] = zero[k] && to_b[k] >= 0;
      done[k] = done[k] || alive[k];
      is_square &= !zero[k] || std::ssize(needs[k]) == shape.bundles[k].rows;
    }
    if (is_square && std::ranges::count(alive, true) > 1)
      blocks.push_back(block_of(shape, alive, zero));
  }
  std::ranges::stable_sort(blocks, {},
                           [](const fast::CorePart& block) { return block.shape.rows(); });
  return blocks;
}

std::vector<fast::CorePart> small_blocks(const Shape& shape, int tries, Random& random) {
  if (!has_one_bundle_on_each_edge(shape)) return {};
  const std::size_t count = shape.bundles.size();
  const std::vector<bool> kept = has_single_layers(shape) ? assign_crossings(shape).overdetermined
                                                          : std::vector<bool>(count, true);
  if (std::ranges::count(kept, true) == 0) return {};
  const fast::CorePart outer = block_of(shape, kept, std::vector<bool>(count));
  std::vector<fast::CorePart> blocks;
  for (fast::CorePart& block : least_blocks(outer.shape, tries, random)) {
    if (block.bundles.size() < count) blocks.push_back(within(outer, std::move(block)));
  }
  return blocks;
}

fast::CorePart within(const fast::CorePart& part, fast::CorePart block) {
  for (Index& b : block.bundles) b = part.bundles[b];
  for (const Direction d : directions) {
    for (Index& line : block.lines[d]) line = part.lines[d][line];
  }
  return block;
}

}  // namespace tmesh::stability
