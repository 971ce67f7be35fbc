// The reference's homology, and the quotients and subspaces that it works with.
#include <tmesh/reference.hpp>

#include <gtest/gtest.h>

#include "reference/mis_quotient.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

using Three = std::array<std::int64_t, 3>;

TEST(Reference, SeesTheHoleOfARing) {
  const reference::Homology H = reference::homology(from_text(ring));
  EXPECT_EQ(H.C.homology, (Three{0, 4, 4}));
  EXPECT_EQ(H.Q.terms, (Three{0, 8, 16}));
  // With C1 joins the four pieces are one polynomial, and the formula would give 0.
  const reference::Homology smooth =
      reference::homology(from_text(std::string(ring) + "smoothness 1"));
  EXPECT_EQ(smooth.dimension(), 4);
  EXPECT_EQ(smooth.euler() + smooth.h0(), 0);
}

TEST(Reference, CountsEachPiece) {
  EXPECT_EQ(reference::homology(from_text("degree 2 0\ncell 0 0 1 1\ncell 1 1 2 2")).Q.homology,
            (Three{0, 0, 6}));
}

// Where no deletion is allowed, the intersection is smaller than the projection.
TEST(Reference, IntersectsRatherThanProjects) {
  const reference::MisQuotient quotient(from_corpus("paper/unstable-moved.tmesh"));
  const reference::MisQuotient special(from_corpus("paper/unstable.tmesh"));
  const reference::MisQuotient::Subset one{*special.all().begin()};
  EXPECT_EQ(reference::rank(special.projected_relations(one)), 4U);
  EXPECT_EQ(special.relations_within(one).size(), 3U);
  EXPECT_EQ(quotient.relations_within(one).size(), 4U);
}

TEST(Reference, RefusesAVectorOutsideItsSubspace) {
  const reference::Subspace line(2, {{{0, 1}, {1, 2}}});
  EXPECT_EQ(line.coordinates({{0, 3}, {1, 6}}), (reference::Vector{{0, 6}}));
  EXPECT_THROW(line.coordinates({{0, 1}}), std::logic_error);
}

}  // namespace
}  // namespace tmesh
