// Tables and lists of cells, as spreadsheets and programming languages write them.
#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/meshes.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

const ReadOptions cubic{Degree{3, 3}};

TEST(CellLists, TablesOfCells) {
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
        "0,1,2,3\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2\n",
        "     0  1    2  3\n7  0.0  0  1.5  2\n8  1.5  0  4.0  1\n9  1.5  1  4.0  2\n",
        "id,x0,y0,x1,y1\ntotal,0,0,1.5,2\nsum,1.5,0,4,1\nmean,1.5,1,4,2\n",
        "| x0 | y0 | x1 | y1 |\n|---:|---|---|---|\n|0|0|1.5|2|\n|1.5|0|4|1|\n|1.5|1|4|2|\n",
        "0//1 0//1 3//2 2//1 // left\n3//2 0 4 1\n3//2 1 4 2\n",
        "\"x0\" \"x1\" \"y0\" \"y1\"\n\"1\" 0 1.5 0 2\n\"2\" 1.5 4 0 1\n\"3\" 1.5 4 1 2\n",
        ";0;0;1.5;2\n;1.5;0;4;1\n;1.5;1;4;2\n",
        "degree 2\n0 0 1.5 2\n1.5 0 4 1\n1.5 1 4 2"}) {
    const Patch patch = read(text, std::nullopt, cubic).at(0);
    EXPECT_EQ(patch.mesh, three_cells()) << text;
    EXPECT_TRUE(patch.notices.empty()) << text;
  }
  EXPECT_EQ(from_text("degree 2\nsmoothness 0\n0 0 1 1").smoothness(), (Smoothness{0, 0}));
}

TEST(CellLists, WhatAHeaderLeavesOpenIsPointedOut) {
  for (const auto& [text, notice] :
       {std::pair{"x,y,w,h\n0,0,1.5,2\n1.5,0,2.5,1\n1.5,1,2.5,1", "lower left"},
        {"x0,y0,x1,y1,level\n0,0,1.5,2,0\n1.5,0,4,1,1\n1.5,1,4,2,1", "'level' is not used"},
        {"V1,V2,V3,V4\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2", "no known column"},
        {"x0,y0,x1,y1\nmm,mm,mm,mm\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2", "line 2 holds no cell"},
        {"links,unten,rechts,oben\n0,0,1.5,2\n1.5,0,4,1\n1.5,1,4,2", "no known column"}}) {
    const Patch patch = read(text, std::nullopt, cubic).at(0);
    EXPECT_EQ(patch.mesh, three_cells()) << text;
    EXPECT_NE(patch.notices.at(0).find(notice), std::string::npos) << text;
  }
}

TEST(CellLists, ListsOfCells) {
  for (const char* text :
       {"[[0,0,1.5,2],[\"3/2\",0,4,1],[1.5,1,4,2]]",
        "/* cells */ [\n [\n 0,\n 0,\n 1.5,\n 2\n ],\n [1.5,0,4,1], // right\n [1.5,1,4,2]\n]",
        "cells = [(0, 0, 1.5, 2),  # left\n (Fraction(3, 2), 0, 4, 1), (1.5, 1, 4, 2),]",
        "import numpy as np\nT = np.array([[0,0,1.5,2], [1.5,0,4,1], [1.5,1,4,2]], dtype=float)",
        "[[0.  0.  1.5 2. ]\n [1.5 0.  4.  1. ]\n [1.5 1.  4.  2. ]]",
        "% mesh\ncells = [0 0 1.5 2; 1.5, 0, ...\n 4, 1\n1.5 1 4 2];",
        "% rows are [xmin xmax ymin ymax]\nT = [0 1.5 0 2; 1.5 4 0 1; 1.5 4 1 2];",
        "[0 0 3//2 2; 3//2 0 4 1; 3//2 1 4 2]",
        "[[np.int64(0), 0, np.float32(1.5), 2], [Decimal('1.5'), 0, 4, 1], ['3\\/2', 1, 4, 2]]",
        "[C(x0=0, x1=1.5, y0=0, y1=2), C(x0=1.5, x1=4, y0=0, y1=1),\n C(x0=1.5,x1=4,y0=1,y1=2)]",
        "{'x0': [0, 1.5, 1.5], 'x1': [1.5, 4, 4], 'y0': [0, 0, 1], 'y1': [2, 1, 2]}",
        "{{0, 0, 3/2, 2}, {3/2, 0, 4, 1}, {3/2, 1, 4, 2}}",
        "[((0, 0), (1.5, 2)), ((1.5, 0), (4, 1)), ((1.5, 1), (4, 2))]",
        "(0, 0) (1.5, 2)\n(1.5, 0) (4, 1)\n(1.5, 1) (4, 2)\n"}) {
    EXPECT_EQ(read(text, std::nullopt, cubic).at(0).mesh, three_cells()) << text;
  }
}

TEST(CellLists, DoubtfulCellsAreRefusedWithTheCause) {
  for (const auto& [text, line, cause] : std::vector<Refusal>{
           {"0 0 1 2\n1 0 2\n", 2, "found 3 values"},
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
           {"[{\"x\": 1}]", 1, "found 1 value"},
           {"{\"mesh\": [[0,0,1,1]], \"holes\": [[1,0,2,1]]}", 1, "'mesh' is no part of a cell"},
           {"[{'x0':0,'y0':0,'x1':1,'y1':1},\n{'x0':1,'x1':2,'y0':0,'y1':1}]", 2,
            "keys of the first"},
           {"{'x0':[0,1],'y0':[0],'x1':[1,2],'y1':[1,1]}", 1, "differ in length"},
           {"[[0,0,sqrt(2),1]]", 1, "'sqrt' is not a number"},
           {"[[0,0,1,1], ..., [1,0,2,1]]", 1, "abbreviation"},
           {"array([[0,0,1,1],\n ...,\n [1,0,2,1]])", 2, "abbreviation"},
           {"0 0 1 1\n.. .. .. ..\n1 0 2 1", 2, "abbreviation"},
           {"0 0 1 1\n\u22EE\n1 0 2 1", 2, "abbreviation"},
           {"0,0,1,50%\n", 1, "'50%' is not a number"},
           {"0 0 0 1 1 1\n", 1, "volumes"},
           {"x,y,z,width,height,depth\n0,0,0,1,1,1\n", 1, "volumes"},
           {"u0,v0,w0,u1,v1,w1\n0,0,0,1,1,1\n", 1, "volumes"},
           {"s0,t0,u0,s1,t1,u1\n0,0,0,1,1,1\n", 1, "volumes"},
           {"r0,s0,t0,r1,s1,t1\n0,0,0,1,1,1\n", 1, "volumes"},
           {"left,right,bottom,top,front,back\n0,1,0,1,0,1\n", 1, "volumes"},
           {"0,1,2,3\n0,0,1,1\n", 1, "a cell or a header"},
           {"x,y,w,h\n1/" + std::string(3000, '7') + ",0,1/" + std::string(2999, '3') + ",1", 1,
            "5000 digits"},
           {"a = [0 0 1 1; 1 0 2 1]'", 1, "stand alone"},
           {"[]", 1, "no cell"}}) {
    EXPECT_TRUE(is_refused(text, line, cause, cubic));
  }
  EXPECT_TRUE(is_refused("0 0 1 1\n", 1, "needs --degree"));
}

}  // namespace
}  // namespace tmesh
