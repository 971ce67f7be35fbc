// Weights and the weighted CNDC, on the paper's examples.
#include <gtest/gtest.h>

#include "fast/correction.hpp"
#include "fast/weights.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

// Horizontal bundles come first.
constexpr Index rho_h = 0;
constexpr Index rho_v = 1;

TEST(Paper, RelativeWeightsInBothOrders) {
  const auto mis = fast::Bundles::of_mis(
      from_text("degree 3\nbox 0 0 6 5\nv 2 0 5\nh 1 2 6\nh 4 2 6\nv 4 1 4\nh 5/2 2 4"));
  EXPECT_EQ(fast::relative_weights(mis, {rho_h, rho_v}), (std::vector{2, 2}));
  EXPECT_EQ(fast::relative_weights(mis, {rho_v, rho_h}), (std::vector{1, 3}));
}

TEST(Paper, TheWeightedCndcIsRhoH) {
  const auto mis = fast::Bundles::of_mis(from_corpus("paper/figure1.tmesh"));
  EXPECT_EQ(fast::absolute_weight(mis, rho_v, {true, true}), 4);
  EXPECT_EQ(fast::absolute_weight(mis, rho_h, {true, true}), 1);
  EXPECT_EQ(fast::absolute_weight(mis, rho_h, {true, false}), 2);
  const fast::Deletion deletion = fast::delete_bundles(mis);
  EXPECT_EQ(deletion.pass, (std::vector<Index>{0, 1}));
  EXPECT_EQ(mis.span(rho_h).direction, Direction::horizontal);
  EXPECT_EQ(fast::cndc_bound(mis, deletion, fast::CndcPlace::last), 3);
  EXPECT_EQ(fast::cndc_bound(mis, deletion, fast::CndcPlace::first), 2);
}

}  // namespace
}  // namespace tmesh
