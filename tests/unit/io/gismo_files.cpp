// G+Smo's hierarchical bases.
#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/meshes.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

std::string gismo(const std::string& knots, const std::string& boxes,
                  const std::string& flags = "") {
  const std::string basis = R"(<Basis type="BSplineBasis">)" + knots + "</Basis>";
  return R"(<xml><Basis type="THBSplineBasis2" )" + flags +
         R"(><Basis type="TensorBSplineBasis2">)" + basis + basis + "</Basis>" + boxes +
         "</Basis></xml>";
}

constexpr const char* halves = R"(<KnotVector degree="2">0 0 0 1/2 1 1 1</KnotVector>)";

TEST(Reading, BoxesGrowToWholeCellsAndAreClipped) {
  const Patch corner = read(gismo(halves, R"(<box level="1">0 0 2 2</box>)")).at(0);
  EXPECT_EQ(corner.mesh.cells().size(), 7U);
  EXPECT_EQ(corner.declared, 19);
  EXPECT_EQ(from_text(gismo(halves, R"(<box level="1">1 1 2 2</box><box level="1">4 0 9 9</box>)")),
            corner.mesh);
  EXPECT_EQ(from_text(gismo(halves, R"(<box level="1">0 0 99 99</box>)")),
            from_text(gismo(R"(<KnotVector degree="2" mode="uniform" csize="6"/>)", "")));
  EXPECT_EQ(from_text(gismo(halves, R"(<box level="3">0 0 1 1</box>)")).cells().size(), 13U);
}

TEST(Reading, LevelsFollowFromSnappedKnots) {
  const std::string file = gismo(R"(<KnotVector degree="1">0 0 0.333333 1 1</KnotVector>)",
                                 R"(<box level="2">0 0 1 1</box>)");
  EXPECT_EQ(read(file, Format::gismo, {.snap = true}).at(0).mesh.s().at(1), Rational(1, 12));
  EXPECT_EQ(from_text(file).s().at(1), number("0.08333325"));
}

TEST(Reading, BasesWithoutAKnownMeaningAreRefused) {
  const std::string box = R"(<box level="1">0 0 2 2</box>)";
  EXPECT_THROW(read(gismo(halves, box, R"(manualLevels="true")")), InputError);
  EXPECT_EQ(from_text(gismo(halves, "", R"(manualLevels="true")")).cells().size(), 4U);
  EXPECT_THROW(read(gismo(R"(<KnotVector degree="1">0 1 2 3 4</KnotVector>)", box)), InputError);
  EXPECT_THROW(read(gismo(R"(<KnotVector degree="1" format="B64float64">AAAA</KnotVector>)", "")),
               InputError);
}

std::string manual_levels(std::initializer_list<const char*> levels, const std::string& boxes) {
  std::string text = R"(<Basis type="THBSplineBasis2" manualLevels="true">)";
  for (const std::string knots : levels) {
    const std::string basis =
        R"(<Basis type="BSplineBasis"><KnotVector degree="2">)" + knots + "</KnotVector></Basis>";
    text.append("\n<Basis type=\"TensorBSplineBasis2\">")
        .append(basis)
        .append(basis)
        .append("</Basis>");
  }
  return text + "\n" + boxes + "</Basis>";
}

TEST(Reading, ManualLevelsNeedNotHalve) {
  constexpr const char* coarse = "0 0 0 4 8 8 8";
  const std::string frame = "degree 2\nbox 0 0 8 8\nv 4 0 8\nh 4 0 8\n";
  const Patch repeated =
      read(manual_levels({coarse, coarse, "0 0 0 1 4 5 8 8 8"}, R"(<box level="2">0 0 4 4</box>)"))
          .at(0);
  EXPECT_EQ(repeated.mesh, from_text(frame + "v 1 0 4\nh 1 0 4"));
  EXPECT_EQ(repeated.declared, 19);

  const std::string box = R"(<box level="1">0 0 2 2</box>)";
  const Patch doubled =
      read(manual_levels({coarse, "0 0 0 2 2 4 4 8 8 8"}, box), std::nullopt, {.functions = true})
          .at(0);
  EXPECT_EQ(doubled.mesh, from_text(frame + "v 2 0 4 C0\nh 2 0 4 C0\nv 4 0 4 C0\nh 4 0 4 C0"));
  EXPECT_EQ(doubled.declared, 15 + 16);
  EXPECT_TRUE(doubled.comparable);

  EXPECT_TRUE(is_refused(manual_levels({coarse, "0 0 0 1 2 4 8 8 8"}, box), 3, "several knots"));
  EXPECT_TRUE(is_refused(manual_levels({coarse, "0 0 0 2 8 8 8"}, box), 3, "lacks a knot"));
  EXPECT_TRUE(is_refused(manual_levels({coarse, "0 0 0 4 9 9 9"}, box), 3, "not clamped"));
  EXPECT_TRUE(is_refused(manual_levels({coarse}, box), 3, "only levels up to 0"));
}

TEST(Reading, SeveralKnotsTakeTheNumbersOfASpanLeftUnsplit) {
  constexpr const char* coarse = "0 0 0 8 8 8";
  const auto with_level = [&](const char* knots, const char* box) {
    return manual_levels({coarse, coarse, coarse, knots}, box);
  };
  const char* box = R"(<box level="3">0 0 8 8</box>)";
  EXPECT_EQ(read(with_level("0 0 0 1 2 7 8 8 8", box)).at(0).declared, 36);
  EXPECT_EQ(read(with_level("0 0 0 1 2 3 4 5 6 7 8 8 8", box)).at(0).declared, 100);
  EXPECT_TRUE(is_refused(with_level("0 0 0 1 2 3 4 8 8 8", box), 5, "several knots, 4"));
  EXPECT_TRUE(is_refused(with_level("0 0 0 1 2 3 4 5 8 8 8", box), 5, "several knots, 5"));
  EXPECT_TRUE(
      is_refused(manual_levels({coarse, "0 0 0 1 2 7 8 8 8"}, R"(<box level="1">0 0 2 2</box>)"), 3,
                 "numbers for only 1"));

  // At level 4 the knots 1, 2 and 7 have the numbers 4, 8 and 12.
  const Mesh finer =
      from_text(manual_levels({coarse, coarse, coarse, "0 0 0 1 2 7 8 8 8", "0 0 0 1 2 3 7 8 8 8"},
                              box + std::string(R"(<box level="4">8 8 12 12</box>)")));
  EXPECT_EQ(finer, from_text("degree 2\nbox 0 0 8 8\nv 1 0 8\nv 2 0 8\nv 7 0 8\nh 1 0 8\nh 2 0 8\n"
                             "h 7 0 8\nv 3 2 7\nh 3 2 7"));
}

TEST(Reading, Base64KnotsAreExact) {
  const auto file = [](const std::string& digits) {
    return gismo(R"(<KnotVector degree="0" format="B64Float64">)" + digits + "</KnotVector>", "");
  };
  // The doubles -2, the least above 0, and that nearest to 1/10.
  const std::string knots = file("AAAAAAAAAMABAAAA\n AAAAAJqZmZmZmbk/");
  EXPECT_EQ(from_text(knots).s(),
            (std::vector<Rational>{-2, Rational(1) >> 1074, number("3602879701896397") >> 55}));
  EXPECT_EQ(read(knots, std::nullopt, {.snap = true}).at(0).mesh.s().back(), Rational(1, 10));
  EXPECT_TRUE(is_refused(file("AAAAAAAA8H8="), 1, "infinite"));
  EXPECT_TRUE(is_refused(file("AAAA*"), 1, "no base64 digit"));
}

}  // namespace
}  // namespace tmesh
