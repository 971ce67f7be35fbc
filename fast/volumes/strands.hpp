// The strands and the cofactors of a volume. See docs/volumes.md.
#pragma once

#include <tmesh/volume.hpp>

#include <cstdint>
#include <span>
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

/// The columns of each strand, in their order along it.
class Members {
 public:
  Members(std::size_t strands, const std::vector<Column>& columns);

  std::span<const Index> operator[](Index strand) const {
    return std::span(members_).subspan(starts_[strand], starts_[strand + 1] - starts_[strand]);
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Index> members_;
};

struct Cofactors {
  explicit Cofactors(const Volume& volume);

  /// Rule 2. With each column that is left at a point, those of higher powers must be left too.
  void drop_zero_columns(const Volume& volume);

  std::vector<Strand> strands;
  /// Those that rule 2 does not prove zero, sorted by their points and then by their powers.
  std::vector<Column> columns;
};

inline bool has_rows(const Strand& strand, const Block& bounds) {
  return strand.span.high[strand.along] < bounds.high[strand.along];
}

}  // namespace tmesh::fast::volumes
