#include "fast/lifting.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <optional>

namespace tmesh::fast {
namespace {

using Vector = std::vector<Integer>;

// A guess at an integer vector proportional to x modulo `modulus`. Most entries share their
// denominator, so few need a reconstruction of their own.
std::optional<Vector> reconstruct(const Vector& x, const Integer& modulus) {
  Integer denominator = 1;
  Integer entry;
  Integer numerator;
  Integer factor;
  const auto scale = [&](const Integer& value) {
    fmpz_mul(entry.get(), value.get(), denominator.get());
    fmpz_smod(entry.get(), entry.get(), modulus.get());
  };
  const auto half = fmpz_bits(modulus.get()) / 2;
  for (const Integer& value : x) {
    scale(value);
    if (fmpz_bits(entry.get()) <= half) continue;
    fmpz_mod(entry.get(), entry.get(), modulus.get());
    if (_fmpq_reconstruct_fmpz(numerator.get(), factor.get(), entry.get(), modulus.get()) == 0) {
      return std::nullopt;
    }
    denominator *= factor;
    if (fmpz_bits(denominator.get()) > half) return std::nullopt;
  }
  Vector guess;
  for (const Integer& value : x) {
    scale(value);
    guess.push_back(entry);
  }
  return guess;
}

bool is_relation(const Vector& x, const IntegerMatrix& matrix) {
  Vector product(matrix.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (is_zero(x[i])) continue;
    for (const auto& [j, value] : matrix[i]) fmpz_addmul(product[j].get(), x[i].get(), value.get());
  }
  return std::ranges::all_of(product, [](const Integer& sum) { return is_zero(sum); });
}

// x stays zero on the other dependent rows, so the relations of different rows are independent.
// The loop ends: either the p-adic solution fails at some digit, or it is the rational one.
bool relation_lifts(const IntegerMatrix& matrix, const ModularLu& lu, Index row) {
  const Residue p = lu.prime();
  Vector x(matrix.rows());
  x[row] = 1;
  Vector residual(matrix.columns());  // -(x A) / modulus
  for (const auto& [j, value] : matrix[row]) fmpz_neg(residual[j].get(), value.get());
  Integer modulus = 1;
  std::vector<Residue> digits;
  for (std::size_t step = 1, next_guess = 1;; ++step) {
    std::vector<Residue> target;
    target.reserve(residual.size());
    for (const Integer& value : residual) target.push_back(fmpz_fdiv_ui(value.get(), p));
    if (!lu.solve(std::move(target), digits)) return false;
    for (Index i = 0; i < matrix.rows(); ++i) {
      if (digits[i] == 0) continue;
      fmpz_addmul_ui(x[i].get(), modulus.get(), digits[i]);
      for (const auto& [j, value] : matrix[i]) {
        fmpz_submul_ui(residual[j].get(), value.get(), digits[i]);
      }
    }
    for (Integer& value : residual) fmpz_divexact_ui(value.get(), value.get(), p);
    modulus *= p;
    if (step < next_guess) continue;
    next_guess = step + 1 + step / 4;
    const std::optional<Vector> guess = reconstruct(x, modulus);
    if (guess && !is_zero((*guess)[row]) && is_relation(*guess, matrix)) return true;
  }
}

}  // namespace

bool relations_lift(const IntegerMatrix& matrix, const ModularLu& lu) {
  return std::ranges::all_of(lu.dependent_rows(),
                             [&](Index row) { return relation_lifts(matrix, lu, row); });
}

}  // namespace tmesh::fast
