// Each node splits its rectangles into equal halves by their centres, along the longer side of
// their hull. A search skips a node whose hull misses the window, since all its rectangles then do.
#include "mesh/rectangle_tree.hpp"

#include <numeric>

namespace tmesh {
namespace {

constexpr std::size_t leaf_size = 4;

}  // namespace

RectangleTree::RectangleTree(std::vector<Cell> cells)
    : cells_(std::move(cells)), order_(cells_.size()), hulls_(cells_.size() + 2) {
  std::iota(order_.begin(), order_.end(), 0);
  if (!cells_.empty()) build(1, 0, cells_.size());
}

void RectangleTree::build(std::size_t node, std::size_t first, std::size_t end) {
  Cell all = cells_[order_[first]];
  for (std::size_t k = first; k < end; ++k) all = hull(all, cells_[order_[k]]);
  hulls_[node] = all;
  if (end - first <= leaf_size) return;
  const Direction d =
      all.s1 - all.s0 > all.t1 - all.t0 ? Direction::horizontal : Direction::vertical;
  const std::size_t middle = (first + end) / 2;
  std::nth_element(&order_[first], &order_[middle], order_.data() + end, [&](Index a, Index b) {
    return cells_[a].low(d) + cells_[a].high(d) < cells_[b].low(d) + cells_[b].high(d);
  });
  build(2 * node, first, middle);
  build(2 * node + 1, middle, end);
}

void RectangleTree::search(std::size_t node, std::size_t first, std::size_t end, const Cell& window,
                           std::vector<Index>& found) const {
  if (!overlap(hulls_[node], window)) return;
  if (end - first > leaf_size) {
    search(2 * node, first, (first + end) / 2, window, found);
    return search(2 * node + 1, (first + end) / 2, end, window, found);
  }
  for (std::size_t k = first; k < end; ++k) {
    if (overlap(cells_[order_[k]], window)) found.push_back(order_[k]);
  }
}

std::vector<Index> RectangleTree::meeting(const Cell& window) const {
  std::vector<Index> found;
  if (!cells_.empty()) search(1, 0, cells_.size(), window, found);
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace tmesh
