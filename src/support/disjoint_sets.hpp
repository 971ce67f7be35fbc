// A partition of 0, ..., size - 1 whose classes can be joined.
#pragma once

#include <tmesh/numbers.hpp>

#include <numeric>
#include <vector>

namespace tmesh {

/// Union-find.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(size) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  Index root(Index k) {
    while (parent_[k] != k) k = parent_[k] = parent_[parent_[k]];
    return k;
  }

  /// The root of b becomes the root of both.
  void join(Index a, Index b) { parent_[root(a)] = root(b); }

 private:
  std::vector<Index> parent_;
};

}  // namespace tmesh
