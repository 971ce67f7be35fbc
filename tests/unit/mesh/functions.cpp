// A family of functions is put in terms of the ranks of its knots.
#include <gtest/gtest.h>

#include "tests/unit/refusal.hpp"

namespace tmesh::bases {
namespace {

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

}  // namespace
}  // namespace tmesh::bases
