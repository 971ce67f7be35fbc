// Lifting is dear, so it is done in each connected block of the rows that relations use. The
// fast engine only needs to know that relations lift; here they are kept.
#include "fast/certificate/relations.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <random>

namespace tmesh::fast::certify {
namespace {

using Vector = std::vector<Integer>;

std::vector<std::vector<Index>> related_blocks(const IntegerMatrix& matrix, Residue p) {
  std::vector<bool> unseen = related_rows(matrix, p);
  const IntegerMatrix users = matrix.transposed();
  std::vector<std::vector<Index>> blocks;
  for (Index start = 0; start < matrix.rows(); ++start) {
    if (!unseen[start]) continue;
    unseen[start] = false;
    std::vector<Index>& block = blocks.emplace_back(1, start);
    for (std::size_t k = 0; k < block.size(); ++k) {
      for (const auto& entry : matrix[block[k]]) {
        for (const auto& user : users[entry.column]) {
          if (unseen[user.column]) block.push_back(user.column);
          unseen[user.column] = false;
        }
      }
    }
    std::ranges::sort(block);
  }
  return blocks;
}

IntegerMatrix block_of(const IntegerMatrix& matrix, const std::vector<Index>& rows) {
  std::vector<Index> columns;
  for (const Index i : rows) {
    for (const auto& entry : matrix[i]) columns.push_back(entry.column);
  }
  std::ranges::sort(columns);
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  IntegerMatrix block(static_cast<Index>(columns.size()));
  for (const Index i : rows) {
    for (const auto& [j, value] : matrix[i]) {
      block.add(static_cast<Index>(std::ranges::lower_bound(columns, j) - columns.begin()), value);
    }
    block.end_row();
  }
  return block;
}

// Turns x into a guess at an integer vector that is proportional to it modulo `modulus`.
bool clear_denominators(Vector& x, const Integer& modulus) {
  const auto half = fmpz_bits(modulus.get()) / 2;
  Integer common = 1;
  Integer scaled;
  Integer numerator;
  Integer denominator;
  for (const Integer& value : x) {
    fmpz_mul(scaled.get(), value.get(), common.get());
    fmpz_smod(scaled.get(), scaled.get(), modulus.get());
    if (fmpz_bits(scaled.get()) <= half) continue;
    fmpz_mod(scaled.get(), scaled.get(), modulus.get());
    if (!_fmpq_reconstruct_fmpz(numerator.get(), denominator.get(), scaled.get(), modulus.get())) {
      return false;
    }
    common *= denominator;
    if (fmpz_bits(common.get()) > half) return false;
  }
  for (Integer& value : x) {
    value *= common;
    fmpz_smod(value.get(), value.get(), modulus.get());
  }
  return true;
}

bool is_relation(const Vector& x, const IntegerMatrix& matrix) {
  Vector sums(matrix.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, value] : matrix[i]) fmpz_addmul(sums[j].get(), x[i].get(), value.get());
  }
  return std::ranges::all_of(sums, [](const Integer& sum) { return is_zero(sum); });
}

// Dixon's method. The relation is zero on the other dependent rows.
std::optional<Vector> lift(const IntegerMatrix& matrix, const ModularLu& lu, Index row) {
  const Residue p = lu.prime();
  Vector x(matrix.rows());
  Vector residual(matrix.columns());  // -(x A) / modulus
  Integer modulus = 1;
  const auto add = [&](Index i, Residue digit) {
    fmpz_addmul_ui(x[i].get(), modulus.get(), digit);
    for (const auto& [j, value] : matrix[i]) fmpz_submul_ui(residual[j].get(), value.get(), digit);
  };
  add(row, 1);
  std::vector<Residue> digits;
  for (std::size_t step = 1, next_guess = 1;; ++step) {
    std::vector<Residue> target;
    for (const Integer& r : residual) target.push_back(fmpz_fdiv_ui(r.get(), p));
    if (!lu.solve(std::move(target), digits)) return std::nullopt;
    for (Index i = 0; i < matrix.rows(); ++i) {
      if (digits[i] != 0) add(i, digits[i]);
    }
    for (Integer& r : residual) fmpz_divexact_ui(r.get(), r.get(), p);
    modulus *= p;
    if (step < next_guess) continue;
    next_guess = step + 1 + step / 2;
    Vector guess = x;
    if (clear_denominators(guess, modulus) && fmpz_fdiv_ui(guess[row].get(), p) != 0 &&
        is_relation(guess, matrix)) {
      return guess;
    }
  }
}

}  // namespace

std::vector<bool> related_rows(const IntegerMatrix& matrix, Residue p) {
  std::minstd_rand random(p);
  std::vector<Residue> x(matrix.rows());
  for (Residue& value : x) value = static_cast<Residue>(1 + random() % (p - 1));
  ModularLu(reduced_modulo(matrix, p), p).complete_relation(x);
  return {x.begin(), x.end()};
}

std::optional<IntegerMatrix> exact_relations(const IntegerMatrix& matrix, Residue p) {
  IntegerMatrix relations(matrix.rows());
  for (const std::vector<Index>& rows : related_blocks(matrix, p)) {
    const IntegerMatrix block = block_of(matrix, rows);
    const ModularLu lu(reduced_modulo(block, p), p);
    for (const Index row : lu.dependent_rows()) {
      std::optional<Vector> x = lift(block, lu, row);
      if (!x) return std::nullopt;
      for (Index k = 0; k < rows.size(); ++k) {
        if (!is_zero((*x)[k])) relations.add(rows[k], std::move((*x)[k]));
      }
      relations.end_row();
    }
  }
  return relations;
}

}  // namespace tmesh::fast::certify
