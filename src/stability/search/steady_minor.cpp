// Looks for a minor that has one sign at many sample points, by exchanging one row or column at a
// time while no more samples disagree. The result is only a candidate: `by_steady_minor` factors
// it, and proves that its factors have no zero.
#include "stability/search/steady_minor.hpp"

#include <flint/fmpz_mat.h>

#include <algorithm>
#include <numeric>

#include "algebra/flint_support.hpp"
#include "fast/compact_matrix.hpp"

namespace tmesh::stability {
namespace {

using Dense = std::vector<std::vector<Integer>>;

template <class Use>
long with_submatrix(const Dense& matrix, const Selection& selection, Use use) {
  const long rows = std::ssize(selection.rows);
  const long columns = std::ssize(selection.columns);
  auto part =
      scoped<fmpz_mat_struct>([&](auto* m) { fmpz_mat_init(m, rows, columns); }, fmpz_mat_clear);
  for (long i = 0; i < rows; ++i) {
    for (long j = 0; j < columns; ++j) {
      fmpz_set(fmpz_mat_entry(part.get(), i, j),
               matrix[selection.rows[i]][selection.columns[j]].get());
    }
  }
  return use(part.get());
}

long determinant_sign(const Dense& matrix, const Selection& selection) {
  return with_submatrix(matrix, selection, [](const fmpz_mat_struct* part) {
    Integer value;
    fmpz_mat_det(value.get(), part);
    return fmpz_sgn(value.get());
  });
}

std::vector<std::size_t> shuffled_indices(std::size_t count, Random& random) {
  std::vector<std::size_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  random.shuffle(indices);
  return indices;
}

// How many samples disagree with the majority; the count stops once it is past `enough`.
int dissent(const std::vector<Dense>& samples, const Selection& selection, int enough) {
  int not_positive = 0;
  int not_negative = 0;
  for (const Dense& sample : samples) {
    const long sign = determinant_sign(sample, selection);
    if (sign == 0 && &sample == &samples.front()) return enough + 1;
    not_positive += sign <= 0 ? 1 : 0;
    not_negative += sign >= 0 ? 1 : 0;
    if (std::min(not_positive, not_negative) > enough) break;
  }
  return std::min(not_positive, not_negative);
}

// A regular submatrix of the largest size. Rows, and then columns, are taken greedily in a random
// order.
Selection random_basis(const Dense& matrix, Random& random) {
  Selection selection{shuffled_indices(matrix.size(), random),
                      shuffled_indices(matrix.front().size(), random)};
  for (std::vector<std::size_t>* side : {&selection.rows, &selection.columns}) {
    for (const std::size_t k : std::exchange(*side, {})) {
      side->push_back(k);
      if (with_submatrix(matrix, selection, fmpz_mat_rank) < std::ssize(*side)) side->pop_back();
    }
  }
  return selection;
}

}  // namespace

std::optional<Selection> find_steady_minor(const fast::Shape& shape, const Chart& chart,
                                           std::size_t size, int steps, Random& random) {
  constexpr int sample_count = 96;
  std::vector<Dense> samples;
  for (int k = 0; k < sample_count; ++k) {
    const ChartPoint point = chart.random_point(6 + 4 * (k % 3), random);
    samples.push_back(fast::crossing_conditions(shape, chart.coordinates(point), Integer(1),
                                                fast::LastLine::at_infinity)
                          .dense(0));
  }
  Selection current = random_basis(samples.front(), random);
  if (current.rows.size() != size) return std::nullopt;
  int score = dissent(samples, current, sample_count);
  const std::size_t rows = samples.front().size();
  const std::size_t columns = samples.front().front().size();
  for (int step = 0; step < steps && score > 0 && rows + columns > 2 * size; ++step) {
    Selection next = current;
    const bool of_rows = random.below(rows + columns - 2 * size) < rows - size;
    std::vector<std::size_t>& side = of_rows ? next.rows : next.columns;
    std::size_t entering = 0;
    do {
      entering = random.below(of_rows ? rows : columns);
    } while (std::ranges::count(side, entering) > 0);
    side[random.below(size)] = entering;
    if (const int next_score = dissent(samples, next, score); next_score <= score) {
      current = std::move(next);
      score = next_score;
    }
  }
  if (score > 0) return std::nullopt;
  return current;
}

}  // namespace tmesh::stability
