// Each column is given to one of its two strands. When both are full, a column of one of them moves
// on to its other strand, and so on along a shortest path to a strand with room.
#include "stability/search/matching.hpp"

#include <algorithm>
#include <map>

namespace tmesh::stability {
namespace {

class Matching {
 public:
  explicit Matching(std::vector<int> room)
      : room_(std::move(room)), others_(room_.size()), closed_(room_.size()) {}

  void add_column(Index one, Index other) {
    std::map<Index, Index> came_from{{one, one}, {other, other}};
    std::vector<Index> queue{one, other};
    for (std::size_t k = 0; k < queue.size(); ++k) {
      Index strand = queue[k];
      if (room_[strand] > 0) {
        --room_[strand];
        for (Index before = came_from[strand]; before != strand;
             before = came_from[strand = before]) {
          others_[before].erase(std::ranges::find(others_[before], strand));
          others_[strand].push_back(before);
        }
        others_[strand].push_back(strand == one ? other : one);
        return;
      }
      for (const Index next : others_[strand]) {
        if (!closed_[next] && came_from.emplace(next, strand).second) queue.push_back(next);
      }
    }
    for (const Index strand : queue) closed_[strand] = true;  // no later path gets out of these
  }

  Assignment assignment() && { return {std::move(others_), std::move(closed_)}; }

 private:
  std::vector<int> room_;
  std::vector<std::vector<Index>> others_;  // the other strand of each column that a strand has
  std::vector<bool> closed_;
};

}  // namespace

bool has_single_layers(const fast::Shape& shape) {
  return std::ranges::all_of(shape.bundles, [](const auto& bundle) { return bundle.layers == 1; });
}

Assignment assign_crossings(const fast::Shape& shape) {
  std::vector<int> room;
  for (const fast::Shape::Bundle& bundle : shape.bundles) room.push_back(bundle.rows);
  Matching matching(std::move(room));
  for (const auto& [h, v] : shape.crossings) matching.add_column(h, v);
  return std::move(matching).assignment();
}

}  // namespace tmesh::stability
