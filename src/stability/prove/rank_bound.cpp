// An upper bound on the rank of a part at all coordinates. For any set T of rows, rank A <= (the
// number of other rows) + rank A[T], and the same holds for columns. The relations at a random
// point only propose the sets, so the bound holds whatever that point is. The block that is left is
// eliminated symbolically.
#include "stability/prove/rank_bound.hpp"

#include <algorithm>
#include <set>

#include "algebra/blocks.hpp"
#include "algebra/primes.hpp"
#include "stability/budget.hpp"
#include "stability/domain/chart.hpp"
#include "stability/prove/elimination.hpp"

namespace tmesh::stability {
namespace {

// A value at one point, with the lines on which it may depend. One that depends on some is never
// taken for zero, so the entries that a matrix of these leaves out are zero everywhere.
struct Traced {
  Integer value;
  std::vector<std::pair<Direction, Index>> lines = {};

  Traced& depend_on(const Traced& other) {
    for (const auto& line : other.lines) {
      if (std::ranges::count(lines, line) == 0) lines.push_back(line);
    }
    return *this;
  }
  Traced& operator+=(const Traced& other) {
    value += other.value;
    return depend_on(other);
  }
  Traced& operator*=(const Traced& other) {
    if (is_zero(*this) || is_zero(other)) return *this = {0};
    value *= other.value;
    return depend_on(other);
  }
  friend Traced operator-(const Traced& a, const Traced& b) {
    return &a == &b ? Traced{0} : Traced{a.value - b.value, a.lines}.depend_on(b);
  }
  friend bool is_zero(const Traced& a) { return a.lines.empty() && is_zero(a.value); }
};

using TracedMatrix = SparseMatrix<Traced>;

// Some rows of a matrix, transposed, without the columns that are zero on them.
struct Slab {
  std::vector<std::size_t> rows, columns;
  TracedMatrix transposed;
};

// The rows that occur in some relation at the random point.
Slab related_slab(const TracedMatrix& matrix) {
  IntegerMatrix values(matrix.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, entry] : matrix[i]) values.add(j, entry.value);
    values.end_row();
  }
  const Residue p = default_prime;
  Slab slab;
  TracedMatrix kept(matrix.columns());
  for (const Index i : related_rows(values, {reduced_modulo(values, p), p})) {
    slab.rows.push_back(i);
    for (const auto& [j, entry] : matrix[i]) kept.add(j, entry);
    kept.end_row();
  }
  const TracedMatrix turned = kept.transposed();
  slab.transposed = TracedMatrix(kept.rows());
  for (Index j = 0; j < turned.rows(); ++j) {
    if (turned[j].empty()) continue;
    slab.columns.push_back(j);
    for (const auto& [i, entry] : turned[j]) slab.transposed.add(i, entry);
    slab.transposed.end_row();
  }
  return slab;
}

// The lines on which the block does not depend may be anywhere.
std::size_t block_rank(const fast::Shape& shape, const TracedMatrix& block,
                       const Selection& selection) try {
  ByDirection<std::set<Index>> used{{0}, {0}};
  for (Index i = 0; i < block.rows(); ++i) {
    for (const auto& entry : block[i]) {
      for (const auto& [d, line] : entry.value.lines) used[d].insert(line);
    }
  }
  const AffineChart chart(
      {static_cast<Index>(used.horizontal.size()), static_cast<Index>(used.vertical.size())});
  const ByDirection<std::vector<Polynomial>> variables = chart.coordinates();
  ByDirection<std::vector<Polynomial>> x;
  for (const Direction d : directions) {
    x[d].assign(line_counts(shape)[d], Polynomial(chart.ring()));
    for (std::size_t k = 0; const Index line : used[d]) x[d][line] = variables[d][k++];
  }
  const auto matrix = fast::crossing_conditions(shape, x, chart.ring().constant(1));
  Factors factors(chart);
  factors.set_budget(Budget::terms_for_generic_rank);
  SymbolicMatrix entries;
  for (const std::size_t i : selection.rows) {
    std::vector<Product>& row = entries.emplace_back(selection.columns.size());
    for (const auto& [j, value] : matrix[i]) {
      const auto column = std::ranges::find(selection.columns, j);
      if (column != selection.columns.end())
        row[column - selection.columns.begin()] = factors.factorise(value);
    }
  }
  return eliminate_fully({.rest = std::move(entries)}, factors).rank;
} catch (const TooLarge&) {
  return std::min(selection.rows.size(), selection.columns.size());
}

}  // namespace

std::int64_t rank_bound(const fast::Shape& shape) {
  Random random(1);
  ByDirection<std::vector<Traced>> x;
  for (const Direction d : directions) {
    for (Index k = 0, count = line_counts(shape)[d]; k < count; ++k)
      x[d].push_back({static_cast<long>(random.next() >> 36), {{d, k}}});
  }
  const TracedMatrix matrix = fast::crossing_conditions(shape, x, Traced{1});
  const Slab first = related_slab(matrix);
  const Slab second = related_slab(first.transposed);
  Selection block;
  for (const std::size_t k : second.columns) block.rows.push_back(first.rows[k]);
  for (const std::size_t k : second.rows) block.columns.push_back(first.columns[k]);
  std::size_t rank = std::min(block.rows.size(), block.columns.size());
  if (rank > 0 && rank <= rows::medium) rank = block_rank(shape, second.transposed, block);
  return static_cast<std::int64_t>((matrix.rows() - first.rows.size()) +
                                   (first.columns.size() - second.rows.size()) + rank);
}

}  // namespace tmesh::stability
