// What makes a mesh, and its segments, orders and domain.
#include <gtest/gtest.h>

#include <algorithm>

#include "mesh/segments.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

std::string cells(std::initializer_list<std::pair<int, int>> corners) {
  std::string text = "degree 1\n";
  for (const auto& [s, t] : corners) {
    text += "cell";
    for (const int x : {s, t, s + 1, t + 1}) text.append(" ").append(std::to_string(x));
    text += '\n';
  }
  return text;
}

TEST(Mesh, FindsTheFourTypesOfSegment) {
  const Mesh mesh = from_corpus("paper/figure1.tmesh");
  const std::vector<MaximalSegment> segments = maximal_segments(mesh.topology());
  const auto count = [&](SegmentType type) {
    return std::ranges::count(segments, type, &MaximalSegment::type);
  };
  EXPECT_EQ(mesh.cells().size(), 6U);
  EXPECT_EQ(count(SegmentType::cross_cut), 1);
  EXPECT_EQ(count(SegmentType::ray), 2);
  EXPECT_EQ(count(SegmentType::mis), 2);
  EXPECT_EQ(count(SegmentType::boundary), 4);
  const std::vector<std::uint8_t> on_mis = mis_counts(mesh.topology());
  EXPECT_EQ(std::ranges::count(on_mis, 1), 3);
  EXPECT_EQ(std::ranges::count(on_mis, 2), 1);
}

TEST(Mesh, TellsDiscsFromOtherDomains) {
  EXPECT_TRUE(from_text(cells({{0, 0}, {1, 0}, {0, 1}})).is_disc());
  EXPECT_FALSE(from_text(cells({{0, 0}, {2, 0}})).is_disc());
  EXPECT_FALSE(from_text(cells({{0, 0}, {1, 1}})).is_disc());
  const std::string pinched_ring = cells({{0, 0}, {1, 0}, {2, 0}, {0, 1}, {2, 1}, {0, 2}, {1, 2}});
  EXPECT_FALSE(from_text(pinched_ring).is_disc());
  EXPECT_FALSE(from_text(pinched_ring + "cell 2 2 3 3").is_disc());
  EXPECT_FALSE(from_text(pinched_ring + "cell 2 2 3 3\ncell 7 7 8 8").is_disc());
  EXPECT_TRUE(from_text(pinched_ring + "cell 1 1 2 2").is_disc());
}

// Every pair of cells on a 3 x 3 grid.
TEST(Mesh, FindsEveryOverlap) {
  std::vector<Rectangle> all;
  for (int k = 0; k < 256; ++k) {
    const Rectangle r{k % 4, k / 4 % 4, k / 16 % 4, k / 64};
    if (r.s0 < r.s1 && r.t0 < r.t1) all.push_back(r);
  }
  for (const Rectangle& a : all) {
    for (const Rectangle& b : all) {
      if (a.s0 < b.s1 && b.s0 < a.s1 && a.t0 < b.t1 && b.t0 < a.t1) {
        EXPECT_THROW(Mesh::from_cells({1, 1}, {0, 0}, {a, b}), InputError);
      } else {
        EXPECT_EQ(Mesh::from_cells({1, 1}, {0, 0}, {a, b}).cells().size(), 2U);
      }
    }
  }
}

TEST(Mesh, SegmentsMayTouchOverlapRepeatAndLieOnTheBoundary) {
  const Mesh plain = from_text("degree 2\nbox 0 0 4 4\nv 2 0 4\n");
  EXPECT_EQ(from_text("v 2 0 1.5\nv 2 1.5 3\nv 2 4 2\nv 2 0 4\nh 0 1 3 r=0\nbox 0 0 4 4\ndegree 2"),
            plain);
  EXPECT_EQ(plain.t().size(), 2U);
}

TEST(Mesh, AnEdgeTakesTheLowestOrderGiven) {
  const Mesh mesh =
      from_text("degree 3\nbox 0 0 2 3\nv 1 0 3\nh 1 0 2\nh 2 0 2\nv 1 1 3 r=5\nv 1 2 3 r=0\n");
  EXPECT_EQ(mesh.order({Direction::vertical, 1, 0, 1}), 2);
  EXPECT_EQ(mesh.order({Direction::vertical, 1, 1, 2}), 5);
  EXPECT_EQ(mesh.order({Direction::vertical, 1, 2, 3}), 0);
  EXPECT_FALSE(has_constant_orders(mesh.topology()));
}

TEST(Mesh, OnlyACellThatIsThereIsSplit) {
  const Mesh mesh = from_text("degree 1\nbox 0 0 1 1");
  EXPECT_EQ(split(mesh, {0}).cells().size(), 4);
  EXPECT_THROW(split(mesh, {1}), InputError);
}

TEST(Mesh, AZeroDenominatorIsRefused) {
  Coordinates values{{0, 1}, {0, 1}};
  values.vertical[1].get_den() = 0;
  EXPECT_THROW(from_text("degree 1\nbox 0 0 1 1").with_coordinates(std::move(values)), InputError);
}

}  // namespace
}  // namespace tmesh
