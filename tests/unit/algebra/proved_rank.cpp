// Ranks over the rationals, where one prime or a short lift would mislead.
#include <gtest/gtest.h>

#include "algebra/modular_lu.hpp"
#include "algebra/proved_rank.hpp"

namespace tmesh {
namespace {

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

TEST(ProvedRank, IsNotFooledByItsOwnPrime) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), default_prime, 9);
  const IntegerMatrix matrix = matrix_of({{1, 1}, {1, 1 + power}});
  EXPECT_EQ(ModularLu(reduced_modulo(matrix, default_prime), default_prime).rank(), 1U);
  EXPECT_EQ(proved_rank(matrix), 2U);
}

TEST(ProvedRank, LiftsRelationsWithLongCoefficients) {
  const mpz_class a = (mpz_class(1) << 700) + 1;
  const mpz_class b = (mpz_class(1) << 500) - 1;
  const IntegerMatrix matrix = matrix_of({{a * b, -a * (a + 2)}, {-b * b, b * (a + 2)}});
  EXPECT_EQ(proved_rank(matrix), 1U);
  EXPECT_EQ(proved_rank(matrix, 2), 1U);
}

}  // namespace
}  // namespace tmesh
