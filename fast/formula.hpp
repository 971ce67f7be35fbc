// The dimension as a function of the coordinates, on any domain.
#pragma once

#include <cstdint>

#include "fast/correction.hpp"

namespace tmesh::fast {

/// dimension = constant + H0. The paper's formula needs a disc, so any other domain is filled in.
struct DimensionFormula {
  explicit DimensionFormula(const Mesh& subject);

  std::int64_t dimension(const Coordinates& coordinates, const RankOptions& options = {}) const;

  /// Whether a part runs along the rims of holes only. Such a part has one corank on the whole
  /// structural class.
  bool lies_on_rims(const CorePart& part) const;

  Mesh mesh;
  Reduction reduction;    // of the disc: the mesh itself, or the filled one
  std::int64_t constant;  // the Euler term of the disc, less the polynomials on the filling
};

}  // namespace tmesh::fast
