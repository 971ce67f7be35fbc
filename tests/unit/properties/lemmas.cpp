#include "properties/lemmas.hpp"

#include <gtest/gtest.h>

namespace tmesh::properties {
namespace {

constexpr int most_degree = 6;
constexpr int most_segments = 7;

TEST(Lemmas, PatternsAreThePartitions) {
  EXPECT_EQ(weight_patterns(2), (std::vector<std::vector<int>>{{3}, {2, 1}, {1, 1, 1}}));
  EXPECT_EQ(weight_patterns(6).size(), 15U);
}

TEST(Lemmas, UnivariateGeneration) {
  for (int degree = 0; degree <= most_degree; ++degree) {
    for (const std::vector<int>& mu : weight_patterns(degree)) {
      SCOPED_TRACE(testing::PrintToString(mu));
      EXPECT_EQ(generation_lemma(mu, Version::lemma), Finding::proved);
      if (degree == 0) continue;  // one constant has no second point to meet
      EXPECT_EQ(generation_lemma(mu, Version::falsified_twin), Finding::counterexample);
    }
  }
}

TEST(Lemmas, OrderIndependence) {
  for (int size = 2; size <= most_segments; ++size) {
    EXPECT_EQ(order_independence(size, Version::lemma), Finding::proved) << size;
    EXPECT_EQ(order_independence(size, Version::falsified_twin), Finding::counterexample) << size;
  }
}

}  // namespace
}  // namespace tmesh::properties
