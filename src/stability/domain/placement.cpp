// Extends coordinates for the lines of one part to all lines of the mesh. The part's rank depends
// on its own lines only, and an affine map of an axis keeps it. So the other lines may go anywhere
// that keeps their order.
#include "stability/domain/placement.hpp"

#include <algorithm>
#include <stdexcept>

#include "algebra/denominators.hpp"
#include "stability/search/points.hpp"

namespace tmesh::stability {
namespace {

// The affine image in which the rational coordinates are coprime integers.
std::vector<Univariate> integral(std::vector<Univariate> x) {
  const auto origin = std::ranges::find_if_not(x, is_irrational);
  const Univariate shift = origin == x.end() ? Univariate() : *origin;
  mpz_class multiple = 1;
  mpz_class divisor = 0;
  for (Univariate& value : x) {
    value = value - shift;
    if (is_irrational(value)) continue;
    take_denominator(multiple, value(0));
    divisor = gcd(divisor, value(0).get_num());
  }
  for (Univariate& value : x) {
    value *= Rational(Rational(multiple) / std::max(divisor, mpz_class(1)));
  }
  return x;
}

std::vector<Univariate> embedded_axis(const NumberField& field, std::vector<Univariate> x,
                                      const std::vector<Index>& lines, std::size_t count) {
  x = integral(std::move(x));
  mpz_class scale = 1;
  for (std::size_t k = 1; k < x.size(); ++k) {
    const Univariate needed = Rational(lines[k] - lines[k - 1]);
    scale = std::max<mpz_class>(scale, -field.floor(field.quotient(needed, x[k - 1] - x[k])));
  }
  for (Univariate& value : x) value *= Rational(scale);
  const Univariate shift = Rational(lines.front() - field.floor(x.front()));

  // A line between two of the part's takes the next integer.
  std::vector<Univariate> axis;
  mpz_class next = 0;
  for (std::size_t k = 0; axis.size() < count; ++next) {
    if (k < lines.size() && lines[k] == axis.size()) {
      axis.push_back(x[k++] + shift);
      next = field.floor(axis.back());
    } else {
      axis.emplace_back(Rational(next));
    }
  }
  return axis;
}

// Where one coordinate is irrational, it serves as the generator of the field.
Point with_plain_generator(Point point) {
  std::vector<Univariate*> irrational;
  for (const Direction d : directions) {
    for (Univariate& value : point.x[d]) {
      if (is_irrational(value)) irrational.push_back(&value);
    }
  }
  if (irrational.size() != 1) return point;
  point.field = point.field.generated_by(*irrational.front());
  *irrational.front() = Univariate::variable();
  return point;
}

// Gives round values to the lines that one of the part's has passed. `sense` is the way it pushes.
// They end before the next line that stays, and within the region.
bool push_on(const NumberField& field, std::vector<Univariate>& axis, Index pusher, int sense,
             const std::vector<bool>& is_settled, const std::vector<Rational>& given,
             const std::optional<Rational>& within) {
  const auto beyond = [&](const Univariate& a, const Univariate& b) {
    return sense * field.sign(a - b) > 0;
  };
  Index wall = pusher + sense;
  while (wall < axis.size() && !is_settled[wall]) wall += sense;
  Index end = pusher + sense;
  while (end != wall && !beyond(axis[end], axis[pusher])) end += sense;
  const int count = sense * static_cast<int>(end - pusher) - 1;
  if (count == 0) return true;
  Univariate limit = end < axis.size()
                         ? axis[end]
                         : axis[pusher] + Rational(sense * (given.back() - given.front()) / 100);
  if (wall < axis.size() && beyond(limit, axis[wall])) limit = axis[wall];
  const Univariate farthest = Rational(given[pusher + sense] + sense * within.value_or(0));
  if (within && beyond(limit, farthest)) limit = farthest;
  if (!beyond(limit, axis[pusher])) return false;
  const Rational unit =
      sense * power_of_ten_below(abs(field.approximate(limit - axis[pusher])) / (count + 3));
  const mpz_class start = field.floor(axis[pusher] * Rational(1 / unit));
  for (int k = 1; k <= count; ++k) axis[pusher + sense * k] = Rational(unit * (start + k));
  return true;
}

bool is_within(const Point& point, const Coordinates& given, const Region& region) {
  for (const Direction d : directions) {
    for (std::size_t k = 0; region.within && k < given[d].size(); ++k) {
      const Univariate move = point.x[d][k] - given[d][k];
      if (point.field.sign(move - *region.within) > 0 ||
          point.field.sign(move + *region.within) < 0)
        return false;
    }
  }
  return true;
}

}  // namespace

Point embedded(const Point& of_part, const fast::CorePart& part, ByDirection<Index> counts) {
  Point point{of_part.field, {}};
  for (const Direction d : directions) {
    point.x[d] = embedded_axis(point.field, of_part.x[d], part.lines[d], counts[d]);
  }
  if (!point.is_increasing()) throw std::logic_error("a witness left the structural class");
  return with_plain_generator(std::move(point));
}

Point embedded(const Point& of_part, const fast::CorePart& part, const Mesh& mesh) {
  return embedded(of_part, part,
                  {static_cast<Index>(mesh.s().size()), static_cast<Index>(mesh.t().size())});
}

Point with_given_ends(Point of_part, const fast::CorePart& part, const Mesh& mesh) {
  const Coordinates given = part.coordinates(mesh.coordinates());
  for (const Direction d : directions) {
    const Univariate first = of_part.x[d].front();
    const Univariate scale = of_part.field.quotient(Rational(given[d].back() - given[d].front()),
                                                    of_part.x[d].back() - first);
    for (Univariate& x : of_part.x[d])
      x = of_part.field.reduced((x - first) * scale + given[d].front());
  }
  return of_part;
}

std::optional<Point> placed(const Point& of_part, const fast::CorePart& part, const Mesh& mesh,
                            const Region& region) {
  Point point = Point::of(mesh.coordinates());
  point.field = of_part.field;
  for (const Direction d : directions) {
    std::vector<bool> is_settled(point.x[d].size());
    for (const Index line : region.fixed[d]) is_settled[line] = true;
    for (std::size_t k = 0; k < part.lines[d].size(); ++k) {
      point.x[d][part.lines[d][k]] = of_part.x[d][k];
      is_settled[part.lines[d][k]] = true;
    }
    for (const Index line : part.lines[d]) {
      const int sense = point.field.sign(point.x[d][line] - mesh.coordinates()[d][line]);
      if (sense != 0 && !push_on(point.field, point.x[d], line, sense, is_settled,
                                 mesh.coordinates()[d], region.within)) {
        return std::nullopt;
      }
    }
  }
  if (!point.is_increasing() || !is_within(point, mesh.coordinates(), region)) return std::nullopt;
  return with_plain_generator(std::move(point));
}

}  // namespace tmesh::stability
