// Relative and absolute weights, and the upper bounds on H0 that they give.
#pragma once

#include <cstdint>
#include <vector>

#include "fast/deletion.hpp"

namespace tmesh::fast {

/// A total order of all bundles, greatest first.
using Order = std::vector<Index>;

/// Omega(b) at the state in which the bundles marked in `remaining` are left.
int absolute_weight(const Bundles& bundles, Index b, const std::vector<bool>& remaining);

/// omega(b) for each bundle: the weight of its vertices that lie on no earlier bundle.
std::vector<int> relative_weights(const Bundles& bundles, const Order& order);

/// Mourrain's bound, which holds for any order.
std::int64_t mourrain_bound(const Bundles& bundles, const Order& order);

enum class CndcPlace : std::uint8_t { last, first };

/// The passes in reverse, with the weighted CNDC after them (as in the paper) or before them.
Order reversed_history(const Deletion& deletion, CndcPlace place);

/// The sum over the weighted CNDC alone: the paper's bound, or with the CNDC first the sharp one.
std::int64_t cndc_bound(const Bundles& bundles, const Deletion& deletion, CndcPlace place);

}  // namespace tmesh::fast
