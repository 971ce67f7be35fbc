// The functions that the files of spline libraries hold.
#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh::bases {
namespace {

const ReadOptions with_functions{.functions = true};

Patch patch_of(const std::string& name, const ReadOptions& options = with_functions) {
  return read_file(TMESH_CORPUS "/" + name, options).at(0);
}

TEST(Functions, ComeOnlyOnRequestAndInTheFilesOrderAndDegree) {
  EXPECT_FALSE(patch_of("formats/t-junction.lr", {}).functions);
  EXPECT_FALSE(patch_of("formats/t-junction.tmesh").functions);
  const Family family = patch_of("formats/t-junction.lr").functions.value();
  ASSERT_EQ(family.functions.size(), 7U);
  EXPECT_EQ(knots_of(family, 5), "1/2 2 2 x 0 3/4 5/2");
  EXPECT_EQ(family, ranked(family));
  EXPECT_EQ(patch_of("formats/t-junction.g2").functions, family);
  EXPECT_EQ(
      patch_of("formats/t-junction.lr", {.degree = Degree{3, 2}, .functions = true}).functions,
      family);
}

TEST(Functions, OfUnclampedKnotsReachOutsideTheDomain) {
  const Family family = read("200 1 0 0\n1 0\n3 2\n-1 0 1 2 3\n2 2\n0 0 1 1\n0 0 0 0 0 0\n",
                             std::nullopt, with_functions)
                            .at(0)
                            .functions.value();
  ASSERT_EQ(family.functions.size(), 6U);
  EXPECT_EQ(knots_of(family, 0), "-1 0 1 x 0 0 1");
  EXPECT_EQ(knots_of(family, 2), "1 2 3 x 0 0 1");
  EXPECT_EQ(knots_of(family, 3), "-1 0 1 x 0 1 1");
}

TEST(Functions, AreSnappedWithTheLines) {
  const ReadOptions snap{.snap = true, .functions = true};
  const Family twins = patch_of("../tests/data/reading/twin-knots.g2", snap).functions.value();
  EXPECT_EQ(knots_of(twins, 2), "0 0 2/3 2/3 1 x 0 0 0 0 1");
  const Family collapsed =
      read("200 1 0 0\n1 0\n3 2\n0 0 0.9999999999999999 1 1\n1 1\n0 1\n0 0 0\n", std::nullopt, snap)
          .at(0)
          .functions.value();
  EXPECT_EQ(knots_of(collapsed, 1), "0 1 1 x 0 1");
  EXPECT_EQ(collapsed.functions.at(2), Function{});
}

TEST(Functions, OfAHierarchyComeLevelByLevel) {
  const Family family = patch_of("../tests/data/reading/manual-levels.xml").functions.value();
  ASSERT_EQ(family.functions.size(), 19U);
  EXPECT_EQ(knots_of(family, 0), "0 0 1 2 x 0 0 0 1");
  EXPECT_EQ(knots_of(family, 3), "0 0 0 1 x 0 0 1 2");
  EXPECT_EQ(knots_of(family, 15), "0 0 0 1/2 x 0 0 0 1/2");
  EXPECT_EQ(knots_of(family, 16), "0 0 1/2 1 x 0 0 0 1/2");
  EXPECT_EQ(knots_of(family, 18), "0 0 1/2 1 x 0 0 1/2 1");
  const Patch thb = patch_of("formats/thb.xml");
  EXPECT_EQ(std::ssize(thb.functions.value().functions), thb.declared);
  EXPECT_TRUE(thb.comparable);
}

TEST(Functions, HaveALimit) {
  const std::string basis =
      R"(<Basis type="BSplineBasis"><KnotVector degree="1" mode="uniform" csize="3000"/></Basis>)";
  EXPECT_TRUE(is_refused(R"(<Basis type="TensorBSplineBasis2">)" + basis + basis + "</Basis>", 1,
                         "functions are past the limit", with_functions));
}

}  // namespace
}  // namespace tmesh::bases
