#include <gtest/gtest.h>

#include "mesh/io/number.hpp"
#include "tests/unit/support.hpp"

namespace tmesh {
namespace {

Rational number(const char* text) { return io::parse_number(text, 1); }

std::string gismo(const std::string& knots, const std::string& boxes,
                  const std::string& flags = "") {
  const std::string basis = R"(<Basis type="BSplineBasis">)" + knots + "</Basis>";
  return R"(<xml><Basis type="THBSplineBasis2" )" + flags +
         R"(><Basis type="TensorBSplineBasis2">)" + basis + basis + "</Basis>" + boxes +
         "</Basis></xml>";
}

constexpr const char* halves = R"(<KnotVector degree="2">0 0 0 1/2 1 1 1</KnotVector>)";

TEST(Reading, NumbersAreExact) {
  EXPECT_EQ(number("0.1"), Rational(1, 10));
  EXPECT_EQ(number("-.5E+1"), -5);
  EXPECT_EQ(number("+010"), 10);
  EXPECT_EQ(number("08.50"), Rational(17, 2));
  EXPECT_EQ(number("6/-4"), Rational(-3, 2));
  EXPECT_EQ(number("3.87491e+06"), 3874910);
  EXPECT_EQ(number("9007199254740993.0") - number("9007199254740992"), 1);
  for (const char* bad :
       {"", "-", ".", "1e", "1/0", "1/2/3", "nan", "0x10", "1..2", "--1", "1e1001"}) {
    EXPECT_THROW(number(bad), InputError) << bad;
  }
}

TEST(Reading, SpellingsOfOneValueAreOneLine) {
  const Mesh mesh = from_text("degree 1\ncell 0 0 0.50 1\ncell 1/2 0 1 1.0\ncell 01 -0 2 10e-1");
  EXPECT_EQ(mesh.s(), (std::vector<Rational>{0, Rational(1, 2), 1, 2}));
  EXPECT_EQ(mesh.t().size(), 2U);
}

TEST(Reading, CloseValuesStayApart) {
  const Mesh mesh =
      from_text("degree 1\nbox -1e30 0 1e30 1\nv 1e-40 0 1\nv 2e-40 0 1\nv -1e-40 0 1");
  ASSERT_EQ(mesh.s().size(), 5U);
  EXPECT_EQ(mesh.s()[3], number("2e-40"));
}

TEST(Reading, SnappingFindsRoundedFractionsOnly) {
  EXPECT_EQ(io::snapped(number("0.3333333333333333")), Rational(1, 3));
  EXPECT_EQ(io::snapped(number("-0.666667")), Rational(-2, 3));
  EXPECT_EQ(io::snapped(number("0.30000000000000004")), Rational(3, 10));
  for (const char* kept : {"0.3", "0.333", "0.015625", "0.271829", "3.141592653589793", "2/7"}) {
    EXPECT_EQ(io::snapped(number(kept)), number(kept)) << kept;
  }
}

TEST(Reading, FourFormatsGiveOneMesh) {
  const Mesh mesh = from_corpus("formats/t-junction.tmesh");
  for (const std::string extension : {"json", "lr", "g2"}) {
    EXPECT_EQ(from_corpus("formats/t-junction." + extension), mesh) << extension;
  }
}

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

TEST(Reading, KnotsOutsideTheDomainMakeNoCell) {
  const Patch patch = read(
                          "200 1 0 4 255 0 0 255\n1 1\n3 2\n-1 0 1 2 3\n2 2\n0 0 1 1\n"
                          "0 1 0 1 0 1 0 1 0 1 0 1\n")
                          .at(0);
  EXPECT_EQ(patch.mesh, from_text("degree 1\nbox 0 0 2 1\nv 1 0 1"));
  EXPECT_EQ(patch.declared, 6);
}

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

}  // namespace
}  // namespace tmesh
