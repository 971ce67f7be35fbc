#include <tmesh/fast.hpp>
#include <tmesh/reference.hpp>

#include <gtest/gtest.h>

#include "fast/correction.hpp"
#include "fast/weights.hpp"
#include "reference/mis_quotient.hpp"
#include "tests/unit/support.hpp"

namespace tmesh {
namespace {

using Three = std::array<std::int64_t, 3>;

// Horizontal bundles come first.
constexpr Index rho_h = 0;
constexpr Index rho_v = 1;

TEST(Paper, RelativeWeightsInBothOrders) {
  const auto mis = fast::Bundles::of_mis(
      from_text("degree 3\nbox 0 0 6 5\nv 2 0 5\nh 1 2 6\nh 4 2 6\nv 4 1 4\nh 5/2 2 4"));
  EXPECT_EQ(fast::relative_weights(mis, {rho_h, rho_v}), (std::vector{2, 2}));
  EXPECT_EQ(fast::relative_weights(mis, {rho_v, rho_h}), (std::vector{1, 3}));
}

TEST(Paper, TheWeightedCndcIsRhoH) {
  const auto mis = fast::Bundles::of_mis(from_corpus("paper/figure1.tmesh"));
  EXPECT_EQ(fast::absolute_weight(mis, rho_v, {true, true}), 4);
  EXPECT_EQ(fast::absolute_weight(mis, rho_h, {true, true}), 1);
  EXPECT_EQ(fast::absolute_weight(mis, rho_h, {true, false}), 2);
  const fast::Deletion deletion = fast::delete_bundles(mis);
  EXPECT_EQ(deletion.pass, (std::vector<Index>{0, 1}));
  EXPECT_EQ(mis.span(rho_h).direction, Direction::horizontal);
  EXPECT_EQ(fast::cndc_bound(mis, deletion, fast::CndcPlace::last), 3);
  EXPECT_EQ(fast::cndc_bound(mis, deletion, fast::CndcPlace::first), 2);
}

TEST(Paper, TheFirstTwoFiguresAreIsomorphicOnlyWithDirectionsExchanged) {
  const Mesh first = from_corpus("paper/figure1.tmesh");
  const Mesh second = from_corpus("paper/figure2.tmesh");
  EXPECT_TRUE(structurally_isomorphic(first, second));
  EXPECT_FALSE(structurally_isomorphic(first, second, Directions::preserved));
  EXPECT_TRUE(same_structural_class(transposed(first), second));
}

TEST(Paper, TheUnstableExampleHasA16By16MatrixAndA4By4Core) {
  for (const auto& [file, h0] :
       {std::pair{"paper/unstable.tmesh", 1}, {"paper/unstable-moved.tmesh", 0}}) {
    const Mesh mesh = from_corpus(file);
    const reference::MisQuotient quotient(mesh);
    EXPECT_EQ(quotient.summands(quotient.all()), 16);
    EXPECT_EQ(std::ssize(quotient.relations_within(quotient.all())), 16 - h0);
    const fast::Reduction reduction(mesh);
    ASSERT_EQ(reduction.parts.size(), 1U);
    EXPECT_EQ(reduction.parts[0].shape.rows(), 4);
    EXPECT_EQ(reduction.parts[0].shape.columns(), 4);
    EXPECT_EQ(fast::dimension(mesh), 64 + h0);
    EXPECT_EQ(reference::dimension(mesh), 64 + h0);
  }
}

constexpr const char* ring = "degree 1\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3\n";

TEST(Reference, SeesTheHoleOfARing) {
  const reference::Homology H = reference::homology(from_text(ring));
  EXPECT_EQ(H.C.homology, (Three{0, 4, 4}));
  EXPECT_EQ(H.Q.terms, (Three{0, 8, 16}));
  // With C1 joins the four pieces are one polynomial, and the formula would give 0.
  const reference::Homology smooth =
      reference::homology(from_text(std::string(ring) + "smoothness 1"));
  EXPECT_EQ(smooth.dimension(), 4);
  EXPECT_EQ(smooth.euler() + smooth.h0(), 0);
}

TEST(Reference, CountsEachPiece) {
  EXPECT_EQ(reference::homology(from_text("degree 2 0\ncell 0 0 1 1\ncell 1 1 2 2")).Q.homology,
            (Three{0, 0, 6}));
}

// Where no deletion is allowed, the intersection is smaller than the projection.
TEST(Reference, IntersectsRatherThanProjects) {
  const reference::MisQuotient quotient(from_corpus("paper/unstable-moved.tmesh"));
  const reference::MisQuotient special(from_corpus("paper/unstable.tmesh"));
  const reference::MisQuotient::Subset one{*special.all().begin()};
  EXPECT_EQ(reference::rank(special.projected_relations(one)), 4U);
  EXPECT_EQ(special.relations_within(one).size(), 3U);
  EXPECT_EQ(quotient.relations_within(one).size(), 4U);
}

TEST(Reference, RefusesAVectorOutsideItsSubspace) {
  const reference::Subspace line(2, {{{0, 1}, {1, 2}}});
  EXPECT_EQ(line.coordinates({{0, 3}, {1, 6}}), (reference::Vector{{0, 6}}));
  EXPECT_THROW(line.coordinates({{0, 1}}), std::logic_error);
}

TEST(Fast, FillsInHolesAndGaps) {
  EXPECT_EQ(fast::dimension(from_text(ring)), 8);
  EXPECT_EQ(fast::dimension(from_text(std::string(ring) + "smoothness 1")), 4);
  EXPECT_EQ(fast::dimension(from_text("degree 2 0\ncell 0 0 1 1\ncell 1 1 2 2")), 6);
}

IntegerMatrix matrix_of(const std::vector<std::vector<mpz_class>>& rows) {
  IntegerMatrix matrix(static_cast<Index>(rows[0].size()));
  for (const std::vector<mpz_class>& row : rows) {
    for (Index j = 0; j < row.size(); ++j) {
      if (row[j] != 0) matrix.add(j, Integer(row[j]));
    }
    matrix.end_row();
  }
  return matrix;
}

TEST(Fast, IsNotFooledByItsOwnPrime) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), default_prime, 9);
  const IntegerMatrix matrix = matrix_of({{1, 1}, {1, 1 + power}});
  EXPECT_EQ(ModularLu(reduced_modulo(matrix, default_prime), default_prime).rank(), 1U);
  EXPECT_EQ(proved_rank(matrix), 2U);
}

TEST(Fast, LiftsRelationsWithLongCoefficients) {
  const mpz_class a = (mpz_class(1) << 700) + 1;
  const mpz_class b = (mpz_class(1) << 500) - 1;
  const IntegerMatrix matrix = matrix_of({{a * b, -a * (a + 2)}, {-b * b, b * (a + 2)}});
  EXPECT_EQ(proved_rank(matrix), 1U);
  EXPECT_EQ(proved_rank(matrix, 2), 1U);
}

}  // namespace
}  // namespace tmesh
