// What both deletion rules do, for bundles and for single strands.
#pragma once

#include <tmesh/mesh.hpp>

#include <utility>
#include <vector>

namespace tmesh::fast {

/// An item is due once `missing` is not positive. All that are due go in one pass, which keeps the
/// layers at each vertex in the order that Lemma 3.6 needs. `remove(item, pass)` returns what that
/// takes off each item that crosses it, or 0 if it had gone before. Returns the number of passes.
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
