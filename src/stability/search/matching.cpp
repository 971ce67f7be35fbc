// A largest matching of columns to rows, by augmenting paths. Each column is given to one of its
// two strands. When both are full, a column of one of them moves on to its other strand, and so on
// along a shortest path to a strand with room. If there is no such path, the column is left over.
#include <algorithm>
#include <map>

#include "stability/search/blocks.hpp"

namespace tmesh::stability {

bool has_single_layers(const fast::Shape& shape) {
  return std::ranges::all_of(shape.bundles, [](const auto& bundle) { return bundle.layers == 1; });
}

Assignment assign_crossings(const fast::Shape& shape) {
  std::vector<int> room;
  for (const fast::Shape::Bundle& bundle : shape.bundles) room.push_back(bundle.rows);
  std::vector<std::vector<Index>> needs(room.size());
  std::vector<bool> closed(room.size());
  for (const auto& [one, other] : shape.crossings) {
    std::map<Index, Index> came_from{{one, one}, {other, other}};
    std::vector<Index> queue{one, other};
    std::size_t k = 0;
    for (; k < queue.size() && room[queue[k]] <= 0; ++k) {
      for (const Index next : needs[queue[k]]) {
        if (!closed[next] && came_from.emplace(next, queue[k]).second) queue.push_back(next);
      }
    }
    if (k == queue.size()) {
      for (const Index strand : queue) closed[strand] = true;  // no later path gets out of these
      continue;
    }
    Index strand = queue[k];
    --room[strand];
    for (Index before = came_from[strand]; before != strand; before = came_from[strand = before]) {
      needs[before].erase(std::ranges::find(needs[before], strand));
      needs[strand].push_back(before);
    }
    needs[strand].push_back(strand == one ? other : one);
  }
  return {std::move(needs), std::move(closed)};
}

}  // namespace tmesh::stability
