// The files of the LR spline library (.lr) and of GoTools (.g2).
#include <gtest/gtest.h>

#include <algorithm>

#include "tests/unit/meshes.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

TEST(Reading, TheLargestMultiplicityHolds) {
  const Patch patch = read(
                          "# LRSPLINE SURFACE\n3 3 0 7 4 1 0\n0 x [0, 2] (3)\n2 x [0, 2] (3)\n"
                          "[0, 2] x 0 (3)\n[0, 2] x 2 (3)\n1 x [0, 2] (1)\n[0, 2] x 1 (1)\n"
                          "1.00000000000001 x [0, 1] (9)\n"
                          "0: (0, 1) x (0, 1) {}\n1: (0, 1) x (1, 2) {}\n"
                          "2: (1, 2) x (0, 1) {}\n3 [2]: (1, 2) x (1, 2) {}\n")
                          .at(0);
  EXPECT_EQ(patch.mesh, from_text("degree 2\nbox 0 0 2 2\nh 1 0 2\nv 1 0 2\nv 1 0 1 r=-1"));
  EXPECT_EQ(patch.notices.size(), 1U);
}

// A bilinear surface on the unit square. Only the number of elements is ever used.
std::string lr(const std::string& functions, const std::string& lines, int elements) {
  const auto records = [](const std::string& text) { return std::ranges::count(text, '\n'); };
  std::string text = "2 2 " + std::to_string(records(functions)) + " " +
                     std::to_string(4 + records(lines)) + " " + std::to_string(elements) +
                     " 1 0\n" + functions +
                     "0 x [0, 1] (2)\n1 x [0, 1] (2)\n[0, 1] x 0 (2)\n[0, 1] x 1 (2)\n" + lines;
  for (int k = 0; k < elements; ++k) text += "0: (0, 1) x (0, 1) {0, 1}\n";
  return text;
}

TEST(Reading, SnappedKnotsAddTheirMultiplicities) {
  const auto snapped = [](const std::string& text) {
    return read(text, std::nullopt, {.snap = true}).at(0).mesh;
  };
  const std::string frame = "degree 1\nbox 0 0 1 1\nh 1/2 0 1\nv 2/3 0 1\n";
  const std::string lines =
      "[0, 1] x 0.5 (1)\n0.6666666666666666 x [0, 1] (1)\n0.666667 x [0, 0.5] (1)\n";
  EXPECT_EQ(snapped(lr("", lines, 5)), from_text(frame + "v 2/3 0 1/2 r=-1"));
  // Typed segments may repeat, so there the sum must be asked for.
  const Patch typed = read(frame + "v 0.666667 0 1", std::nullopt, {.snap = true}).at(0);
  EXPECT_EQ(typed.mesh, from_text(frame));
  EXPECT_NE(typed.notices.at(0).find("mult="), std::string::npos);
  // With four elements, the two records are prints of one line.
  EXPECT_EQ(snapped(lr("", lines, 4)), from_text(frame));
  EXPECT_TRUE(is_refused(lr("", lines, 4), 1, "declares 4 elements"));
}

TEST(Reading, FunctionsMustFitTheLines) {
  const auto patch = [](const std::string& knots) {
    return read(lr("0: " + knots + " 0 (1)\n", "0.5 x [0, 1] (1)\n[0.5, 1] x 0.25 (1)\n", 3)).at(0);
  };
  for (const char* knots :
       {"[0 0.5 1] x [0 0 1]", "[0.5 1 1] x [0 0.25 1]", "[-1 0 0.5] x [0 1 2]"}) {
    EXPECT_TRUE(patch(knots).comparable) << knots;
  }
  for (const char* knots : {"[0 0.5 1] x [0 0.25 1]", "[0 0.5 0.5] x [0 0 1]",
                            "[0 0.7 1] x [0 0 1]", "[0 0 0.2] x [0 0 1]", "[1 0.5 0] x [0 0 1]"}) {
    EXPECT_FALSE(patch(knots).comparable) << knots;
    EXPECT_EQ(patch(knots).notices.size(), 1U) << knots;
  }
  const Patch near = patch("[0 0.50000000000001 1] x [0 0 1]");
  EXPECT_TRUE(near.comparable);
  EXPECT_EQ(near.mesh.s().at(1), Rational(1, 2));
}

TEST(Reading, KnotsOutsideTheDomainMakeNoCell) {
  const Patch patch = read(
                          "200 1 0 4 255 0 0 255\n1 1\n3 2\n-1 0 1 2 3\n2 2\n0 0 1 1\n"
                          "0 1 0 1 0 1 0 1 0 1 0 1\n")
                          .at(0);
  EXPECT_EQ(patch.mesh, from_text("degree 1\nbox 0 0 2 1\nv 1 0 1"));
  EXPECT_EQ(patch.declared, 6);
}

TEST(Reading, OtherGoToolsObjectsArePassedOver) {
  const std::string surface = "200 1 0 0\n1 0\n2 2\n0 0 1 1\n1 1\n0 1\n0 0\n";
  const std::string curve = "100 1 0 0 4 0 2 2 0 0 1 1\n200 1 0 0\n200 1 0 0\n";
  const std::string volume = "700 1 0 0\n1 1\n1 1\n0 1\n1 1\n0 1\n1 1\n0 1\n5 1\n";
  const std::string trimmed =
      "210 1 0 4 255 0 0 255\n200\n1 0\n1 1\n0 1\n1 1\n0 1\n0\n1\n1 0.1\n1 100 0\n";
  const std::vector<Patch> patches = read(curve + surface + trimmed + trimmed + surface + volume);
  ASSERT_EQ(patches.size(), 2U);
  EXPECT_EQ(patches[1].mesh, from_text(surface));
  ASSERT_EQ(patches[0].notices.size(), 3U);
  EXPECT_EQ(patches[0].notices[1],
            "line 11 is passed over: class 210 is a trimmed surface, not a planar mesh (the file "
            "has 2 of them)");
  EXPECT_TRUE(is_refused(curve, 1, "a spline curve"));
  EXPECT_TRUE(is_refused(curve + volume, 4, "a spline volume"));
  EXPECT_TRUE(is_refused(surface + "999 1 0 0\n1\n" + surface, 8, "an unknown object"));
  EXPECT_TRUE(is_refused(surface + "250 1 0 0 3 0 0 0 " + surface, 8, "a plane"));
  EXPECT_TRUE(is_refused(surface + "100 1 0 0\n2 0\n2 2\n0 0 1", 11, "cut short"));
}

}  // namespace
}  // namespace tmesh
