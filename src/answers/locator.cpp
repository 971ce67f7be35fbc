// A region is cut at the median of the box sides within it, along the axis that divides the boxes
// better. A box goes to each half that it meets, so a leaf lists every box that holds one of its
// points. Cutting ends when few boxes are left, or half of them cover the whole region.
#include "answers/locator.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

namespace tmesh::answers {
namespace {

struct Halves {
  Index axis = 0;
  double cut = 0;
  std::vector<Index> below = {}, above = {};

  double size() const { return static_cast<double>(below.size() + above.size()); }
  std::size_t larger() const { return std::max(below.size(), above.size()); }
};

// Cuts at the median of the sides that cross the region, if any do.
std::optional<Halves> halve(const std::vector<Box>& boxes, const std::vector<Index>& members,
                            const Box& region, Index axis) {
  std::vector<double> sides;
  for (const Index k : members) {
    if (boxes[k].low[axis] > region.low[axis]) sides.push_back(boxes[k].low[axis]);
    if (boxes[k].high[axis] < region.high[axis]) sides.push_back(boxes[k].high[axis]);
  }
  if (sides.empty()) return std::nullopt;
  const auto median = sides.begin() + std::ssize(sides) / 2;
  std::nth_element(sides.begin(), median, sides.end());
  Halves halves{axis, *median};
  for (const Index k : members) {
    if (boxes[k].low[axis] < halves.cut) halves.below.push_back(k);
    if (boxes[k].high[axis] > halves.cut) halves.above.push_back(k);
  }
  return halves;
}

}  // namespace

void Box::intersect(const Box& other) {
  for (const int d : {0, 1}) {
    low[d] = std::max(low[d], other.low[d]);
    high[d] = std::min(high[d], other.high[d]);
  }
}

void Box::avoid(const Box& other, const Point& x) {
  const int d = other.low[0] <= x[0] && x[0] < other.high[0] ? 1 : 0;
  if (x[d] < other.low[d]) {
    high[d] = std::min(high[d], other.low[d]);
  } else {
    low[d] = std::max(low[d], other.high[d]);
  }
}

Locator::Locator(std::vector<Box> boxes) : boxes_(std::move(boxes)), nodes_(1) {
  // Long boxes that cross each other could otherwise fill quadratically many leaves.
  constexpr double most_copies = 100;
  std::vector<Index> all(boxes_.size());
  std::iota(all.begin(), all.end(), 0);
  build(0, Box::everything(), std::move(all), most_copies * static_cast<double>(boxes_.size()));
}

void Locator::build(Index node, const Box& region, std::vector<Index> members, double room) {
  constexpr std::size_t few = 24;
  const std::size_t all_over = std::ranges::count_if(members, [&](Index k) {
    const auto& [low, high] = boxes_[k];
    return low[0] <= region.low[0] && region.high[0] <= high[0] && low[1] <= region.low[1] &&
           region.high[1] <= high[1];
  });
  std::optional<Halves> best;
  for (Index axis = 0; axis < 2 && members.size() > std::max(few, 2 * all_over); ++axis) {
    std::optional<Halves> halves = halve(boxes_, members, region, axis);
    if (halves && halves->size() <= room && (!best || halves->larger() < best->larger()))
      best = std::move(halves);
  }
  if (!best) {
    nodes_[node].next = static_cast<Index>(lists_.size());
    lists_.push_back(std::move(members));
    return;
  }
  const auto first = static_cast<Index>(nodes_.size());
  nodes_[node] = {best->cut, best->axis, first};
  nodes_.resize(first + 2);
  Box lower = region;
  Box upper = region;
  lower.high[best->axis] = upper.low[best->axis] = best->cut;
  const double lower_room = room * static_cast<double>(best->below.size()) / best->size();
  build(first, lower, std::move(best->below), lower_room);
  build(first + 1, upper, std::move(best->above), room - lower_room);
}

Index Locator::leaf_of(const Point& x) const {
  const Node* node = nodes_.data();
  while (node->axis != uncut) node = &nodes_[node->next + (x[node->axis] < node->cut ? 0 : 1)];
  return node->next;
}

bool Locator::covers(const Point& x) const {
  return std::ranges::any_of(members(leaf_of(x)), [&](Index k) { return boxes_[k].holds(x); });
}

}  // namespace tmesh::answers
