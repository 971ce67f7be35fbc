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

// One rectangle parts the rest of the window in four. The middle one of a list mostly halves it.
std::vector<Cell> uncovered(const Cell& window, std::vector<Cell> rectangles) {
  std::vector<Cell> left;
  std::vector<std::pair<Cell, std::vector<Cell>>> open;
  std::erase_if(rectangles, [&](const Cell& c) { return !overlap(c, window); });
  open.emplace_back(window, std::move(rectangles));
  while (!open.empty()) {
    const auto [w, over] = std::move(open.back());
    open.pop_back();
    if (over.empty()) {
      left.push_back(w);
      continue;
    }
    const Cell& c = over[over.size() / 2];
    const Index s0 = std::max(w.s0, c.s0);
    const Index s1 = std::min(w.s1, c.s1);
    for (const Cell& part : {Cell{w.s0, w.t0, s0, w.t1}, Cell{s1, w.t0, w.s1, w.t1},
                             Cell{s0, w.t0, s1, c.t0}, Cell{s0, c.t1, s1, w.t1}}) {
      if (part.s0 >= part.s1 || part.t0 >= part.t1) continue;
      std::ranges::copy_if(over, std::back_inserter(open.emplace_back(part, 0).second),
                           [&](const Cell& other) { return overlap(other, part); });
    }
  }
  return left;
}

}  // namespace tmesh
