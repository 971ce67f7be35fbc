// Proves that the rank of a part cannot drop in a bounded region.
//
// Let A(u) be `rank` columns of the matrix, as each line's variable runs from -1 to 1, and R any
// constant matrix. If |R A(u) - 1| <= B in each entry, and Bv < v for a positive vector v, then
// R A(u) - 1 is a contraction in the norm that v weights. So the columns are independent.
//
// The columns and R, a least-squares inverse of A(0), are only proposed. A(u) is sparse, and each
// entry is taken exactly as a linear function and a bound on the rest.
#include "stability/prove/matrix_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>
#include <numeric>

#include "stability/search/left_inverse.hpp"
#include "support/floating_point.hpp"

namespace tmesh::stability {
namespace {

Integer magnitude(const Integer& a) { return a < 0 ? Integer() - a : a; }

// Within `rest` of the sum of the terms, each of which is a constant or a multiple of a variable.
struct Linear {
  static constexpr int constant = -1;

  std::map<int, Integer> terms;
  Integer rest = 0;

  Integer centre() const { return terms.contains(constant) ? terms.at(constant) : 0; }
  Integer spread() const {
    Integer sum = rest;
    for (const auto& [variable, factor] : terms)
      sum += variable == constant ? 0 : magnitude(factor);
    return sum;
  }

  Linear& add(const Linear& other, const Integer& times) {
    for (auto [variable, factor] : other.terms) {
      if (is_zero(terms[variable] += factor *= times)) terms.erase(variable);
    }
    rest += magnitude(times) *= other.rest;
    return *this;
  }
  Linear& operator+=(const Linear& other) { return add(other, 1); }
  friend Linear operator-(Linear a, const Linear& b) { return a.add(b, -1); }

  // With centres c and d, a b = a d + c (b - d) + (a - c) (b - d).
  Linear& operator*=(const Linear& other) {
    Linear moving = other;
    moving.terms.erase(constant);
    Linear product{{}, spread() *= other.spread()};
    return *this = std::move(product.add(*this, other.centre()).add(moving, centre()));
  }
  friend bool is_zero(const Linear& a) { return a.terms.empty() && is_zero(a.rest); }
};

// The lines are at twice their scaled places, so that centres and radii are integers.
SparseMatrix<Linear> matrix_on(const Box& box, const fast::Shape& shape) {
  const Linear one{{{Linear::constant, 1}}};
  ByDirection<std::vector<Linear>> x;
  int variable = 0;
  for (const Direction d : directions) {
    for (auto [low, high] : box.scaled_ranges(d)) {
      const Linear moves{{{variable++, 1}}};
      x[d].push_back(Linear().add(moves, high - low).add(one, low).add(one, high));
    }
  }
  return fast::crossing_conditions(shape, x, one);
}

// One column of A(u), in doubles. Its rows are the constant term, the other terms and the rest.
struct Column {
  SparseMatrix<double> terms;
  std::vector<std::pair<Index, double>> rest;
};

// Rows and columns are scaled by powers of two, so that no entry is above 1. The rest takes in the
// error of conversion, of underflow, and of summing the terms' products with a row of R.
std::vector<Column> in_doubles(const SparseMatrix<Linear>& transposed) {
  const auto size = [](const Linear& entry) { return magnitude(entry.centre()) += entry.spread(); };
  const auto bits = [&](const Linear& a) { return static_cast<long>(fmpz_bits(size(a).get())); };
  std::vector<long> column_shift(transposed.rows());
  std::vector<long> row_shift(transposed.columns(), LONG_MIN);
  for (Index j = 0; j < transposed.rows(); ++j) {
    for (const auto& [i, a] : transposed[j]) column_shift[j] = std::max(column_shift[j], bits(a));
    for (const auto& [i, a] : transposed[j])
      row_shift[i] = std::max(row_shift[i], bits(a) - column_shift[j]);
  }
  std::vector<Column> columns(transposed.rows());
  for (Index j = 0; j < transposed.rows(); ++j) {
    const double rounding = static_cast<double>(transposed[j].size() + 4) * 0x1p-52;
    std::map<int, std::vector<std::pair<Index, double>>> terms{{Linear::constant, {}}};
    for (const auto& [i, entry] : transposed[j]) {
      const auto scaled = [&, shift = column_shift[j] + row_shift[i]](const Integer& a) {
        long exponent = 0;
        const double mantissa = fmpz_get_d_2exp(&exponent, a.get());
        return std::scalbln(mantissa, exponent - shift);
      };
      for (const auto& [variable, a] : entry.terms) terms[variable].emplace_back(i, scaled(a));
      columns[j].rest.emplace_back(i, scaled(entry.rest) + rounding * scaled(size(entry)) + 1e-200);
    }
    for (const auto& [variable, entries] : terms) {
      for (const auto& [i, value] : entries) columns[j].terms.add(i, value);
      columns[j].terms.end_row();
    }
  }
  return columns;
}

// An entry of B, from a row of R and a column of A(u).
double deviation(const std::vector<double>& r, const Column& column, bool on_diagonal) {
  double bound = 0;
  for (const auto& [i, rest] : column.rest) bound += std::abs(r[i]) * rest;
  for (Index k = 0; k < column.terms.rows(); ++k) {
    double sum = 0;
    for (const auto& [i, value] : column.terms[k]) sum += r[i] * value;
    bound += std::abs(k == 0 && on_diagonal ? sum - 1 : sum);
  }
  return bound;
}

// Looks for a positive v with Bv < 0.99 v. No term is negative, so all rounding errors together are
// far below the 1% to spare. So is underflow, since v stays at least 1. A NaN fails the test.
bool contracts(const std::vector<std::vector<float>>& B) {
  constexpr int most_steps = 100;
  std::vector<double> v(B.size(), 1);
  for (int step = 0; step < most_steps; ++step) {
    std::vector<double> next;
    bool shrinks = true;
    for (std::size_t i = 0; i < B.size(); ++i) {
      const double image = std::inner_product(B[i].begin(), B[i].end(), v.begin(), 0.0);
      if (!(image < 1e20)) return false;
      shrinks &= image < 0.99 * v[i];
      next.push_back(1 + image / 0.98);
    }
    if (shrinks) return true;
    v = std::move(next);
  }
  return false;
}

bool has_independent_columns(const fast::Shape& shape, const Box& box, std::size_t rank) {
  const std::vector<Column> columns = in_doubles(matrix_on(box, shape).transposed());
  SparseMatrix<double> centres(static_cast<Index>(shape.columns()));
  for (const Column& column : columns) {
    for (const auto& [i, value] : column.terms[0]) centres.add(i, value);
    centres.end_row();
  }
  const LeftInverse R(centres, rank);
  if (R.columns().size() != rank) return false;
  std::vector<std::vector<float>> B(rank);
  for (std::size_t i = 0; i < rank; ++i) {
    const std::vector<double> r = R.row(i);
    B[i].reserve(rank);
    for (std::size_t j = 0; j < rank; ++j) {
      const double entry = deviation(r, columns[R.columns()[j]], i == j);
      if (!(entry < (i == j ? 1 : 1e20))) return false;
      B[i].push_back(static_cast<float>(entry));
    }
  }
  return contracts(B);
}

}  // namespace

bool keeps_rank(const fast::Shape& shape, const Box& box, std::int64_t rank, int halvings) {
  const DefaultFloatingPoint environment;
  if (!box.is_bounded()) return false;
  for (std::deque<Box> open{box}; !open.empty(); open.pop_front()) {
    if (has_independent_columns(shape, open.front(), rank)) continue;
    if (halvings-- == 0 || box.is_a_point()) return false;
    std::ranges::move(open.front().halves(), std::back_inserter(open));
  }
  return true;
}

}  // namespace tmesh::stability
