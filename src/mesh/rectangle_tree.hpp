// Which of many rectangles meet a given one.
#pragma once

#include <tmesh/mesh.hpp>

#include <algorithm>
#include <vector>

namespace tmesh {

inline Cell hull(const Cell& a, const Cell& b) {
  return {std::min(a.s0, b.s0), std::min(a.t0, b.t0), std::max(a.s1, b.s1), std::max(a.t1, b.t1)};
}

/// Whether they share more than a line.
inline bool overlap(const Cell& a, const Cell& b) {
  return a.s0 < b.s1 && b.s0 < a.s1 && a.t0 < b.t1 && b.t0 < a.t1;
}

inline Rectangle rectangle_of(const Cell& c, const Coordinates& x) {
  return {x.horizontal[c.s0], x.vertical[c.t0], x.horizontal[c.s1], x.vertical[c.t1]};
}

/// What some rectangles leave of a window, as rectangles that do not overlap.
std::vector<Cell> uncovered(const Cell& window, std::vector<Cell> rectangles);

/// A balanced tree of bounding boxes.
class RectangleTree {
 public:
  explicit RectangleTree(std::vector<Cell> cells = {});

  std::size_t size() const { return cells_.size(); }
  const Cell& operator[](Index k) const { return cells_[k]; }

  /// Those that overlap the window, in increasing order.
  std::vector<Index> meeting(const Cell& window) const;

 private:
  void build(std::size_t node, std::size_t first, std::size_t end);
  void search(std::size_t node, std::size_t first, std::size_t end, const Cell& window,
              std::vector<Index>& found) const;

  std::vector<Cell> cells_;
  std::vector<Index> order_;  // each node has a run of these
  std::vector<Cell> hulls_;   // node k has the children 2k and 2k+1
};

}  // namespace tmesh
