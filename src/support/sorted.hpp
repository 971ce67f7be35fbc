// Positions in sorted lists.
#pragma once

#include <tmesh/numbers.hpp>

#include <algorithm>
#include <vector>

namespace tmesh {

/// The number of items below a value, which is its position if the list has it.
template <class T>
Index count_below(const std::vector<T>& sorted, const T& value) {
  return static_cast<Index>(std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin());
}

}  // namespace tmesh
