// Helpers that make and round points, and the search along one line. With one line free the minors
// are polynomials in one variable, and the rank drops only at their common roots. So each drop on
// that line is a root of any two random combinations of minors.
#include "stability/search/points.hpp"

#include <algorithm>
#include <stdexcept>

#include "algebra/denominators.hpp"
#include "fast/compact_matrix.hpp"

namespace tmesh::stability {
namespace {

using UnivariateMatrix = std::vector<std::vector<Univariate>>;

// Adds a random multiple of each surplus row to each of the others. By the Cauchy-Binet formula a
// minor of the result is a random combination of the minors of the matrix.
UnivariateMatrix folded(UnivariateMatrix matrix, std::size_t rows, Random& random) {
  for (; matrix.size() > rows; matrix.pop_back()) {
    for (std::size_t i = 0; i < rows; ++i) {
      const Univariate factor = Rational(random.between(1, 999));
      for (std::size_t j = 0; j < matrix[i].size(); ++j) matrix[i][j] += factor * matrix.back()[j];
    }
  }
  return matrix;
}

Univariate random_minor(const UnivariateMatrix& matrix, std::size_t size, Random& random) {
  const UnivariateMatrix wide = folded(matrix, size, random);
  UnivariateMatrix tall(wide.front().size());
  for (const std::vector<Univariate>& row : wide) {
    for (std::size_t j = 0; j < row.size(); ++j) tall[j].push_back(row[j]);
  }
  return determinant(folded(std::move(tall), size, random));
}

}  // namespace

Coordinates random_realization(ByDirection<Index> lines, int spread, Random& random) {
  Coordinates x;
  for (const Direction d : directions) {
    x[d].emplace_back(0);
    while (x[d].size() < lines[d]) {
      x[d].emplace_back(x[d].back() + random_gap(spread, random).to_mpz());
    }
  }
  return x;
}

Coordinates rounded(const Coordinates& x, int bits) {
  Coordinates result;
  for (const Direction d : directions) {
    const Rational least = least_gap({x[d], {}});
    result[d].emplace_back(0);
    for (std::size_t k = 1; k < x[d].size(); ++k) {
      const Rational gap = ((x[d][k] - x[d][k - 1]) << (bits - 1)) / least + Rational(1, 2);
      result[d].emplace_back(result[d].back() + mpz_class(gap));
    }
  }
  return result;
}

Rational least_gap(const Coordinates& x) {
  Rational least = x.horizontal.back() - x.horizontal.front();
  for (const Direction d : directions) {
    for (std::size_t k = 1; k < x[d].size(); ++k)
      least = std::min<Rational>(least, x[d][k] - x[d][k - 1]);
  }
  return least;
}

Rational power_of_ten_below(const Rational& x) {
  if (x <= 0) throw std::logic_error("no power of ten is below zero");
  Rational power = 1;
  while (power > x) power /= 10;
  while (10 * power <= x) power *= 10;
  return power;
}

Rational distance_between(const Coordinates& a, const Coordinates& b) {
  Rational distance = 0;
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < a[d].size(); ++k)
      distance = std::max<Rational>(distance, abs(a[d][k] - b[d][k]));
  }
  return distance;
}

std::vector<Point> drops_on_line(const fast::Shape& shape, const Coordinates& base, Direction along,
                                 Index line, std::int64_t rank, Random& random) {
  // The determinants need integer coefficients, and each axis may be scaled.
  Point point = Point::of(base);
  point.x[along][line] = Univariate::variable();
  ByDirection<std::vector<Univariate>> scaled = point.x;
  for (const Direction d : directions) {
    const Univariate scale = Rational(common_denominator(base[d]));
    for (Univariate& x : scaled[d]) x *= scale;
  }
  const UnivariateMatrix matrix = fast::crossing_conditions(shape, scaled, Univariate(1)).dense({});
  Univariate common = random_minor(matrix, rank, random);
  if (shape.rows() != rank || shape.columns() != rank) {
    common = gcd(common, random_minor(matrix, rank, random));
  }
  if (is_zero(common)) return {Point::of(base)};

  const std::vector<Rational>& axis = base[along];
  const Rational far = 1000 * (axis.back() - axis.front());
  const Interval room{line == 0 ? axis.front() - far : axis[line - 1],
                      line + 1 == axis.size() ? axis.back() + far : axis[line + 1]};
  std::vector<Point> found;
  for (Root& root : real_roots(common, room)) {
    point.field = std::move(root.field);
    point.x[along][line] = std::move(root.value);
    found.push_back(point);
  }
  return found;
}

// The cone is convex and p is homogeneous, so the ends can be doubled in place of halving their
// sum.
ChartPoint bisect(const Polynomial& p, ChartPoint negative, ChartPoint non_negative) {
  constexpr int steps = 80;
  for (int step = 0; step < steps; ++step) {
    ChartPoint middle = negative;
    for (std::size_t v = 0; v < middle.size(); ++v) {
      middle[v] += non_negative[v];
      negative[v] *= 2;
      non_negative[v] *= 2;
    }
    (p(middle) < 0 ? negative : non_negative) = middle;
  }
  return non_negative;
}

}  // namespace tmesh::stability
