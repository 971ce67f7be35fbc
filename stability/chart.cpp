#include "stability/chart.hpp"

#include "fast/compact_matrix.hpp"

namespace tmesh::stability {

ByDirection<Index> line_counts(const fast::Shape& shape) {
  ByDirection<Index> counts;
  for (const fast::Shape::Bundle& bundle : shape.bundles) {
    Index& count = counts[bundle.direction];
    count = std::max(count, shape.vertices[bundle.end_vertex - 1].at + 1);
  }
  return counts;
}

Integer random_gap(int spread, Random& random) {
  Integer gap = random.between(1, 4);
  fmpz_mul_2exp(gap.get(), gap.get(), random.between(0, spread));
  return gap;
}

// FLINT wants a variable even where each axis has two lines only.
Chart::Chart(const fast::Shape& shape)
    : lines_(line_counts(shape)), ring_(std::max<std::size_t>(1, variables())) {}

std::size_t Chart::variable(Direction d, Index line) const {
  return (d == Direction::horizontal ? 0 : lines_.horizontal - 2) + line - 1;
}

std::pair<Direction, Index> Chart::line_of(std::size_t variable) const {
  const auto line = static_cast<Index>(variable + 1);
  if (line + 1 < lines_.horizontal) return {Direction::horizontal, line};
  return {Direction::vertical, line + 2 - lines_.horizontal};
}

ByDirection<std::vector<Polynomial>> Chart::coordinates() const {
  ByDirection<std::vector<Polynomial>> x;
  for (const Direction d : directions) {
    x[d].assign(lines_[d], Polynomial(ring_));
    for (Index k = 1; k + 1 < lines_[d]; ++k) x[d][k] = ring_.variable(variable(d, k));
  }
  return x;
}

fast::IntegerCoordinates Chart::coordinates(const ChartPoint& point) const {
  fast::IntegerCoordinates x;
  for (const Direction d : directions) {
    x[d].resize(lines_[d]);
    for (Index k = 1; k + 1 < lines_[d]; ++k) x[d][k] = point[variable(d, k)];
  }
  return x;
}

fast::SparseMatrix<Polynomial> Chart::matrix(const fast::Shape& shape) const {
  return fast::crossing_conditions(shape, coordinates(), ring_.constant(1),
                                   fast::LastLine::at_infinity);
}

std::vector<Polynomial> Chart::differences() const {
  const ByDirection<std::vector<Polynomial>> x = coordinates();
  std::vector<Polynomial> all;
  for (const Direction d : directions) {
    for (Index j = 1; j + 1 < lines_[d]; ++j) {
      for (Index i = 0; i < j; ++i) all.push_back(x[d][j] - x[d][i]);
    }
  }
  return all;
}

Polynomial Chart::in_gaps(Polynomial p) const {
  for (std::size_t v = variables(); v-- > 0;) {
    if (line_of(v).second > 1) p = p.with_variable(v, ring_.variable(v) + ring_.variable(v - 1));
  }
  return p;
}

ChartPoint Chart::from_gaps(std::vector<Integer> gaps) const {
  for (std::size_t v = 0; v < variables(); ++v) {
    if (line_of(v).second > 1) gaps[v] += gaps[v - 1];
  }
  return gaps;
}

ChartPoint Chart::random_point(int spread, Random& random) const {
  std::vector<Integer> gaps(ring_.size());
  for (Integer& gap : gaps) gap = random_gap(spread, random);
  return from_gaps(std::move(gaps));
}

Chart::Image Chart::image(const Coordinates& x) const {
  Image image{ChartPoint(ring_.size()), {1, 1}};
  for (const Direction d : directions) {
    std::vector<Rational> y(lines_[d] - 1);
    for (Index k = 1; k < y.size(); ++k) {
      y[k] = (x[d][k] - x[d].front()) / (x[d].back() - x[d][k]);
      image.scale[d] = lcm(image.scale[d], y[k].get_den());
    }
    for (Index k = 1; k < y.size(); ++k) {
      image.point[variable(d, k)] = Integer(mpz_class(y[k] * image.scale[d]));
    }
  }
  return image;
}

Coordinates Chart::preimage(const ChartPoint& point) const {
  const fast::IntegerCoordinates y = coordinates(point);
  Coordinates x;
  for (const Direction d : directions) {
    const mpz_class centre = std::max(mpz_class(1), y[d][(lines_[d] - 1) / 2].to_mpz());
    for (Index k = 0; k + 1 < lines_[d]; ++k) {
      x[d].emplace_back(Rational(y[d][k].to_mpz()) / (y[d][k].to_mpz() + centre));
    }
    x[d].emplace_back(1);
  }
  return x;
}

}  // namespace tmesh::stability
