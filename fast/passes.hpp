// The loop that both deletion rules run, on bundles or on single strands.
#pragma once

#include <tmesh/mesh.hpp>

#include <utility>
#include <vector>

namespace tmesh::fast {

/// Deletes items in passes, and returns the number of passes. An item is due once its `missing` is
/// not positive. `remove(item, pass)` returns how much that lowers `missing` for each item that
/// crosses it, or 0 if the item had gone before. All items that are due go in the same pass. That
/// keeps the layers at each vertex in the unbroken order that Lemma 3.6 needs.
template <class Items, class Count, class Remove>
Index delete_in_passes(const Items& items, std::vector<Count>& missing, Remove remove) {
  std::vector<Index> due;
  for (Index k = 0; k < missing.size(); ++k) {
    if (missing[k] <= 0) due.push_back(k);
  }
  Index passes = 0;
  while (!due.empty()) {
    ++passes;
    for (const Index k : std::exchange(due, {})) {
      const int weight = remove(k, passes);
      if (weight == 0) continue;
      items.for_each_crossing(k, [&](Index other) {
        if (missing[other] > 0 && missing[other] <= weight) due.push_back(other);
        missing[other] -= weight;
      });
    }
  }
  return passes;
}

}  // namespace tmesh::fast
