// The fast engine's dimension, where the Euler term alone does not give it.
#include <tmesh/fast.hpp>
#include <tmesh/reference.hpp>

#include <gtest/gtest.h>

#include "fast/correction.hpp"
#include "reference/mis_quotient.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

TEST(Paper, TheUnstableExampleHasA16By16MatrixAndA4By4Core) {
  for (const auto& [file, h0] :
       {std::pair{"paper/unstable.tmesh", 1}, {"paper/unstable-moved.tmesh", 0}}) {
    const Mesh mesh = from_corpus(file);
    const reference::MisQuotient quotient(mesh);
    EXPECT_EQ(quotient.summands(quotient.all()), 16);
    EXPECT_EQ(std::ssize(quotient.relations_within(quotient.all())), 16 - h0);
    const fast::Reduction reduction(mesh);
    ASSERT_EQ(reduction.parts.size(), 1U);
    EXPECT_EQ(reduction.parts[0].shape.rows(), 4);
    EXPECT_EQ(reduction.parts[0].shape.columns(), 4);
    EXPECT_EQ(fast::dimension(mesh), 64 + h0);
    EXPECT_EQ(reference::dimension(mesh), 64 + h0);
  }
}

TEST(Fast, FillsInHolesAndGaps) {
  EXPECT_EQ(fast::dimension(from_text(ring)), 8);
  EXPECT_EQ(fast::dimension(from_text(std::string(ring) + "smoothness 1")), 4);
  EXPECT_EQ(fast::dimension(from_text("degree 2 0\ncell 0 0 1 1\ncell 1 1 2 2")), 6);
}

}  // namespace
}  // namespace tmesh
