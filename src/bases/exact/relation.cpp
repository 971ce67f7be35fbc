// With their denominators cleared, the vectors are the rows of an integer matrix. If its rank
// modulo the prime is one less than its rows, it has at most one relation over Q, up to a factor.
// That is lifted p-adically, and checked by multiplying it out.
#include "bases/exact/relation.hpp"

#include "algebra/denominators.hpp"
#include "algebra/lifting.hpp"

namespace tmesh::bases {

std::vector<Rational> exact_relation(const std::vector<Sparse<Rational>>& vectors, Residue p) {
  std::vector<Key> keys;
  for (const Sparse<Rational>& vector : vectors) {
    for (const Entry<Rational>& entry : vector) keys.push_back(entry.key);
  }
  sort_unique(keys);

  IntegerMatrix matrix(static_cast<Index>(keys.size()));
  std::vector<mpz_class> scales;
  for (const Sparse<Rational>& vector : vectors) {
    scales.push_back(common_denominator(vector, &Entry<Rational>::value));
    for (const auto& [key, value] : vector) {
      matrix.add(static_cast<Index>(std::ranges::lower_bound(keys, key) - keys.begin()),
                 Integer(cleared(value, scales.back())));
    }
    matrix.end_row();
  }

  const ModularLu lu(reduced_modulo(matrix, p), p);
  if (lu.rank() + 1 != matrix.rows()) throw UnluckyPrime();
  const auto lifted = lifted_relation(matrix, lu, lu.dependent_rows().front());
  if (!lifted) throw UnluckyPrime();
  std::vector<Rational> coefficients;
  mpz_class divisor = 0;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    coefficients.emplace_back((*lifted)[k].to_mpz() * scales[k]);
    if (is_zero(coefficients[k])) throw UnluckyPrime();
    divisor = gcd(divisor, coefficients[k].get_num());
  }
  if (coefficients.front() < 0) divisor = -divisor;
  for (Rational& coefficient : coefficients) coefficient.get_num() /= divisor;
  return coefficients;
}

}  // namespace tmesh::bases
