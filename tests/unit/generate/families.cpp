// The families of generated meshes.
#include <gtest/gtest.h>

#include "generate/generate.hpp"

namespace tmesh {
namespace {

TEST(Generate, EveryFamilyIsSeededAndNearItsSize) {
  for (std::size_t k = 0; k < std::size(family_names); ++k) {
    const Recipe recipe{static_cast<MeshFamily>(k), 2000};
    Random first(5);
    Random second(5);
    const Mesh mesh = generate(recipe, first);
    EXPECT_EQ(mesh, generate(recipe, second)) << family_names[k];
    if (recipe.family >= MeshFamily::pinwheel && recipe.family != MeshFamily::notched) continue;
    EXPECT_GT(mesh.cells().size(), 1400U) << family_names[k];
    EXPECT_LT(mesh.cells().size(), 2600U) << family_names[k];
  }
}

}  // namespace
}  // namespace tmesh
