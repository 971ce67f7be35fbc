// LinBox 1.7 does not compile as C++20, so it stands behind plain types.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace tmesh::bench {

using PlainRows = std::vector<std::vector<std::pair<std::size_t, std::uint32_t>>>;

/// Loads a matrix, and returns the work of eliminating it once, with reordering, for its rank.
std::function<std::size_t()> linbox_elimination(const PlainRows& rows, std::size_t columns,
                                                std::uint32_t p);

}  // namespace tmesh::bench
