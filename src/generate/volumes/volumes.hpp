// Seeded random volumes, and the volumes that are made from others.
#pragma once

#include <tmesh/volume.hpp>

#include "generate/sampling.hpp"
#include "generate/walker.hpp"

namespace tmesh {

enum class VolumeFamily : std::uint8_t { octree, bricks, splits };

struct VolumeRecipe {
  VolumeFamily family = VolumeFamily::octree;
  std::int64_t cells = 30;  // roughly
  ByAxis<int> degree = {2, 2, 2};
  Orders orders = Orders::highest;  // by segment, a whole plane has one order
  Spacing spacing = Spacing::native;
};

Volume generate(const VolumeRecipe& recipe, Random& random);

/// A small volume of any kind. Some are made from planar meshes at a rank drop, which the aimer
/// finds.
Volume sample_volume(const Aimer& aimer, Random& random);

/// A planar mesh on a rectangle, times the intervals between these values of u.
Volume extruded(const Mesh& mesh, const std::vector<Rational>& u, int degree, int order);

/// Its axis k is the old axis from[k].
Volume permuted(const Volume& volume, const ByAxis<int>& from);
Volume mirrored(const Volume& volume, int axis);

/// Towards fewer cells, lower degrees, default orders and unit coordinates.
Moves<Volume> volume_moves();

}  // namespace tmesh
