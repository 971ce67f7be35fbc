// Structural isomorphism and the structural class.
#include <gtest/gtest.h>

#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

TEST(Paper, TheFirstTwoFiguresAreIsomorphicOnlyWithDirectionsExchanged) {
  const Mesh first = from_corpus("paper/figure1.tmesh");
  const Mesh second = from_corpus("paper/figure2.tmesh");
  EXPECT_TRUE(structurally_isomorphic(first, second));
  EXPECT_FALSE(structurally_isomorphic(first, second, Directions::preserved));
  EXPECT_TRUE(same_structural_class(transposed(first), second));
}

TEST(Mesh, TheStructuralClassKeepsTiesAndOrders) {
  const std::string frame = "degree 2\nbox 0 0 9 9\nv 3 0 9\nv 6 0 9\nh 4 0 3\n";
  const Mesh tied = from_text(frame + "h 4 6 9");
  EXPECT_FALSE(structurally_isomorphic(tied, from_text(frame + "h 5 6 9")));
  EXPECT_TRUE(same_structural_class(from_text(frame + "h 7 6 9"), from_text(frame + "h 5 6 9")));
  EXPECT_FALSE(same_structural_class(from_text(frame + "h 3 6 9"), from_text(frame + "h 5 6 9")));
  EXPECT_TRUE(structurally_isomorphic(tied, from_text(frame + "h 4 6 9 r=0")));
  EXPECT_FALSE(same_structural_class(tied, from_text(frame + "h 4 6 9 r=0")));
  EXPECT_THROW(tied.with_coordinates({{0, 2, 2, 3}, {0, 1, 2}}), InputError);
}

}  // namespace
}  // namespace tmesh
