// The two deletion rules, each in linear time, and what they make of each bundle.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "fast/bundles.hpp"

namespace tmesh::fast {

enum class Fate : std::uint8_t {
  generated,    // rule 1: its mono cofactors generate its rows
  independent,  // rule 2: its columns are independent
  core
};

struct Deletion {
  std::vector<Fate> fate;

  /// The pass of Algorithm 1, from 1, that removes each bundle; 0 in the weighted CNDC.
  std::vector<Index> pass;
  Index passes = 0;

  /// The part of H0 that rule 2 accounts for.
  std::int64_t settled_h0 = 0;

  bool in_cndc(Index b) const { return pass[b] == 0; }
};

/// Is told of each bundle that rule 2 deletes, in their order, with the columns that it has left.
using OnRuleTwo = std::function<void(Index bundle, int columns)>;

/// Rule 1 (Algorithm 1), and then rule 2 on the weighted CNDC.
Deletion delete_bundles(const Bundles& bundles, const OnRuleTwo& observe = {});

}  // namespace tmesh::fast
