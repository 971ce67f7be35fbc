// The dimension as a function of the coordinates, on any domain and under any boundary conditions.
#pragma once

#include <cstdint>

#include "fast/correction.hpp"
#include "mesh/filled_box.hpp"

namespace tmesh::fast {

/// dimension = constant + H0, where only H0 depends on the coordinates.
struct DimensionFormula {
  explicit DimensionFormula(const Mesh& subject);

  std::int64_t dimension(const Coordinates& coordinates, const RankOptions& options = {}) const;

  /// Where a bundle of strands lies, in the mesh's ranks.
  Span span(Index b) const { return filled.in_mesh(reduction.strands.span(b)); }

  /// Whether a part runs along free rims only. Such a part has one corank on the whole structural
  /// class.
  bool lies_on_rims(const CorePart& part) const;
  bool has_core_off_rims() const;

  Mesh mesh;
  FilledBox filled;
  Reduction reduction;    // of the filled box, but each part's `lines` are in the mesh's ranks
  std::int64_t constant;  // the Euler term of the filled box, less its surplus
};

}  // namespace tmesh::fast
