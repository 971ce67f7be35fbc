#include <gtest/gtest.h>

#include "tests/unit/io/helpers.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

std::string picture_of(const std::string& body, const std::string& options = "") {
  return "\\begin{tikzpicture}" + options + " % tmesh: degree 3\n" + body +
         "\n\\end{tikzpicture}\n";
}

TEST(Tikz, ManyWaysDrawOneMesh) {
  const std::string box = "\\draw (0,0) rectangle (4,2);";
  const std::string lines = "\\draw (1.5,0) -- (1.5,2) (1.5,1) -- (4,1);";
  const std::string both = box + lines;
  for (const std::string& text :
       {picture_of(both, "[scale=0.7, thick, every node/.style={font=\\small}]"),
        picture_of("\\draw (0,0) -- (4,0) -- ++(0,2) -| (0,1) -- cycle;" + lines),
        picture_of("\\draw (4,2) rectangle (3/2,1) rectangle (4,0) (0,0) rectangle +({3/2},2);"),
        picture_of(box + "\\draw[red!50, line width=1pt] (15mm,0) to (1.5cm,2) |- (4,1);"),
        picture_of(box + "\\draw (3cm,0) -- (3cm,2) (3cm,1) -- (4,1);", "[x=2cm]"),
        picture_of(box + "\\coordinate (a) at (1.5,1); \\node[circle,draw] (b) at (4,1) {;};"
                         "\\draw (a) -- node[above] {$v_{1}$} (b); \\draw (1.5,0) -- (1.5,2);"),
        picture_of(both +
                   "\\foreach \\x/\\y in {1/2,3/4} {\\fill (\\x,\\y) circle (2pt) node {\\%};}"
                   "\\node at ($(0,0)!.5!(1,1)$) {a}; % \\draw (1,0) -- (1,2);\n"
                   "\\draw[not mesh, dashed, ->] (0,0) .. controls (1,1) .. (2,0);"
                   "\\path (0,0) -- (1,1);"),
        picture_of("\\draw (0,0) rectangle (4,2); \\draw[xstep=1.5, ystep=0] (1,0) grid (2,2);"
                   "\\draw[xstep=0] (1.5,0.5) grid (4,1.5);"),
        "\\documentclass{article}\\tikzset{my/.style={blue, very thick}}\n\\begin{tabular}{c}\n" +
            picture_of("\\begin{scope}[my, xshift=2cm]" + both + "\\end{scope}"),
        picture_of(box + "\\begin{scope}[a/.style={draw=none}] \\end{scope}"
                         "\\draw[a] (1.5,0) -- (1.5,2) (1.5,1) -- (4,1);",
                   "[a/.style={thick}]"),
        picture_of(box +
                   "\\draw (1,0) grid[xstep=1.5, ystep=0] (2,2) (1.5,1) grid[xstep=0] (4,1);"),
        "% tmesh: degree 3\n" + both}) {
    EXPECT_EQ(to_tmesh(from_text(text)), to_tmesh(three_cells())) << text;
  }
}

TEST(Tikz, AGridLiesAtTheMultiplesOfItsStep) {
  EXPECT_EQ(to_tmesh(from_text(
                picture_of("\\draw[step=2] (-3,1) grid (1,3); \\draw (-3,1) rectangle (1,3);"))),
            to_tmesh(from_text("degree 3\nbox -3 1 1 3\nv -2\nv 0\nh 2")));
}

TEST(Tikz, AGridUnderOtherLinesMayBeABackground) {
  const std::string grid = "\\draw[gray!20] (0,0) grid (4,2); \\draw (0,0) rectangle (4,2);";
  EXPECT_TRUE(read(picture_of(grid + "\\draw (0.5,0) -- (0.5,2);"))[0].notices.empty());
  EXPECT_EQ(read(picture_of(grid + "\\draw (2,0) -- (2,2);"))[0].notices.size(), 1U);
}

TEST(Tikz, TheOutlineMayBeAnyAndHaveHoles) {
  const std::string grid = "\\draw (0,0) grid (3,3);";
  EXPECT_EQ(from_text(picture_of(grid + "% tmesh: hole 1.5 1.5")).cells().size(), 8U);
  const Mesh shape = from_text(picture_of("\\draw (0,0) grid (2,1) (0,0) grid (1,2);"));
  EXPECT_EQ(shape.cells().size(), 3U);
  EXPECT_FALSE(shape.topology().is_rectangle());
  EXPECT_EQ(read(picture_of(grid) + picture_of("\\node {a};") + picture_of(grid)).size(), 2U);
}

TEST(Tikz, WhatCouldChangeTheMeshIsRefusedWithItsLine) {
  for (const auto& [command, cause] : std::vector<std::pair<std::string, std::string>>{
           {"\\draw (0,0) -- (2,2);", "slanted"},
           {"\\draw[dashed] (1,0) -- (1,2);", "'dashed'"},
           {"\\draw[white] (1,0) -- (1,2);", "'white'"},
           {"\\definecolor{bg}{RGB}{255, 255, 255}\\draw[bg] (1,0) -- (1,2);", "'bg'"},
           {"\\path (0,0) -- (2,0) node[midway] (a) {}; \\draw (a.center) -- +(0,2);", "placed"},
           {"\\node[anchor=west] (a) at (1,0) {}; \\draw (a) -- +(0,2);", "placed"},
           {"\\coordinate[label=a, above=1] (a) at (1,0); \\draw (a) -- +(0,2);", "placed"},
           {"\\draw[->] (1,0) -- (1,2);", "'->'"},
           {"\\draw[help lines] (0,0) grid (2,2);", "'help lines'"},
           {"\\draw[rotate=90] (1,0) -- (1,2);", "'rotate=90'"},
           {"\\tikzset{a/.style=dotted} \\draw[a] (1,0) -- (1,2);", "'dotted'"},
           {"\\tikzset{a/.style={a,a}} \\draw[a] (1,0) -- (1,2);", "nested too deeply"},
           {"\\draw[xshift=1cm] (0,0) -- (0,2);", "shifted or scaled"},
           {"\\draw (1,0) -- (1,2) [dotted];", "'dotted'"},
           {"\\fill[gray] (0,0) rectangle (1,1);", "filled"},
           {"\\foreach \\x in {1} \\draw (\\x,0) -- (\\x,2);", "foreach"},
           {"\\draw (\\a,0) -- (\\a,2);", "neither two numbers"},
           {"\\draw (1,0) -- (1/0,2);", "neither two numbers"},
           {"\\draw (1,0) to[bend left] (1,2);", "'bend left'"},
           {"\\draw (0,0) arc (0:90:1);", "no straight line"},
           {"\\clip (0,0) rectangle (1,1);", "clip"},
           {"\\mymesh", "mymesh"},
           {"\\node[draw, minimum size=1cm] at (0.5,0.5) {};", "could be a cell"},
           {"\\draw[step=0.0000001] (0,0) grid (2,2);", "limit"},
           {"\\draw (1,0) -- (1,1);", "ends inside a cell"},
           {"\\draw (2,2) -- (3,2);", "borders no closed cell"},
           {"\\draw (1,0 -- (1,2);", "never closed"},
           {"% tmesh: hole 5 5", "no point inside"},
           {"% tmesh: s 0 1 2", "expected 2 increasing"},
           {"% tmesh: degre 2", "unknown word"}}) {
    EXPECT_TRUE(is_refused(picture_of("\\draw (0,0) rectangle (2,2);\n" + command), 3, cause));
  }
  EXPECT_TRUE(is_refused("\n\\begin{tikzpicture}\n\\draw (0,0) grid (2,2);", 2, "never ends"));
  EXPECT_TRUE(is_refused("\\documentclass{article}\n", 1, "without a tikzpicture"));
}

}  // namespace
}  // namespace tmesh
