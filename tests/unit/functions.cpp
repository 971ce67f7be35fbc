// The functions of spline libraries' files, and functions files.
#include <gtest/gtest.h>

#include "tests/unit/refusal.hpp"

namespace tmesh::bases {
namespace {

const ReadOptions with_functions{.functions = true};

Patch patch_of(const std::string& name, const ReadOptions& options = with_functions) {
  return read_file(TMESH_CORPUS "/" + name, options).at(0);
}

// Such as "0 0 1 x 0 1/2 1".
std::string knots_of(const Family& family, std::size_t k) {
  std::string text;
  for (const Direction d : directions) {
    if (d == Direction::vertical) text += " x";
    for (const Index knot : family.functions.at(k).terms.at(0).knots[d]) {
      text.append(" ").append(family.values[d].at(knot).get_str());
    }
  }
  return text.substr(1);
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
  const Family twins = patch_of("../tests/data/faults/twin-knots.g2", snap).functions.value();
  EXPECT_EQ(knots_of(twins, 2), "0 0 2/3 2/3 1 x 0 0 0 0 1");
  const Family collapsed =
      read("200 1 0 0\n1 0\n3 2\n0 0 0.9999999999999999 1 1\n1 1\n0 1\n0 0 0\n", std::nullopt, snap)
          .at(0)
          .functions.value();
  EXPECT_EQ(knots_of(collapsed, 1), "0 1 1 x 0 1");
  EXPECT_EQ(collapsed.functions.at(2), Function{});
}

TEST(Functions, OfAHierarchyComeLevelByLevel) {
  const Family family = patch_of("../tests/data/faults/manual-levels.xml").functions.value();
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

TEST(Functions, RankingSortsTheValuesAndFindsFaults) {
  Family family{{0, 0},
                {{2, Rational(2, 2), 2, 7}, {0, 1}},
                {{{{Rational(2, 4), {{1, 2}, {0, 1}}}}, {{{1, 0, 0, 1}, {3}}}}}};
  const Family expected{
      {0, 0}, {{1, 2, 7}, {0, 1}}, {{{{Rational(1, 2), {{0, 1}, {0, 1}}}}, {{{0, 0, 1, 1}, {3}}}}}};
  EXPECT_EQ(ranked(family), expected);
  const auto fails = [&](const char* cause, auto change) {
    Family changed = family;
    change(changed.functions[0].terms[0], changed.functions[0].pieces[0]);
    return refuses([&] { ranked(std::move(changed)); }, 0, cause);
  };
  EXPECT_TRUE(fails("takes 2 knots in t", [](Term& term, Piece&) { term.knots.vertical = {0}; }));
  EXPECT_TRUE(fails("decrease", [](Term& term, Piece&) { term.knots.horizontal = {0, 1}; }));
  EXPECT_TRUE(fails("no area", [](Term& term, Piece&) { term.knots.horizontal = {0, 2}; }));
  EXPECT_TRUE(fails("out of range", [](Term&, Piece& piece) { piece.cell.t1 = 2; }));
  EXPECT_TRUE(fails("no area", [](Term&, Piece& piece) { piece.cell.s0 = 3; }));
  EXPECT_TRUE(fails("coefficients", [](Term&, Piece& piece) { piece.bezier.clear(); }));
  EXPECT_TRUE(fails("denominator 0", [](Term& term, Piece&) { term.coefficient.get_den() = 0; }));
}

constexpr const char* sample = R"({"degree": [1, 2], "functions": [
  {"knots": [[0, 0, "1/3"], [0, 1, 2, "9007199254740993"]]},
  {"terms": [{"coefficient": "-1/2", "knots": [[0, 1, 2], [0, 1, 2, 3]]}]},
  {"pieces": [{"cell": [0, 0, 1, 2], "bezier": [[0, 1, 2], [3, 4, "1/4"]]}]},
  {"terms": [{"coefficient": 1, "knots": [[0, 1, 2], [0, 1, 2, 3]]}], "pieces": [{"cell": [0, 0, 1, 1], "bezier": [[0, 0, 0], [0, 0, 1]]}]},
  {"terms": []}
]}
)";

TEST(Functions, AFileIsReadExactlyAndWrittenBack) {
  const Family family = read_functions(sample);
  EXPECT_EQ(family.functions.at(1).terms.at(0).coefficient, Rational(-1, 2));
  EXPECT_EQ(family.functions.at(2).pieces.at(0).bezier,
            (std::vector<Rational>{0, 1, 2, 3, 4, Rational(1, 4)}));
  EXPECT_EQ(to_json(family), sample);
}

TEST(Functions, AFileMayBeRoundedAndAnnotated) {
  const std::string text =
      "\xEF\xBB\xBF// made by hand\r\n"
      R"({"Functions": [{"name": "a", "coefficient": 0.666667,
      "knots": [[0.1, 0.333333], [0, 1e0]]}], "version": 1, "_by": {"x": [1]}, "degree": 0})";
  EXPECT_EQ(knots_of(read_functions(text), 0), "1/10 333333/1000000 x 0 1");
  const Family snapped = read_functions(text, {.degree = Degree{3, 3}, .snap = true});
  EXPECT_EQ(knots_of(snapped, 0), "1/10 1/3 x 0 1");
  EXPECT_EQ(snapped.functions.at(0).terms.at(0).coefficient, Rational(2, 3));
  EXPECT_TRUE(holds_functions(text));
  EXPECT_TRUE(is_refused(text, 1, "tmesh audit"));
  for (const char* other : {"", "degree 1", "[[0,0,1,1]]", R"({"functions": 7})",
                            R"({"cells": [], "functions": []})"}) {
    EXPECT_FALSE(holds_functions(other)) << other;
  }
  EXPECT_FALSE(is_functions_file(TMESH_CORPUS "/formats/t-junction.json"));
  EXPECT_TRUE(is_functions_file(TMESH_CORPUS "/../tests/fuzzers/seeds/functions.json"));
}

TEST(Functions, FaultsOfAFileHaveALineAndACause) {
  for (const auto& [function, line, cause] : std::vector<Refusal>{
           {R"({"knots": [[0, 1, 2], [0, 1, 2]]})", 2,
            "function 0: degree 0 takes 2 knots in t, not 3"},
           {R"({"knots": [[0, 2, 1], [0, 1]]})", 2, "knots in s decrease"},
           {R"({"knots": [0, 1]})", 2, "two lists"},
           {R"({"knots": [[0, 1, "x"], [0, 1]]})", 2, "'x' is not a number"},
           {R"({"knots": [[0, 1, 2], [0, 1]], "weight": 2})", 2, "unknown word 'weight'"},
           {R"({"terms": [], "coefficient": 2})", 2, "unknown word 'coefficient'"},
           {R"({"terms": [{"coefficient": 1}]})", 2, "key 'knots'"},
           {R"({"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1, 2]]}]})", 2, "has 1 rows"},
           {R"({"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1], []]}]})", 2, "m'+1 numbers"},
           {R"({"pieces": [{"cell": [1, 0, 0, 1], "bezier": [[1], [2]]}]})", 2, "s0 < s1"},
           {"7", 2, "a function is an object"},
           {"{", 2, "invalid JSON"}}) {
    const std::string text = "{\"degree\": [1, 0], \"functions\": [\n" + function + "]}";
    EXPECT_TRUE(refuses([&] { read_functions(text); }, line, cause)) << text;
  }
  EXPECT_TRUE(refuses([] { read_functions(R"({"functions": []})"); }, 1, "missing degree"));
  EXPECT_TRUE(refuses([] { read_functions(R"({"version": 2})"); }, 1, "only version 1"));
  EXPECT_TRUE(refuses([] { read_functions(R"({"cells": []})"); }, 1, "belongs to a mesh"));
  EXPECT_TRUE(refuses([] { read_functions("degree 1"); }, 1, "no functions file"));
}

}  // namespace
}  // namespace tmesh::bases
