// All that a certificate tells the checker, before it is put into words.
#pragma once

#include <cstdint>
#include <vector>

#include "fast/certificate/strands.hpp"
#include "fast/modular_lu.hpp"

namespace tmesh::fast::certify {

struct Column {
  Index vertical, horizontal;  // its strands
};

/// The two bounds on the rank of a connected part of the core. Its rows are those of its strands,
/// in order.
struct PartHints {
  std::vector<Index> strands;
  std::vector<bool> counted;  // for each strand: whether its columns bound its share of the rank
  std::vector<Index> places;  // for each row: where it comes in the order of elimination
  std::vector<Column> pivots;
  IntegerMatrix relations;  // for each row: its factor in each relation
};

struct Hints {
  explicit Hints(const Mesh& mesh);

  std::vector<Cell> fillers;
  Strands strands;
  Residue modulus;
  std::vector<PartHints> parts;
  std::int64_t dimension;
};

}  // namespace tmesh::fast::certify
