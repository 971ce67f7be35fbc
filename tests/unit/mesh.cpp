#include <gtest/gtest.h>

#include <algorithm>

#include "generate/edit.hpp"
#include "generate/generate.hpp"
#include "mesh/segments.hpp"
#include "tests/unit/support.hpp"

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

TEST(Mesh, AZeroDenominatorIsRefused) {
  Coordinates values{{0, 1}, {0, 1}};
  values.vertical[1].get_den() = 0;
  EXPECT_THROW(from_text("degree 1\nbox 0 0 1 1").with_coordinates(std::move(values)), InputError);
}

TEST(Mesh, EditsKeepTheWordingOfOrders) {
  const std::string head = "degree 3 3\nbox 0 0 4 4\n";
  const std::string lines = "v 1 0 4 r=2\nv 2 0 4 mult=2\nv 3 0 4\n";
  const Mesh mesh = from_text(head + lines + "v 3 0 4 mult=1\nh 0 0 4 mult=4");
  EXPECT_EQ(to_tmesh(mesh), head + lines);
  EXPECT_EQ(to_tmesh(transposed(transposed(mesh))), head + lines);
  const Mesh cut = with_segment(mesh, {Direction::horizontal, 1, 0, 4, 2}).value();
  EXPECT_EQ(to_tmesh(cut), head + "h 1 0 4\n" + lines);
  EXPECT_EQ(to_tmesh(without_edges(cut, {Direction::horizontal, 1, 0, 4}).value()), head + lines);
  EXPECT_EQ(to_tmesh(with_order(cut, {Direction::vertical, 2, 0, 1}, 0)),
            head + "h 1 0 4\nv 1 0 4 r=2\nv 2 0 1 r=0\nv 2 1 4 mult=2\nv 3 0 4\n");
  EXPECT_EQ(to_tmesh(mesh.with_stated_orders()),
            "degree 3 3\nsmoothness 2 2\nbox 0 0 4 4\nv 1 0 4\nv 2 0 4 r=1\nv 3 0 4\n");
}

TEST(Mesh, RemovingASegmentTakesThoseThatEndOnIt) {
  const Mesh mesh = from_corpus("paper/figure1.tmesh");
  const Span line{Direction::vertical, 2, 1, 3};
  EXPECT_EQ(without_edges(mesh, line),
            from_text("degree 3\nbox 0 0 6 5\nv 2 0 5\nh 1 2 6 r=1\nh 4 2 6 r=1"));
}

TEST(Mesh, EveryFamilyIsSeededAndNearItsSize) {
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
