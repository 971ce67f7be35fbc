// Meshes as people type them.
#include <gtest/gtest.h>

#include "tests/unit/refusal.hpp"
#include "tests/unit/support.hpp"

namespace tmesh {
namespace {

const ReadOptions cubic{Degree{3, 3}};

Mesh three_cells() { return from_text("degree 3\ncell 0 0 1.5 2\ncell 1.5 0 4 1\ncell 1.5 1 4 2"); }

TEST(Typed, TablesOfCells) {
  for (const char* text :
       {"0 0 1.5 2\n1.5 0 4 1\n1.5 1 4 2",
        "  0\t0\t\t1.5e0\t2\n\n3/2  0  4  1 % right\n4 2 1.5 1;\n",
        "x0,y0,x1,y1\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2\n",
        "Cell list of 2024,,,\n,,,\nx0,y0,x1,y1\n0,0,1.5,2\n,,,\n1.5,0,4,1,\n1.5,1,4,2\n",
        "\"x0\",\"y0\",\"x1\",\"y1\"\n\"0\",\"0\",\"1.5\",\"2\"\n1.5,0,4,1\n1.5,1,4,2\n",
        "sep=;\nX min (mm);X max (mm);Y min (mm);Y max (mm)\n0;1,5;0;2\n1,5;4;0;1\n1,5;4;1;2\n",
        ",t1,s1,t0,s0\n0,2,1.5,0,0\n1,1,4,0,1.5\n2,2,4,1,1.5\n",
        "cell,left,right,top,bottom\nA,0,\"1,5\",2,0\nB,\"1,5\",4,1,0\nC,\"1,5\",4,2,1\n",
        "[mm]\nEach row is x0 x1 y0 y1\n0 1.5 0 2\n1.5 4 0 1\n1.5 4 1 2\n",
        "# columns: x0, x1, y0, y1\n0 1.5 0 2\n1.5 4 0 1\n1.5 4 1 2\n",
        "# id x0 x1 y0 y1\n1 0 1.5 0 2\n2 1.5 4 0 1\n3 1.5 4 1 2\n",
        "# u1 u2 v1 v2\n0 1.5 0 2\n1.5 4 0 1\n1.5 4 1 2\n",
        "```csv\n0,0,1.5,2\n#7,7,8,8\n1.5,0,4,1\n1.5,1,4,2\n```\n",
        ";0;0;1.5;2\n;1.5;0;4;1\n;1.5;1;4;2\n", "degree 2\n0 0 1.5 2\n1.5 0 4 1\n1.5 1 4 2"}) {
    const Patch patch = read(text, std::nullopt, cubic).at(0);
    EXPECT_EQ(patch.mesh, three_cells()) << text;
    EXPECT_TRUE(patch.notices.empty()) << text;
  }
  EXPECT_EQ(from_text("degree 2\nsmoothness 0\n0 0 1 1").smoothness(), (Smoothness{0, 0}));
}

TEST(Typed, WhatAHeaderLeavesOpenIsPointedOut) {
  for (const auto& [text, notice] :
       {std::pair{"x,y,w,h\n0,0,1.5,2\n1.5,0,2.5,1\n1.5,1,2.5,1", "lower left"},
        {"x0,y0,x1,y1,level\n0,0,1.5,2,0\n1.5,0,4,1,1\n1.5,1,4,2,1", "'level' is not used"},
        {"links,unten,rechts,oben\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2", "no known column"}}) {
    const Patch patch = read(text, std::nullopt, cubic).at(0);
    EXPECT_EQ(patch.mesh, three_cells()) << text;
    EXPECT_NE(patch.notices.at(0).find(notice), std::string::npos) << text;
  }
}

TEST(Typed, ListsOfCells) {
  for (const char* text :
       {"[[0,0,1.5,2],[\"3/2\",0,4,1],[1.5,1,4,2]]",
        "/* cells */ [\n [\n 0,\n 0,\n 1.5,\n 2\n ],\n [1.5,0,4,1], // right\n [1.5,1,4,2]\n]",
        "cells = [(0, 0, 1.5, 2),  # left\n (Fraction(3, 2), 0, 4, 1), (1.5, 1, 4, 2),]",
        "import numpy as np\nT = np.array([[0,0,1.5,2], [1.5,0,4,1], [1.5,1,4,2]], dtype=float)",
        "[[0.  0.  1.5 2. ]\n [1.5 0.  4.  1. ]\n [1.5 1.  4.  2. ]]",
        "% mesh\ncells = [0 0 1.5 2; 1.5, 0, ...\n 4, 1\n1.5 1 4 2];",
        "% rows are [xmin xmax ymin ymax]\nT = [0 1.5 0 2; 1.5 4 0 1; 1.5 4 1 2];",
        "{{0, 0, 3/2, 2}, {3/2, 0, 4, 1}, {3/2, 1, 4, 2}}",
        "[((0, 0), (1.5, 2)), ((1.5, 0), (4, 1)), ((1.5, 1), (4, 2))]",
        "(0, 0) (1.5, 2)\n(1.5, 0) (4, 1)\n(1.5, 1) (4, 2)\n"}) {
    EXPECT_EQ(read(text, std::nullopt, cubic).at(0).mesh, three_cells()) << text;
  }
}

TEST(Typed, DoubtfulCellsAreRefusedWithTheCause) {
  for (const auto& [text, line, cause] :
       std::vector<Refusal>{{"0 0 1 2\n1 0 2\n", 2, "found 3 values"},
                            {"7 0 0 1 2\n", 1, "name all columns in a header"},
                            {"0 0 1,5 2\n", 1, "decimal comma"},
                            {"0;0;1,500;2\n", 1, "separator of thousands"},
                            {"0;0;1,5;2.000\n", 1, "separator of thousands"},
                            {"O,0,1,2\n1,0,2,1\n", 1, "'O' is not a number"},
                            {"0,0,1,2\n#DIV/0!,0,2,1\n", 2, "'#DIV/0!' may be a field"},
                            {"id,x0,y0,x1,y1\n#1,0,0,1,2\n", 2, "'#1' may be a field"},
                            {"x0,y0,x1,y1\n0,,1,2\n", 2, "column 2 is empty"},
                            {"x0,y0,x1,y1\n0,0,1,2\ntotal,1,2,3\n", 3, "'total' is not a number"},
                            {"x0,x1,y0,far\n0,1,2,3\n", 1, "does not tell which columns"},
                            {"left,top,width,height\n0,1,2,3\n", 1, "does not tell which columns"},
                            {"0 1 0 2\n", 1, "another order"},
                            {"0 0 1 1\nv 1 0 1\n", 2, "do not mix"},
                            {"[[0,0,1,2],\n[1,0,2,1]", 2, "cut short"},
                            {"[[0,0,1,2],\n[1,0,2,1))", 2, "closes no bracket"},
                            {"[[0,0,1,5,2]]", 1, "decimal comma"},
                            {"[[0,0],[1,1],[1,0],[2,1]]", 1, "list of points"},
                            {"[[[0,1],[2,3]]]", 1, "corners of a cell or its intervals"},
                            {"[{\"x\": 1}]", 1, "holds only cells"},
                            {"a = [0 0 1 1; 1 0 2 1]'", 1, "stand alone"},
                            {"[]", 1, "no cell"}}) {
    EXPECT_TRUE(is_refused(text, line, cause, cubic));
  }
  EXPECT_TRUE(is_refused("0 0 1 1\n", 1, "needs --degree"));
}

TEST(Typed, StatementsHaveSeveralSpellings) {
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

TEST(Typed, DoubtfulStatementsAreRefusedWithTheCause) {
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

}  // namespace
}  // namespace tmesh
