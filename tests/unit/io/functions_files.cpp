// Functions files, which list functions without a mesh.
#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh::bases {
namespace {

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
