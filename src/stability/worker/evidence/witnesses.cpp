// Finds realizations of the whole mesh that are easy to read, and takes their exact dimensions. An
// irrational one is computed in its number field, and rounded only for display. A rank is highest
// on a dense set, so from special coordinates almost any small move lowers the dimension.
#include "stability/worker/evidence/witnesses.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mesh/segments.hpp"
#include "stability/domain/placement.hpp"
#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

Witness rational_witness(Coordinates coordinates, const fast::DimensionFormula& formula) {
  const std::int64_t dimension = formula.dimension(coordinates, {.use_threads = false});
  return {std::move(coordinates), dimension};
}

Point restricted(const Point& point, const fast::CorePart& part) {
  Point result;
  for (const Direction d : directions) {
    for (const Index line : part.lines[d]) result.x[d].push_back(point.x[d][line]);
    if (std::ranges::any_of(result.x[d], is_irrational)) result.field = point.field;
  }
  return result;
}

// Eighteen decimals of the least gap, so that rounding keeps the order.
Rational rounding_scale(const Point& point) {
  Rational least = 1;
  for (const Direction d : directions) {
    for (std::size_t k = 1; k < point.x[d].size(); ++k) {
      least = std::min(least, point.field.approximate(point.x[d][k] - point.x[d][k - 1]));
    }
  }
  return Rational("1000000000000000000") / power_of_ten_below(least);
}

// A round step of a line, at most half its gap and within the region.
Rational small_step(const std::vector<Rational>& axis, Index line, int sense,
                    const Region& region) {
  const Index neighbour = line + sense < axis.size() ? line + sense : line - sense;
  const Rational room = abs(axis[neighbour] - axis[line]) * 9 / 20;
  return sense * power_of_ten_below(std::min(room, region.within.value_or(room)));
}

// Moves `count` random lines by round steps, each less than the way to a neighbour.
Coordinates nudged(Coordinates x, int count, Random& random) {
  for (int move = 0; move < count; ++move) {
    std::vector<Rational>& axis = x[directions[random.below(2)]];
    if (axis.size() < 3) continue;
    const std::size_t k = 1 + random.below(axis.size() - 2);
    const Rational room = axis[random.percent(50) ? k + 1 : k - 1] - axis[k];
    const Rational unit = power_of_ten_below(abs(room) / 4);
    axis[k] += unit * mpz_class(room * random.between(1, 15) / 16 / unit);
  }
  return x;
}

}  // namespace

Cost cost_of(const Point& point, const Coordinates& given) {
  Cost cost{!point.field.is_rational(), 0, 0};
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < given[d].size(); ++k) {
      const Univariate move = point.x[d][k] - given[d][k];
      std::get<1>(cost) += is_zero(move) ? 0 : 1;
      std::get<2>(cost) = std::max<Rational>(std::get<2>(cost), abs(point.field.approximate(move)));
    }
  }
  return cost;
}

std::optional<Point> nearby_drop(Study& study, const Coordinates& given) {
  constexpr int tries = 24;
  const auto is_square = [&](const Branch& b) { return b.size() == 1; };
  const bool any_square = std::ranges::any_of(study.leads.confirmed, is_square);
  Random random(1);
  std::optional<std::pair<Cost, Point>> best;
  for (int moves = 0; moves <= 6 && (!best || (std::get<0>(best->first) && moves < 3)); ++moves) {
    std::vector<std::pair<Cost, Point>> found;
    for (const Branch& branch : study.leads.confirmed) {
      if (any_square && !is_square(branch)) continue;
      for (int k = 0; k < (moves == 0 && any_square ? 1 : tries); ++k) {
        for (Point& point : zeros_near(study, branch, nudged(given, moves, random), moves == 0)) {
          found.emplace_back(cost_of(point, given), std::move(point));
        }
      }
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
    for (std::size_t k = 0; k < std::min<std::size_t>(found.size(), 3); ++k) {
      if (best && best->first <= found[k].first) break;
      if (corank(study.shape(), found[k].second) > study.least_corank()) best = found[k];
    }
  }
  return best ? std::optional(best->second) : std::nullopt;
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
  const Rational decimals = rounding_scale(point);
  for (const Direction d : directions) {
    for (Index k = 0; k < point.x[d].size(); ++k) {
      const Univariate& value = point.x[d][k];
      witness.coordinates[d].push_back(
          is_irrational(value) ? Rational(field.floor(value * decimals) / decimals) : value(0));
      if (!is_irrational(value)) continue;
      witness.irrational->coordinates.push_back(
          fmt::format("{} = {}", line_name(d, k), value.to_string("a")));
    }
  }
  return witness;
}

std::optional<Witness> lower_witness(const fast::DimensionFormula& formula,
                                     const fast::CorePart& part, std::int64_t dimension,
                                     const Region& region) {
  const Coordinates& given = formula.mesh.coordinates();
  if (region.within == 0) return std::nullopt;
  const auto is_free = [&](Direction d, Index line) {
    return std::ranges::count(region.fixed[d], line) == 0;
  };
  std::vector<Coordinates> candidates;
  // Single lines are tried only for a small core, since one move cannot undo many drops.
  constexpr std::size_t few = 32;
  for (const Direction d : directions) {
    if (formula.reduction.parts.size() > few || part.lines[d].size() > few) break;
    for (auto line = part.lines[d].rbegin(); line != part.lines[d].rend(); ++line) {
      if (is_free(d, *line))
        candidates.emplace_back(given)[d][*line] += small_step(given[d], *line, 1, region);
    }
  }
  Random random(1);
  for (const int steps : {-1, -10, 10, 1000, 1'000'000, 1'000'000'000}) {
    Coordinates& x = candidates.emplace_back(given);
    for (const Direction d : directions) {
      for (Index line = 0; line < x[d].size(); ++line) {
        if (!is_free(d, line) || (steps < 0 && !std::ranges::binary_search(part.lines[d], line)))
          continue;
        const int sense = random.percent(50) ? 1 : -1;
        x[d][line] += small_step(given[d], line, sense, region) *
                      random.between(0, std::abs(steps)) / std::abs(steps);
      }
    }
  }
  for (Coordinates& coordinates : candidates) {
    Witness witness = rational_witness(std::move(coordinates), formula);
    if (witness.dimension <= dimension) return witness;
  }
  return std::nullopt;
}

// Three digits, rounded up past whatever an irrational coordinate has lost.
Rational distance_bound(const Witness& witness, const Coordinates& given) {
  const Rational distance = distance_between(witness.coordinates, given);
  const Rational unit = power_of_ten_below(distance / 100);
  return unit * (mpz_class(distance / unit) + 2);
}

}  // namespace tmesh::stability
