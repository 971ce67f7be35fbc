// Numbers are read exactly, and snapped only on request.
#include <gtest/gtest.h>

#include <algorithm>

#include "io/number.hpp"
#include "tests/unit/io/helpers.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

TEST(Reading, NumbersAreExact) {
  EXPECT_EQ(number("0.1"), Rational(1, 10));
  EXPECT_EQ(number("-.5E+1"), -5);
  EXPECT_EQ(number("+010"), 10);
  EXPECT_EQ(number("08.50"), Rational(17, 2));
  EXPECT_EQ(number("-7//2"), Rational(-7, 2));
  EXPECT_EQ(from_text("degree 1\nbox 0 0 7//2 1// 2"), from_text("degree 1\nbox 0 0 3.5 1"));
  EXPECT_EQ(number("6/-4"), Rational(-3, 2));
  EXPECT_EQ(number("3.87491e+06"), 3874910);
  EXPECT_EQ(number("9007199254740993.0") - number("9007199254740992"), 1);
  for (const char* bad : {"", "-", ".", "1e", "1/0", "1/2/3", "1///2", "1\\2", "nan", "0x10",
                          "1..2", "--1", "1e1001"}) {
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

// Each set of these, which crowd around 1/3 with several numbers of digits.
TEST(Reading, SnappingKeepsTheOrderOfLines) {
  const std::vector<const char*> all{"0.333333", "0.33333301", "0.3333333", "0.333333333",
                                     "1/3",      "0.33333335", "0.3333337", "0.333334"};
  int moved = 0;
  for (unsigned set = 0; set < 1U << all.size(); ++set) {
    std::vector<Rational> lines;
    for (std::size_t k = 0; k < all.size(); ++k) {
      if ((set >> k & 1U) != 0) lines.push_back(number(all[k]));
    }
    const std::vector<Rational> after = io::snapped(lines);
    EXPECT_TRUE(std::ranges::is_sorted(after)) << set;
    moved += after != lines ? 1 : 0;
  }
  EXPECT_GT(moved, 128);
}

}  // namespace
}  // namespace tmesh
