#include "stability/witnesses.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mesh/generators/generate.hpp"
#include "mesh/segments.hpp"
#include "stability/part_study.hpp"

namespace tmesh::stability {
namespace {

bool is_irrational(const Univariate& x) { return x.degree() > 0; }

// The affine image in which the rational coordinates are coprime integers.
std::vector<Univariate> integral(std::vector<Univariate> x) {
  const auto origin = std::ranges::find_if_not(x, is_irrational);
  const Univariate shift = origin == x.end() ? Univariate() : *origin;
  mpz_class multiple = 1;
  mpz_class divisor = 0;
  for (Univariate& value : x) {
    value = value - shift;
    if (is_irrational(value)) continue;
    multiple = lcm(multiple, value(0).get_den());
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

Witness rational_witness(Coordinates coordinates, const fast::DimensionFormula& formula) {
  const std::int64_t dimension = formula.dimension(coordinates, {.use_threads = false});
  return {std::move(coordinates), dimension};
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

Point restricted(const Point& point, const fast::CorePart& part) {
  Point result;
  for (const Direction d : directions) {
    for (const Index line : part.lines[d]) result.x[d].push_back(point.x[d][line]);
    if (std::ranges::any_of(result.x[d], is_irrational)) result.field = point.field;
  }
  return result;
}

}  // namespace

Point embedded(const Point& of_part, const fast::CorePart& part, const Mesh& mesh) {
  Point point{of_part.field, {}};
  for (const Direction d : directions) {
    point.x[d] =
        embedded_axis(point.field, of_part.x[d], part.lines[d], mesh.coordinates()[d].size());
  }
  if (!point.is_increasing()) throw std::logic_error("a witness left the structural class");
  return with_plain_generator(std::move(point));
}

Witness witness_at(const Point& point, const fast::DimensionFormula& formula) {
  if (point.field.is_rational()) return rational_witness(point.rational(), formula);

  const NumberField& field = point.field;
  Witness witness{{},
                  formula.constant + formula.reduction.deletion.settled_h0,
                  Confirmation::number_field,
                  Irrational{field.minimal_polynomial().to_string("a"),
                             field.interval().low.get_str(),
                             field.interval().high.get_str(),
                             {}}};
  for (const fast::CorePart& part : formula.reduction.parts) {
    witness.dimension += corank(part.shape, restricted(point, part));
  }
  const Rational decimals(1'000'000'000'000'000'000);
  for (const Direction d : directions) {
    for (Index k = 0; k < point.x[d].size(); ++k) {
      const Univariate& value = point.x[d][k];
      witness.coordinates[d].emplace_back(field.floor(value * decimals) / decimals);
      if (!is_irrational(value)) continue;
      witness.irrational->coordinates.push_back(
          fmt::format("{} = {}", line_name(d, k), value.to_string("a")));
    }
  }
  return witness;
}

std::optional<Witness> generic_witness(const Witness& special, const fast::CorePart& part,
                                       const fast::DimensionFormula& formula,
                                       std::int64_t dimension) {
  Coordinates base = special.coordinates;
  for (const Direction d : directions) {
    for (Rational& value : base[d]) value = mpz_class(value);
  }
  std::vector<Coordinates> candidates;
  if (special.irrational) candidates.push_back(base);
  // One part's worth of moves cannot undo the drops of many other parts.
  constexpr std::size_t few_parts = 8;
  for (const bool with_later_lines : {false, true}) {
    for (const Direction d : directions) {
      if (formula.reduction.parts.size() > few_parts || part.lines[d].size() > 4 * few_parts) break;
      for (auto line = part.lines[d].rbegin(); line != part.lines[d].rend(); ++line) {
        Coordinates moved = base;
        std::vector<Rational>& axis = moved[d];
        for (Index k = *line; k < (with_later_lines ? axis.size() : *line + 1); ++k) ++axis[k];
        if (std::ranges::adjacent_find(axis) == axis.end()) candidates.push_back(std::move(moved));
      }
    }
  }
  Random random(1);
  for (const int widest : {2, 3, 5, 10, 30, 100, 1000, 10'000, 1'000'000, 1'000'000'000}) {
    candidates.push_back({random_axis(base.horizontal.size(), widest, random),
                          random_axis(base.vertical.size(), widest, random)});
  }
  for (Coordinates& coordinates : candidates) {
    Witness witness = rational_witness(std::move(coordinates), formula);
    if (witness.dimension <= dimension) return witness;
  }
  return std::nullopt;
}

std::optional<Mesh> moved_to_drop(const Mesh& mesh) {
  constexpr std::int64_t most_rows = 40;
  for (const fast::CorePart& part : fast::Reduction(mesh).parts) {
    if (part.shape.rows() > most_rows) continue;
    PartStudy study(part.shape);
    study.sample(4);
    if (study.verdict() == Verdict::unknown) study.search_branches(5);
    for (auto drop = std::next(study.points().begin()); drop != study.points().end(); ++drop) {
      if (!drop->second.field.is_rational()) continue;
      return mesh.with_coordinates(embedded(drop->second, part, mesh).rational());
    }
  }
  return std::nullopt;
}

}  // namespace tmesh::stability
