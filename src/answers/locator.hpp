// Which of many rectangles hold a point.
#pragma once

#include <tmesh/mesh.hpp>

#include <array>
#include <cmath>
#include <span>
#include <vector>

namespace tmesh::answers {

using Point = std::array<double, 2>;

/// A rectangle that holds its lower sides, and not its upper ones.
struct Box {
  Point low, high;

  bool holds(const Point& x) const {
    return low[0] <= x[0] && x[0] < high[0] && low[1] <= x[1] && x[1] < high[1];
  }

  void intersect(const Box& other);

  /// Shrinks until it is clear of the other, and keeps x, which the other does not hold.
  void avoid(const Box& other, const Point& x);

  static Box everything() { return {{-HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, HUGE_VAL}}; }
};

/// A k-d tree that cuts along the sides of the boxes, and lists a box in each leaf that it meets.
class Locator {
 public:
  explicit Locator(std::vector<Box> boxes = {});

  const Box& operator[](Index k) const { return boxes_[k]; }

  std::size_t leaves() const { return lists_.size(); }
  Index leaf_of(const Point& x) const;

  /// In increasing order: all boxes that hold a point of the leaf, and perhaps a few others.
  std::span<const Index> members(Index leaf) const { return lists_[leaf]; }

  bool covers(const Point& x) const;

 private:
  static constexpr Index uncut = 2;

  struct Node {
    double cut = 0;
    Index axis = uncut;
    Index next = 0;  // the first of its two children, or its list
  };

  void build(Index node, const Box& region, std::vector<Index> members, double room);

  std::vector<Box> boxes_;
  std::vector<Node> nodes_;
  std::vector<std::vector<Index>> lists_;
};

}  // namespace tmesh::answers
