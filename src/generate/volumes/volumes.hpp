// Seeded random volumes, and the volumes that are made from others.
#pragma once

#include <tmesh/volume.hpp>

#include "generate/sampling.hpp"
#include "generate/walker.hpp"

namespace tmesh {

/// The quadtree stands for the octree.
inline constexpr MeshFamily volume_families[] = {MeshFamily::tensor, MeshFamily::quadtree,
                                                 MeshFamily::splits, MeshFamily::bricks,
                                                 MeshFamily::lr};

struct VolumeRecipe {
  MeshFamily family = MeshFamily::quadtree;
  std::int64_t cells = 30;  // roughly
  ByAxis<int> degree = {2, 2, 2};
  std::optional<ByAxis<int>> smoothness = std::nullopt;  // if absent, `orders` decides
  Orders orders = Orders::highest;                       // by segment, a whole plane has one order
  Spacing spacing = Spacing::native;
};

Volume generate_volume(const VolumeRecipe& recipe, Random& random);

/// A small volume within the scope. Where that leaves all open, some are made from planar meshes at
/// a rank drop, which the aimer finds.
Volume sample_volume(const Scope& scope, const Aimer& aimer, Random& random);

/// As `generated`, where a default VolumeRecipe fills in what the scope leaves open.
Volume generated_volume(const Scope& scope, const Aimer& aimer, std::optional<std::int64_t> cells,
                        std::uint64_t seed, std::uint64_t index);

/// A planar mesh on a rectangle, times the intervals between these values of u.
Volume extruded(const Mesh& mesh, const std::vector<Rational>& u, int degree, int order);

/// Its axis k is the old axis from[k].
Volume permuted(const Volume& volume, const ByAxis<int>& from);
Volume mirrored(const Volume& volume, int axis);

/// One to three random changes: a cell is cut, two are merged, or a face gets another order.
Volume mutated_volume(Volume volume, Random& random);

/// Towards fewer cells, lower degrees, default orders and unit coordinates. They keep to the
/// scope's degrees and smoothness.
Moves<Volume> volume_moves(const Scope& scope = {});

}  // namespace tmesh
