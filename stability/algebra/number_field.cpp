#include "stability/algebra/number_field.hpp"

#include <flint/fmpq_mat.h>

#include <algorithm>

#include "fast/compact_matrix.hpp"
#include "fast/correction.hpp"
#include "fast/flint_support.hpp"

namespace tmesh::stability {
namespace {

// Bareiss' elimination over Q[a] itself, whose entries are minors and stay small. Only the choice
// of a pivot asks whether an entry is zero in the field.
std::int64_t rank(std::vector<std::vector<Univariate>> rows, const NumberField& field) {
  std::int64_t pivots = 0;
  Univariate previous = Rational(1);
  for (std::size_t j = 0; !rows.empty() && j < rows.front().size(); ++j) {
    const auto found = std::ranges::find_if(
        rows, [&](const auto& row) { return !is_zero(field.reduced(row[j])); });
    if (found == rows.end()) continue;
    const std::vector<Univariate> pivot = std::move(*found);
    rows.erase(found);
    for (std::vector<Univariate>& row : rows) {
      for (std::size_t k = j + 1; k < row.size(); ++k) {
        row[k] = (row[k] * pivot[j] - row[j] * pivot[k]) / previous;
      }
    }
    previous = pivot[j];
    ++pivots;
  }
  return pivots;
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

NumberField NumberField::generated_by(const Univariate& x) const {
  const long n = degree();
  auto times_x =
      fast::scoped<fmpq_mat_struct>([&](auto* m) { fmpq_mat_init(m, n, n); }, fmpq_mat_clear);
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
  return shape.rows() - rank(matrix.dense(Univariate()), point.field);
}

}  // namespace tmesh::stability
