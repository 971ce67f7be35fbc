#include <gtest/gtest.h>

#include <algorithm>

#include "io/number.hpp"
#include "tests/unit/refusal.hpp"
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
  EXPECT_TRUE(is_refused(curve + volume, 1, "a spline curve"));
  EXPECT_TRUE(is_refused(surface + "999 1 0 0\n1\n" + surface, 8, "an unknown object"));
  EXPECT_TRUE(is_refused(surface + "250 1 0 0 3 0 0 0 " + surface, 8, "a plane"));
  EXPECT_TRUE(is_refused(surface + "100 1 0 0\n2 0\n2 2\n0 0 1", 11, "cut short"));
}

TEST(Reading, ForeignFilesAreNamed) {
  EXPECT_TRUE(is_refused("#TS0200\n\ndegree 3\ncap-type G1\nf 0 0\n", 1, ".tsm"));
  EXPECT_TRUE(is_refused("type surface\nnodeN 16\nelemN 1\nnode 0 0 0 1\n", 1, ".iga"));
  EXPECT_TRUE(is_refused(std::string("\x89HDF\r\n\x1A\n\0\0", 10), 1, "HDF5"));
  EXPECT_TRUE(is_refused("1 2 3\n4 5 6\n", 1, "a cell as four numbers"));
}

TEST(Reading, Utf32NeedsNoMark) {
  const std::string text = "degree 1\nbox 0 0 1 1\n";
  for (const int place : {0, 3}) {
    std::string wide(4 * text.size(), '\0');
    for (std::size_t k = 0; k < text.size(); ++k) wide[4 * k + place] = text[k];
    EXPECT_EQ(from_text(wide), from_text(text));
  }
}

}  // namespace
}  // namespace tmesh
