// The strands and the cofactors of a volume. See docs/volumes.md.
#pragma once

#include <tmesh/volume.hpp>

#include <cstdint>
#include <vector>

namespace tmesh::fast::volumes {

using Powers = ByAxis<std::uint8_t>;

/// A maximal run of a line that lies in the closures of two sheets.
struct Strand {
  Block span;
  Powers layers;  // of those sheets; 0 along the line
  std::uint8_t along;
};

/// The coefficient of a product of three truncated powers at a point. It lies on a strand along
/// each axis.
struct Column {
  ByAxis<Index> at;
  Powers powers;
  ByAxis<Index> strands;
};

struct Cofactors {
  explicit Cofactors(const Volume& volume);

  std::vector<Strand> strands;
  /// Those that rule 2 does not prove zero, sorted by their points.
  std::vector<Column> columns;
};

inline bool has_rows(const Strand& strand, const Block& bounds) {
  return strand.span.high[strand.along] < bounds.high[strand.along];
}

}  // namespace tmesh::fast::volumes
