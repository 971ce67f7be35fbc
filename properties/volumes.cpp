// The fast engine for volumes against the reference, and against what the plane already says.
#include <tmesh/fast.hpp>

#include "algebra/grouped_rank.hpp"
#include "fast/volumes/matrix.hpp"
#include "generate/volumes/volumes.hpp"
#include "mesh/topology.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

struct VolumeCase {
  const Volume& volume;
  const fast::volumes::CofactorMatrix& cofactors;
  std::int64_t dimension;  // by the fast engine
  Random random;
};

bool agrees_with_the_reference(VolumeCase& c) {
  if (reference::volume_size(c.volume) > reference::default_limit) return false;
  require_equal(c.dimension, reference::volume_dimension(c.volume),
                "the fast dimension is the reference's");
  return true;
}

// Only the lower sides are faces, so a mirror image has another matrix.
bool is_symmetric(VolumeCase& c) {
  std::vector<int> from{0, 1, 2};
  c.random.shuffle(from);
  Volume image = permuted(c.volume, {from[0], from[1], from[2]});
  require_equal(fast::volume_dimension(image), c.dimension,
                "permuting the axes keeps the dimension");
  for (const int axis : axes) {
    image = mirrored(image, axis);
    require_equal(fast::volume_dimension(image), c.dimension, "a mirror keeps the dimension");
  }
  return true;
}

bool survives_small_primes(VolumeCase& c) {
  const auto& [matrix, sheets, pockets] = c.cofactors;
  for (const auto& groups : {sheets, {}}) {
    require_equal(matrix.columns() -
                      proved_rank_by_groups(matrix, groups, {}, c.random.pick<Residue>({2, 3, 5})),
                  c.dimension,
                  "the rank is the same from a small prime, with the sheets or without");
  }
  return true;
}

struct VolumeProperty {
  Description description;
  bool (*check)(VolumeCase&);
};

constexpr VolumeProperty on_volumes[] = {
    {{"volume-dimension", "The two engines give a volume the same dimension."},
     agrees_with_the_reference},
    {{"volume-symmetry", "Permuting or mirroring the axes of a volume keeps its dimension."},
     is_symmetric},
    {{"volume-rank", "The proved rank of a volume depends on neither the prime nor the sheets."},
     survives_small_primes}};

// This holds at each realization, so an unstable mesh stays unstable.
bool has_the_product_of_dimensions(Case& c) {
  if (!c.mesh.topology().is_rectangle() || !c.is_small()) return false;
  const int degree = c.random.between(0, 2);
  const int order = c.random.between(-1, degree);
  const std::vector<Rational> u = random_axis(c.random.between(2, 4), 5, c.random);
  const std::int64_t along_u = degree + 1 + (std::ssize(u) - 2) * (degree - order);
  std::vector<Mesh> meshes = realizations(c.mesh, c.random);
  meshes.push_back(c.mesh);
  for (const Mesh& mesh : meshes) {
    require_equal(fast::volume_dimension(extruded(mesh, u, degree, order)),
                  fast::dimension(mesh) * along_u,
                  "a mesh times an interval has the product of the dimensions");
  }
  return true;
}

}  // namespace

Properties extrusion_properties() {
  return {{{"extrusion",
            "A mesh times an interval has the product of the dimensions, at any coordinates."},
           has_the_product_of_dimensions}};
}

VolumeResult check_volume(const Volume& volume, std::uint64_t seed) {
  const fast::volumes::CofactorMatrix cofactors(volume);
  VolumeCase c{volume, cofactors, fast::volume_dimension(volume), Random(seed)};
  VolumeResult result{.has_pocket = cofactors.pockets > 0};
  for (const auto& [description, holds] : on_volumes) {
    try {
      if (holds(c)) result.applied.emplace_back(description.name);
    } catch (const Violation& violation) {
      result.failure = {std::string(description.name), violation.what()};
      return result;
    }
  }
  constexpr int widest = 1'000'000;
  ByAxis<std::vector<Rational>> generic;
  for (const int axis : axes)
    generic[axis] = random_axis(volume.coordinates()[axis].size(), widest, c.random);
  result.rank_drop = c.dimension > fast::volume_dimension(volume.with_coordinates(generic));
  return result;
}

}  // namespace tmesh::properties
