// Exact arithmetic in Q(a), where a is given by its minimal polynomial and an isolating interval.
// An element that is not zero is a polynomial that does not vanish at a. So halving the interval
// ends with one on which that polynomial has no root, and that gives its sign. A rank over Q(a) is
// taken as a rank over Q.
#include "stability/polynomials/number_field.hpp"

#include <flint/fmpq_mat.h>

#include <algorithm>
#include <utility>

#include "algebra/denominators.hpp"
#include "algebra/flint_support.hpp"
#include "fast/compact_matrix.hpp"
#include "fast/correction.hpp"

namespace tmesh::stability {
namespace {

// As a matrix over Q: each row once for each power of a, and each entry by its coefficients. That
// multiplies the rank by the degree of the field.
IntegerMatrix over_integers(const SparseMatrix<Univariate>& matrix, const NumberField& field) {
  const auto n = static_cast<Index>(field.degree());
  IntegerMatrix result(matrix.columns() * n);
  for (Index i = 0; i < matrix.rows(); ++i) {
    std::vector<Univariate> row;
    for (const auto& entry : matrix[i]) row.push_back(field.reduced(entry.value));
    for (Index power = 0; power < n; ++power) {
      std::vector<std::pair<Index, Rational>> entries;
      for (std::size_t k = 0; k < row.size(); ++k) {
        for (Index c = 0; std::cmp_less_equal(c, row[k].degree()); ++c)
          entries.emplace_back(matrix[i][k].column * n + c, row[k].coefficient(c));
        row[k] = field.reduced(row[k] * Univariate::variable());
      }
      const mpz_class scale = common_denominator(entries, &std::pair<Index, Rational>::second);
      for (const auto& [j, x] : entries) {
        if (x != 0) result.add(j, Integer(cleared(x, scale)));
      }
      result.end_row();
    }
  }
  return result;
}

}  // namespace

Univariate NumberField::quotient(const Univariate& x, const Univariate& y) const {
  Univariate one;
  Univariate inverse;
  Univariate unused;
  fmpq_poly_xgcd(one.get(), inverse.get(), unused.get(), reduced(y).get(), minimal_.get());
  return reduced(x * inverse);
}

void NumberField::narrow(Interval& interval) const {
  const Rational middle = interval.middle();
  (sgn(minimal_(middle)) == sgn(minimal_(interval.low)) ? interval.low : interval.high) = middle;
}

int NumberField::sign(const Univariate& x) const {
  const Univariate value = reduced(x);
  Interval around = interval_;
  while (value.degree() > 0 && root_bound(value, around) > 0) narrow(around);
  return sgn(value(around.middle()));
}

mpz_class NumberField::floor(const Univariate& x) const {
  const Univariate value = reduced(x);
  for (Interval around = interval_;; narrow(around)) {
    const Rational near = value(around.middle());
    mpz_class guess;
    mpz_fdiv_q(guess.get_mpz_t(), near.get_num_mpz_t(), near.get_den_mpz_t());
    if (value.degree() < 1 || (root_bound(value - Rational(guess), around) == 0 &&
                               root_bound(value - Rational(guess + 1), around) == 0)) {
      return guess;
    }
  }
}

Rational NumberField::approximate(const Univariate& x) const {
  if (reduced(x).degree() < 1) return reduced(x)(0);
  for (Rational scale = 1;; scale <<= 10) {
    const mpz_class near = floor(x * scale);
    if (abs(near) >= 1000) return near / scale;
  }
}

NumberField NumberField::generated_by(const Univariate& x) const {
  const long n = degree();
  auto times_x = scoped<fmpq_mat_struct>([&](auto* m) { fmpq_mat_init(m, n, n); }, fmpq_mat_clear);
  Univariate image = reduced(x);
  for (long i = 0; i < n; ++i, image = reduced(image * Univariate::variable())) {
    for (long j = 0; j < n; ++j) {
      fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(times_x.get(), i, j), image.get(), j);
    }
  }
  Univariate characteristic;
  fmpq_mat_charpoly(characteristic.get(), times_x.get());
  const Univariate minimal = irreducible_factors(characteristic).front();
  for (Rational scale = 1;; scale *= 2) {
    const Rational low = floor(x * scale) / scale;
    const Interval around{low, low + 1 / scale};
    if (root_bound(minimal, around) == 1) return {minimal, around};
  }
}

std::vector<Root> real_roots(const Univariate& p, const Interval& within) {
  std::vector<Root> roots;
  if (p.degree() < 1 || root_bound(p, within) == 0) return roots;
  for (const Univariate& factor : irreducible_factors(p)) {
    if (factor.degree() > 1) {
      for (const Interval& interval : isolate_roots(factor, within)) {
        roots.push_back({{factor, interval}, Univariate::variable()});
      }
    } else if (const Rational root = factor(0) / (factor(0) - factor(1));
               within.low < root && root < within.high) {
      roots.push_back({{}, root});
    }
  }
  return roots;
}

Point Point::of(const Coordinates& coordinates) {
  Point point;
  for (const Direction d : directions) {
    point.x[d].assign(coordinates[d].begin(), coordinates[d].end());
  }
  return point;
}

Coordinates Point::rational() const {
  Coordinates coordinates;
  for (const Direction d : directions) {
    for (const Univariate& value : x[d]) coordinates[d].push_back(value(0));
  }
  return coordinates;
}

bool Point::is_increasing() const {
  for (const Direction d : directions) {
    for (std::size_t k = 1; k < x[d].size(); ++k) {
      if (field.sign(x[d][k] - x[d][k - 1]) <= 0) return false;
    }
  }
  return true;
}

std::int64_t corank(const fast::Shape& shape, const Point& point) {
  if (point.field.is_rational()) return fast::corank(shape, fast::normalized(point.rational()));
  const auto matrix = fast::crossing_conditions(shape, point.x, Univariate(1));
  return shape.rows() - proved_rank(over_integers(matrix, point.field)) / point.field.degree();
}

}  // namespace tmesh::stability
