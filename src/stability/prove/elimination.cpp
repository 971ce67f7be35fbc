// Gaussian elimination with rational functions as entries. A pivot whose factors vanish nowhere on
// the domain is valid at every point, so it adds exactly 1 to the rank everywhere. Any other pivot
// is valid at generic points, so it still gives the generic rank. The product of the pivots is a
// minor, already in factors.
#include "stability/prove/elimination.hpp"

#include <algorithm>
#include <tuple>

namespace tmesh::stability {
namespace {

struct Pivot {
  std::size_t fill, terms, row, column;
  friend auto operator<=>(const Pivot&, const Pivot&) = default;
};

// The non-zero entries by Markowitz' rule for little fill-in, with each entry weighed by its terms.
std::vector<Pivot> candidates(const SymbolicMatrix& matrix, const Factors& factors) {
  std::vector<Pivot> all;
  std::vector<std::size_t> in_row(matrix.size());
  std::vector<std::size_t> in_column(matrix.empty() ? 0 : matrix.front().size());
  for (std::size_t i = 0; i < in_row.size(); ++i) {
    for (std::size_t j = 0; j < in_column.size(); ++j) {
      if (is_zero(matrix[i][j])) continue;

      std::size_t terms = 0;
      for (const auto& [id, power] : matrix[i][j].powers) {
        if (power > 0 && !factors.is_difference(id)) terms += factors[id].size();
      }
      in_row[i] += 1 + terms;
      in_column[j] += 1 + terms;
      all.push_back({0, terms, i, j});
    }
  }
  for (Pivot& c : all) {
    c.fill = (in_row[c.row] - 1 - c.terms) * (in_column[c.column] - 1 - c.terms) * (1 + c.terms);
  }
  std::sort(all.begin(), all.end());
  return all;
}

// Perturbs the order of the pivots, and favours those next to the last one. The cofactors of one
// vertex are adjacent, and so are the layers of one line, and entries stay smaller if those are
// taken together.
void shake(std::vector<Pivot>& all, const Pivot& last, Random& random) {
  for (Pivot& c : all) {
    c.fill = (c.fill + 1) * random.between(100, 140);
    if (c.column + 1 >= last.column && c.column <= last.column) c.fill /= 8;
    if (c.row + 2 >= last.row && c.row <= last.row + 1) c.fill /= 8;
  }
  std::sort(all.begin(), all.end());
}

void pivot_on(const Pivot& chosen, Eliminated& state, Factors& factors) {
  std::vector<Product> pivot = take_out(state.rest, chosen.row);
  const Product leading = take_out(pivot, chosen.column);
  for (std::vector<Product>& row : state.rest) {
    Product ratio = take_out(row, chosen.column);
    if (is_zero(ratio)) continue;
    ratio.multiply(leading, -1);
    for (std::size_t j = 0; j < row.size(); ++j) {
      if (!is_zero(pivot[j])) row[j] = factors.subtract(row[j], Product(ratio).multiply(pivot[j]));
    }
  }
  state.pivots.multiply(leading);
  state.order.rows.push_back(chosen.row);
  state.order.columns.push_back(chosen.column);
  ++state.rank;
}

std::vector<std::size_t> marked(const std::vector<char>& indicator) {
  std::vector<std::size_t> indices;
  for (std::size_t k = 0; k < indicator.size(); ++k) {
    if (indicator[k] != 0) indices.push_back(k);
  }
  return indices;
}

void drop_zero_rows_and_columns(SymbolicMatrix& matrix) {
  Selection kept;
  std::set<std::size_t> columns;
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t j = 0; j < matrix[i].size(); ++j) {
      if (is_zero(matrix[i][j])) continue;
      columns.insert(j);
      if (kept.rows.empty() || kept.rows.back() != i) kept.rows.push_back(i);
    }
  }
  kept.columns.assign(columns.begin(), columns.end());
  matrix = submatrix(matrix, kept);
}

}  // namespace

SymbolicMatrix factorised(const SparseMatrix<Polynomial>& matrix, Factors& factors) {
  SymbolicMatrix result(matrix.rows(), std::vector<Product>(matrix.columns()));
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, value] : matrix[i]) result[i][j] = factors.factorise(value);
  }
  return result;
}

Minor Eliminated::minor(const Factors& factors) const {
  Minor result;
  for (const auto& [id, power] : pivots.powers) {
    if (!factors.is_difference(id)) result.insert(id);
  }
  return result;
}

Eliminated eliminate_safely(SymbolicMatrix matrix, Factors& factors, Random* shuffle) {
  Eliminated state{.rest = std::move(matrix)};
  const auto is_safe = [&](const Pivot& c) {
    return std::ranges::all_of(state.rest[c.row][c.column].powers, [&](const auto& factor) {
      return factors.never_zero(factor.first);
    });
  };
  for (Pivot last{};;) {
    std::vector<Pivot> all = candidates(state.rest, factors);
    if (shuffle != nullptr) shake(all, last, *shuffle);
    const auto safe = std::ranges::find_if(all, is_safe);
    if (safe == all.end()) break;
    last = *safe;
    pivot_on(*safe, state, factors);
  }
  drop_zero_rows_and_columns(state.rest);
  return state;
}

Eliminated eliminate_fully(Eliminated state, Factors& factors) {
  for (;;) {
    const std::vector<Pivot> all = candidates(state.rest, factors);
    if (all.empty()) return state;
    pivot_on(all.front(), state, factors);
  }
}

std::size_t rank_along(Eliminated state, FactorId factor, Factors& factors) {
  const auto is_free = [&](const Pivot& c) {
    return !state.rest[c.row][c.column].powers.contains(factor);
  };
  for (;;) {
    const std::vector<Pivot> all = candidates(state.rest, factors);
    const auto pivot = std::ranges::find_if(all, is_free);
    if (pivot == all.end()) return state.rank;
    pivot_on(*pivot, state, factors);
  }
}

Minors minors_through(const Eliminated& safe, std::size_t generic_rank, std::size_t most,
                      Factors& factors) {
  const std::size_t size = generic_rank - safe.rank;
  std::vector<char> rows(safe.rest.size());
  std::vector<char> columns(safe.rest.empty() ? 0 : safe.rest.front().size());
  std::fill_n(rows.begin(), size, 1);
  std::fill_n(columns.begin(), size, 1);
  std::vector<Minor> minors;
  for (std::size_t tried = 0; tried < most; ++tried) {
    const Eliminated full = eliminate_fully(
        {safe.rank, safe.pivots, submatrix(safe.rest, {marked(rows), marked(columns)})}, factors);
    if (full.rank == generic_rank) minors.push_back(full.minor(factors));
    if (!std::prev_permutation(columns.begin(), columns.end()) &&
        !std::prev_permutation(rows.begin(), rows.end())) {
      return {minors, true};
    }
  }
  return {minors, false};
}

}  // namespace tmesh::stability
