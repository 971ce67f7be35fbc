// The benchmarks' meshes: bicubic C2, from seed 1, as `tmesh generate` makes them.
#pragma once

#include <algorithm>

#include "fast/compact_matrix.hpp"
#include "fast/correction.hpp"
#include "generate/generate.hpp"

namespace tmesh::bench {

inline Mesh mesh_of(MeshFamily family, std::int64_t cells) {
  Random random(1, 0);
  return generate({family, cells}, random);
}

/// The compact matrix of the largest core part of a mesh of bricks, with no more rows than columns.
inline SparseMatrix<Residue> largest_part_modulo_p(std::int64_t cells) {
  const Mesh mesh = mesh_of(MeshFamily::bricks, cells);
  const fast::Reduction reduction(mesh);
  const fast::CorePart& part = *std::ranges::max_element(
      reduction.parts, {}, [](const fast::CorePart& p) { return p.bundles.size(); });
  const IntegerMatrix matrix = fast::crossing_conditions(
      part.shape, fast::normalized(part.coordinates(mesh.coordinates())), Integer(1));
  return reduced_modulo(matrix.rows() > matrix.columns() ? matrix.transposed() : matrix,
                        default_prime);
}

}  // namespace tmesh::bench
