// Exact arithmetic, ranks and zeros at points with algebraic coordinates.
#include <gtest/gtest.h>

#include "stability/domain/chart.hpp"
#include "stability/polynomials/number_field.hpp"
#include "stability/search/points.hpp"
#include "tests/unit/stability/shape_of.hpp"

namespace tmesh::stability {
namespace {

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

}  // namespace
}  // namespace tmesh::stability
