// The statements of a .tmesh file, as people type them.
#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/meshes.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

TEST(TmeshFiles, StatementsHaveSeveralSpellings) {
  const Mesh mesh = from_text("degree 3\nbox 0 0 6 5\nv 2 0 5\nh 1 2 6 r=1");
  for (const char* last :
       {"h 1 2 6 C1", "h 1 2 6 c^1 % note", "h 1 6 2 C^{1}// note", "h 1 2 6 mult=2",
        "h 1 2 6 m = 2", "h 1 2 6 order: 1", "h 1 [2, 6] multiplicity 2", "h (2,1) (6,1) r=C1",
        "horizontal 6 1 2 1 r=1", "segment (2, 1) (6, 1) C1"}) {
    EXPECT_EQ(from_text(std::string("degree: 3\nbox 0 5 6 0\nv 2 0 2 5\n") + last), mesh) << last;
  }
  EXPECT_EQ(from_text("// no box\ndegree = (3, 3)\nsmoothness C2\nh 0 0 6\nh 5 0 3\nh 5 3 6\nv 0 0 "
                      "5\nv 6 0 5\nv 2 0 5\nh 1 2 6 C1"),
            mesh);
  EXPECT_EQ(
      from_text("degree 3\ncell [0, 1.5] x [0, 2]\ncell (4, 0) (1.5, 1)\ncell [4, 2, 1.5, 1]"),
      three_cells());
}

TEST(TmeshFiles, DoubtfulStatementsAreRefusedWithTheCause) {
  for (const auto& [text, line, cause] :
       std::vector<Refusal>{{"v 2 0 4 r=1 r=0", 3, "given twice"},
                            {"v 2 0 4 C1 mult=2", 3, "given twice"},
                            {"v 2 0 4 r=", 3, "lacks its value"},
                            {"v 2 0 4 k=1", 3, "unknown word 'k'"},
                            {"v 2 0 4 mult=0", 3, "multiplicity 0"},
                            {"v 2 0 4 1", 3, "write r= or mult="},
                            {"v 0,5 0 4", 3, "decimal comma"},
                            {"h (0,1) (4,2)", 3, "no horizontal line"},
                            {"h 2 0 4\nv 2 0 2 4", 4, "both make a mesh"},
                            {"box [0, 4] [0, 4]", 3, "corners or intervals"},
                            {"box (0, 4) x (0, 4)", 3, "corners or intervals"}}) {
    EXPECT_TRUE(is_refused("degree 2\nbox 0 0 4 4\n" + text, line, cause));
  }
  EXPECT_TRUE(
      is_refused("degree 2\nh 0 0 2\nh 2 0 1\nv 0 0 2\nv 2 0 2", 1, "lack the side h 2 1 2"));
}

TEST(TmeshFiles, AGridAndALineAcrossTheBoxAreOneStatementEach) {
  const auto same = [](const std::string& a, const std::string& b) {
    EXPECT_EQ(to_tmesh(from_text("degree 3\n" + a)), to_tmesh(from_text("degree 3\n" + b))) << a;
  };
  same("v 2\nh 5/2 r=1\nh 3 C0\nv 4 mult 2\nbox 0 0 6 5",
       "box 0 0 6 5\nv 2 0 5\nh 5/2 0 6 r=1\nh 3 0 6 r=0\nv 4 0 5 mult=2");
  same("grid 3 2\nbox 0 0 1 4", "box 0 0 1 4\nv 1/3 0 4\nv 2/3 0 4\nh 2 0 1");
  same("grid 0 0 4 4 2\ngrid 2 2 4 4 1 2\nv 1", "box 0 0 4 4\nv 1\nv 2\nh 2\nh 3 2 4");
  for (const auto& [text, line, cause] :
       std::vector<Refusal>{{"grid 2", 2, "needs a box"},
                            {"v 2", 2, "needs a box"},
                            {"box 0 0 1 1\ngrid 0", 3, "at least one cell"},
                            {"box 0 0 1 1\ngrid 1 2 3", 3, "grid [s0 t0 s1 t1] COLUMNS [ROWS]"},
                            {"box 0 0 1 1\ngrid 100000", 3, "limit"},
                            {"box 0 0 1 1\nv 2", 3, "box"}}) {
    EXPECT_TRUE(is_refused("degree 3\n" + text, line, cause));
  }
}

}  // namespace
}  // namespace tmesh
