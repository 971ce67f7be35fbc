// Lifts a relation among rows from the integers modulo p to the rationals, by Dixon's method. Each
// step solves one system modulo p with the same LU decomposition, and gains one digit in base p.
// From time to time, rational reconstruction guesses the relation from the digits so far. A guess
// is accepted only after it has been multiplied out in integers, so a wrong one costs only time.
#include "algebra/lifting.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <bit>
#include <optional>

namespace tmesh {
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

__extension__ using Wide = __int128;

// The entries in base p, so that lifting needs machine arithmetic only.
class Digits {
 public:
  Digits(const IntegerMatrix& matrix, Residue p) : matrix_(matrix), first_of_row_{0} {
    std::size_t bits = 1;
    for (Index i = 0; i < matrix.rows(); ++i) {
      for (const auto& entry : matrix[i]) bits = std::max(bits, fmpz_bits(entry.value.get()));
    }
    width_ = 1 + (bits - 1) / (std::bit_width(p) - 1);
    digits_.reserve(matrix.entries() * width_);
    Integer rest;
    for (Index i = 0; i < matrix.rows(); ++i) {
      for (const auto& entry : matrix[i]) {
        fmpz_abs(rest.get(), entry.value.get());
        for (std::size_t l = 0; l < width_; ++l) {
          digits_.push_back(fmpz_sgn(entry.value.get()) *
                            static_cast<std::int32_t>(fmpz_fdiv_ui(rest.get(), p)));
          fmpz_tdiv_q_ui(rest.get(), rest.get(), p);
        }
      }
      first_of_row_.push_back(digits_.size());
    }
  }

  std::size_t width() const { return width_; }

  // `sums` has `width` places for each column, and their carries are left pending.
  void subtract_row(Index i, std::int64_t factor, std::vector<Wide>& sums) const {
    const std::int32_t* digit = digits_.data() + first_of_row_[i];
    for (const auto& entry : matrix_[i]) {
      Wide* sum = &sums[entry.column * width_];
      for (std::size_t l = 0; l < width_; ++l) sum[l] -= static_cast<Wide>(factor * *digit++);
    }
  }

 private:
  const IntegerMatrix& matrix_;
  std::size_t width_;
  std::vector<std::int32_t> digits_;
  std::vector<std::size_t> first_of_row_;
};

// x stays zero on the other dependent rows, so the relations of different rows are independent.
// The loop ends: either the p-adic solution fails at some digit, or it is the rational one.
std::optional<Vector> lift(const IntegerMatrix& matrix, const Digits& digits, const ModularLu& lu,
                           Index row) {
  const Residue p = lu.prime();
  const std::size_t width = digits.width();
  Vector x(matrix.rows());
  x[row] = 1;
  std::vector<Wide> residual(matrix.columns() * width);  // -(x A) / modulus
  digits.subtract_row(row, 1, residual);
  Integer modulus = 1;
  std::vector<Residue> next;
  for (std::size_t step = 1, next_guess = 1;; ++step) {
    std::vector<Residue> target(matrix.columns());
    for (Index j = 0; j < target.size(); ++j) {
      const auto remainder = static_cast<std::int64_t>(residual[j * width] % p);
      target[j] = static_cast<Residue>(remainder < 0 ? remainder + p : remainder);
    }
    if (!lu.solve(std::move(target), next)) return std::nullopt;
    for (Index i = 0; i < matrix.rows(); ++i) {
      if (next[i] == 0) continue;
      fmpz_addmul_ui(x[i].get(), modulus.get(), next[i]);
      digits.subtract_row(i, next[i], residual);
    }
    for (Wide* sum = residual.data(); sum != residual.data() + residual.size(); sum += width) {
      const Wide carry = sum[0] / p;
      *std::copy(sum + 1, sum + width, sum) = 0;
      sum[0] += carry;
    }
    modulus *= p;
    if (step < next_guess) continue;
    next_guess = step + 1 + step / 2;
    std::optional<Vector> guess = reconstruct(x, modulus);
    if (guess && !is_zero((*guess)[row]) && is_relation(*guess, matrix)) return guess;
  }
}

}  // namespace

bool relations_lift(const IntegerMatrix& matrix, const ModularLu& lu) {
  const Digits digits(matrix, lu.prime());
  return std::ranges::all_of(lu.dependent_rows(),
                             [&](Index row) { return lift(matrix, digits, lu, row).has_value(); });
}

std::optional<Vector> lifted_relation(const IntegerMatrix& matrix, const ModularLu& lu, Index row) {
  return lift(matrix, Digits(matrix, lu.prime()), lu, row);
}

}  // namespace tmesh
