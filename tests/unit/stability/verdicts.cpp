// The ground that each verdict rests on.
#include <tmesh/stability.hpp>

#include <gtest/gtest.h>

#include "tests/unit/meshes.hpp"

namespace tmesh::stability {
namespace {

TEST(Stability, NamesItsGround) {
  EXPECT_EQ(decide(from_corpus("literature/pht.tmesh")).ground, "empty-cndc");
  EXPECT_EQ(decide(from_corpus("paper/figure1.tmesh")).ground, "empty-core");
  EXPECT_EQ(decide(from_corpus("literature/cycle-a-stable.tmesh")).ground, "pivots");
  EXPECT_EQ(decide(from_corpus("stability/mesh36.tmesh")).ground, "z3");
}

TEST(Stability, DecidesDomainsWithHolesAndInPieces) {
  const Report ring =
      decide(from_text("degree 3\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3"));
  EXPECT_EQ(ring.ground, "rims");
  EXPECT_EQ(ring.dimension, 20);
  EXPECT_EQ(decide(from_text("degree 1\ncell 0 0 1 1\ncell 2 2 3 3")).ground, "empty-cndc");
}

}  // namespace
}  // namespace tmesh::stability
