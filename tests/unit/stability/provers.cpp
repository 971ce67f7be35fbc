// What proves that a rank cannot change: Z3, and bounds on the rank and on the matrix.
#include <tmesh/stability.hpp>

#include <gtest/gtest.h>

#include "stability/domain/chart.hpp"
#include "stability/ladder.hpp"
#include "stability/prove/matrix_bounds.hpp"
#include "stability/prove/rank_bound.hpp"
#include "stability/prove/smt.hpp"
#include "stability/search/points.hpp"
#include "tests/unit/meshes.hpp"
#include "tests/unit/stability/shape_of.hpp"

namespace tmesh::stability {
namespace {

using namespace std::chrono_literals;

TEST(Stability, Z3KnowsTheOrderOfTheLines) {
  const Chart chart(line_counts(shape_of("paper/unstable.tmesh")));
  const auto [y, z] = chart.coordinates();
  EXPECT_FALSE(ask(chart.common_zero({y[2] * z[2] - y[1] * z[1]}), 60s).value().query.satisfiable);
  const Answer answer = ask(chart.common_zero({y[2] * z[1] - y[1] * z[2]}), 60s).value();
  EXPECT_TRUE(answer.query.satisfiable);
  const Coordinates x = chart.near_model(answer.model);
  EXPECT_TRUE(Point::of(x).is_increasing());
  EXPECT_EQ(x.horizontal.size() + x.vertical.size() - 4, chart.variables());
}

// m = 1/2, v = 0, x = 1, y = -1 solves it, but in its own order of the variables Z3 4.8.12 says
// unsat.
TEST(Stability, Z3IsAskedInASecondOrder) {
  const Problem problem{"", "QF_NRA",
                        "(declare-const m Real) (declare-const v Real) (declare-const x Real) "
                        "(declare-const y Real) (assert (< 0 m)) "
                        "(assert (= 0 (+ 1 (* v v) (- (* x x))))) "
                        "(assert (= (- (* y y) (* v v)) 1)) (assert (= (- (* m x) (* m y)) 1))"};
  const Answer answer = ask(problem, 60s).value();
  EXPECT_TRUE(answer.query.satisfiable);
  EXPECT_GT(answer.model.at(0), 0);
}

TEST(Stability, TheLadderHasNoUnknownStep) {
  EXPECT_EQ(ladder_up_to("counting").size(), 2U);
  EXPECT_EQ(ladder_up_to(ladder().back().name).size(), ladder().size());
  EXPECT_THROW(ladder_up_to("guessing"), std::logic_error);
}

// Four strands with the same mono roots carry a product of two polynomials, at all coordinates.
TEST(Stability, BoundsTheRankOfADeficientPart) {
  EXPECT_EQ(rank_bound(shape_of("paper/unstable.tmesh")), 4);
  const fast::Shape cross =
      fast::Reduction(from_text("degree 2\nbox 0 0 5 5\nv 1 0 5\nv 4 0 5\nh 1 0 5\nh 4 0 5\nv 2 1 "
                                "4\nv 3 1 4\nh 2 1 4\nh 3 1 4"))
          .parts.at(0)
          .shape;
  EXPECT_EQ(cross.rows(), 4);
  EXPECT_EQ(cross.columns(), 4);
  EXPECT_EQ(rank_bound(cross), 3);
}

TEST(Stability, BoundsHoldUpToADropAndNoFurther) {
  const Mesh drop = from_corpus("paper/unstable.tmesh");
  const fast::CorePart part = fast::Reduction(drop).parts.at(0);
  for (const Rational& scale :
       {Rational(1), Rational(Rational(1) << 2000), Rational(Rational(1) >> 2000)}) {
    Coordinates x = drop.coordinates();
    x.horizontal[6] += Rational(1, 1000);
    for (const Direction d : directions) {
      for (Rational& value : x[d]) value = (value + 1'000'000) * scale;
    }
    const Mesh mesh = drop.with_coordinates(x);
    const auto holds_within = [&](const Rational& radius) {
      const Region region = region_of(
          mesh, radius * scale, {"s2", "s3", "s4", "s5", "s6", "t2", "t3", "t4", "t5", "t6", "t7"});
      return keeps_rank(part.shape, Box(mesh, part.lines, region), 4, 0);
    };
    EXPECT_TRUE(holds_within(Rational(1, 10'000)));
    EXPECT_FALSE(holds_within(Rational(1, 1000)));
  }
}

}  // namespace
}  // namespace tmesh::stability
