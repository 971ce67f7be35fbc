// The two lemmas under the deletion rules, for Z3 to prove. Each has a falsified twin, for which
// Z3 must find a counterexample: that shows that the encoding can fail.
#pragma once

#include <cstdint>
#include <vector>

namespace tmesh::properties {

enum class Finding : std::uint8_t { proved, counterexample, unknown };
enum class Version : std::uint8_t { lemma, falsified_twin };

/// The partitions of degree + 1. Every pattern of orders reduces to one of them: a heavier one
/// contains such a pattern, and a lighter one extends to one by new points.
std::vector<std::vector<int>> weight_patterns(int degree);

/// For all distinct real a_j, the top mu_j powers of (u - a_j) are a basis of R[u]_{<= d}, where
/// the mu_j add up to d + 1. The twin replaces one of them by a top power at any point at all.
Finding generation_lemma(const std::vector<int>& mu, Version version);

/// For all real thresholds and non-negative weights on `size` segments, any two complete deletion
/// processes, in passes of any size, delete the same set. The twin allows negative weights.
Finding order_independence(int size, Version version);

}  // namespace tmesh::properties
