// Pieces of a file for Coq.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::fast::certify {

/// A list, to follow ":=". An item too long for a line is broken at its own semicolons.
std::string coq_list(const std::vector<std::string>& items);

/// A number, in brackets where it needs them.
std::string coq_argument(const std::string& number);

/// The theorem that the mesh T is stable, proved by applying `lemma`.
std::string coq_stability(std::int64_t dimension, std::string_view lemma);

}  // namespace tmesh::fast::certify
