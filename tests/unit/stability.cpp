#include <tmesh/stability.hpp>

#include <gtest/gtest.h>

#include "stability/domain/chart.hpp"
#include "stability/polynomials/number_field.hpp"
#include "stability/prove/matrix_bounds.hpp"
#include "stability/prove/rank_bound.hpp"
#include "stability/prove/smt.hpp"
#include "stability/search/points.hpp"
#include "tests/unit/support.hpp"

namespace tmesh::stability {
namespace {

using namespace std::chrono_literals;

fast::Shape shape_of(const char* file) {
  return fast::Reduction(from_corpus(file)).parts.at(0).shape;
}

TEST(Stability, ComputesInANumberField) {
  const Univariate a = Univariate::variable();
  const std::vector<Root> roots = real_roots((a * a - Rational(2)) * (a - Rational(3)), {0, 10});
  ASSERT_EQ(roots.size(), 2U);
  EXPECT_EQ(roots[0].value(0), 3);
  const NumberField& field = roots[1].field;
  EXPECT_EQ(field.floor(a * Rational(1'000'000)), 1'414'213);
  EXPECT_EQ(field.sign(a - Rational(665857, 470832)), -1);
  EXPECT_EQ(field.sign(a * a - Rational(2)), 0);
  EXPECT_EQ(field.generated_by(field.quotient(Rational(1), a - Rational(1)))
                .minimal_polynomial()
                .to_string("x"),
            "x^2 - 2*x - 1");
}

// In the paper's example the rank drops where the cross-ratios agree, as they do if s = t.
TEST(Stability, TakesExactRanksOverANumberField) {
  const Univariate a = Univariate::variable();
  const std::vector<Univariate> axis{Rational(0), Rational(1), a,
                                     Rational(3), Rational(4), Rational(5)};
  Point point{{a * a - Rational(2), {1, 2}}, {axis, axis}};
  const fast::Shape shape = shape_of("paper/unstable.tmesh");
  EXPECT_EQ(corank(shape, point), 1);
  point.x.vertical[2] = Rational(2) * a - Rational(665857, 470832);
  EXPECT_EQ(corank(shape, point), 0);
  point.x.vertical[2] = a * a * a * Rational(1, 2);
  EXPECT_EQ(corank(shape, point), 1);
}

TEST(Stability, SolvesTwoEquationsOnASlice) {
  const Chart chart(line_counts(shape_of("paper/unstable.tmesh")));
  const auto [y, z] = chart.coordinates();
  const Polynomial two = chart.ring().constant(2);
  const Coordinates base{{0, 1, 2, 9, 10, 11}, {0, 1, 2, 9, 10, 11}};
  const std::vector<Point> zeros = zeros_on_slice(
      chart, {y[2] * y[2] - two * y[1] * y[1], y[2] * z[1] - z[2] * y[1]}, base,
      {chart.variable(Direction::horizontal, 2), chart.variable(Direction::vertical, 2)});
  ASSERT_EQ(zeros.size(), 1U);
  EXPECT_EQ(zeros[0].field.degree(), 2);
  EXPECT_EQ(zeros[0].field.sign(zeros[0].x.horizontal[2] - zeros[0].x.vertical[2]), 0);
}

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

TEST(Stability, NamesItsGround) {
  EXPECT_EQ(decide(from_corpus("literature/pht.tmesh")).ground, "empty-cndc");
  EXPECT_EQ(decide(from_corpus("paper/figure1.tmesh")).ground, "empty-core");
  EXPECT_EQ(decide(from_corpus("literature/cycle-a-stable.tmesh")).ground, "pivots");
  EXPECT_EQ(decide(from_corpus("stability/mesh36.tmesh")).ground, "z3");
}

TEST(Stability, DecidesDomainsWithHolesAndInPieces) {
  const Report ring =
      decide(from_text("degree 3\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3"));
  EXPECT_EQ(ring.ground, "rims");
  EXPECT_EQ(ring.dimension, 20);
  EXPECT_EQ(decide(from_text("degree 1\ncell 0 0 1 1\ncell 2 2 3 3")).ground, "empty-cndc");
}

}  // namespace
}  // namespace tmesh::stability
