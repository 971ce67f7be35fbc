#include "stability/blocks.hpp"

#include <algorithm>
#include <set>

namespace tmesh::stability {
namespace {

using fast::Shape;

// The bundles that are not yet zero. Setting one to zero may make rule 1 take others along.
class Survivors {
 public:
  explicit Survivors(const Shape& shape) : shape_(shape), neighbours_(shape.bundles.size()) {
    for (const Shape::Bundle& bundle : shape.bundles) all_rows_.push_back(bundle.rows);
    for (const auto& [h, v] : shape.crossings) {
      neighbours_[h].push_back(v);
      neighbours_[v].push_back(h);
    }
  }

  // Far bundles go first, and among those the ones with many columns.
  std::vector<bool> least_around(Index seed, Random& random) const {
    std::vector<int> rows = all_rows_;
    const std::vector<int> distance = distances_from(seed);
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
  std::vector<int> distances_from(Index seed) const {
    std::vector<int> distance(neighbours_.size(), -1);
    std::vector<Index> queue{seed};
    distance[seed] = 0;
    for (std::size_t k = 0; k < queue.size(); ++k) {
      for (const Index next : neighbours_[queue[k]]) {
        if (distance[next] >= 0) continue;
        distance[next] = distance[queue[k]] + 1;
        queue.push_back(next);
      }
    }
    return distance;
  }

  // It is taken back if the seed would go too.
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
    for (auto it = before.rbegin(); it != before.rend(); ++it) rows[it->first] = it->second;
  }

  const Shape& shape_;
  std::vector<std::vector<Index>> neighbours_;
  std::vector<int> all_rows_;
};

Shape::Vertex& vertex_on(Shape& shape, Index bundle, Index other) {
  const Shape::Bundle& own = shape.bundles[bundle];
  return *std::ranges::lower_bound(shape.vertices.begin() + own.first_vertex,
                                   shape.vertices.begin() + own.end_vertex,
                                   shape.bundles[other].line, {}, &Shape::Vertex::at);
}

// Then a zero bundle leaves the mono cofactors at each of its vertices unbroken from the top.
bool has_one_bundle_on_each_edge(Shape shape) {
  return std::ranges::all_of(shape.crossings, [&](const Shape::Crossing& c) {
    return vertex_on(shape, c.horizontal, c.vertical).crossing ==
               shape.bundles[c.vertical].layers &&
           vertex_on(shape, c.vertical, c.horizontal).crossing ==
               shape.bundles[c.horizontal].layers;
  });
}

fast::CorePart block_of(Shape shape, const std::vector<bool>& alive) {
  for (const auto& [h, v] : shape.crossings) {
    if (alive[h] == alive[v]) continue;
    const Index own = alive[h] ? h : v;
    Shape::Vertex& vertex = vertex_on(shape, own, h + v - own);
    shape.bundles[own].rows -= vertex.crossing;
    vertex.mono += std::exchange(vertex.crossing, 0);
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

}  // namespace

std::vector<fast::CorePart> small_blocks(const Shape& shape, int tries, Random& random) {
  if (!has_one_bundle_on_each_edge(shape)) return {};
  Survivors survivors(shape);
  std::set<std::vector<bool>> seen{std::vector<bool>(shape.bundles.size(), true)};
  std::vector<fast::CorePart> blocks;
  for (int k = 0; k < tries; ++k) {
    const std::vector<bool> alive =
        survivors.least_around(static_cast<Index>(random.below(shape.bundles.size())), random);
    if (!seen.insert(alive).second) continue;
    fast::CorePart block = block_of(shape, alive);
    if (!block.shape.crossings.empty()) blocks.push_back(std::move(block));
  }
  std::ranges::stable_sort(blocks, {}, [](const fast::CorePart& block) {
    return std::pair(block.shape.columns() - block.shape.rows(), block.shape.rows());
  });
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
