// A curve on which a part loses rank is a factor of every minor, and so of the one that an
// elimination gives. The rank along it comes from a second elimination, without it in any pivot.
#include "stability/plane.hpp"

#include <fmt/format.h>

#include <set>

#include "fast/formula.hpp"
#include "mesh/segments.hpp"
#include "stability/budget.hpp"
#include "stability/domain/box.hpp"
#include "stability/polynomials/not_factored.hpp"
#include "stability/prove/elimination.hpp"
#include "support/sorted.hpp"

namespace tmesh::stability {
namespace {

using Free = std::array<std::pair<Direction, Index>, 2>;

// Up to the nearest lines that stay. A side of the box may go twice as far out as it is.
Plane::Line room_of(const Mesh& mesh, const Free& free, std::size_t which) {
  const auto [d, line] = free[which];
  const std::vector<Rational>& x = mesh.coordinates()[d];
  const Index first = free[1 - which] == std::pair(d, line - 1) ? line - 1 : line;
  const Index last = free[1 - which] == std::pair(d, line + 1) ? line + 1 : line;
  return {line_name(d, line), first > 0 ? x[first - 1] : Rational(3 * x[0] - 2 * x[1]), x[line],
          last + 1 < x.size() ? x[last + 1] : Rational(3 * x[last] - 2 * x[last - 1])};
}

// `variables` are those of the box for the two lines.
std::vector<std::vector<double>> sampled(Polynomial p, const Plane& plane, const Free& free,
                                         const Box& box, std::array<std::size_t, 2> variables) {
  constexpr long steps = 160;
  const Ring& ring = box.ring();
  for (const std::size_t k : {0, 1}) {
    const mpz_class& scale = box.scale(free[k].first);
    const Rational low = plane.lines[k].low * scale;
    const Rational step = (plane.lines[k].high * scale - low) / steps;
    const mpz_class common = low.get_den() * step.get_den();
    const auto whole = [&](const Rational& x) {
      return ring.constant(Integer(mpz_class(x * common)));
    };
    p = p.substituted(variables[k], whole(low) + whole(step) * ring.variable(variables[k]),
                      whole(1));
  }
  ChartPoint point(2, steps);
  mpz_class size = 1;
  for (std::size_t k = 0; k < p.size(); ++k)
    size = std::max<mpz_class>(size, abs(p.term(k).coefficient.to_mpz()));
  std::vector values(steps + 1, std::vector<double>(steps + 1));
  for (long j = 0; j <= steps; ++j) {
    for (long i = 0; i <= steps; ++i) {
      point[variables[0]] = i;
      point[variables[1]] = j;
      values[j][i] = Rational(Rational(p(point).to_mpz()) / size).get_d();
    }
  }
  return values;
}

InputError too_large_to_draw() {
  return InputError(
      fmt::format("these lines meet a part of the core that is too large to draw; the limit is {} "
                  "rows at most, "
                  "and 'tmesh shrink' finds a smaller mesh",
                  rows::medium));
}

}  // namespace

Plane plane_of(const Mesh& mesh, const std::array<std::string, 2>& names,
               const Deadline& deadline) try {
  const Free free{line_named(names[0], mesh.coordinates()),
                  line_named(names[1], mesh.coordinates())};
  if (free[0] == free[1]) throw InputError("the two lines must differ");
  const fast::DimensionFormula formula(mesh);
  Plane plane{{room_of(mesh, free, 0), room_of(mesh, free, 1)}};
  for (const int step : {1, -1})
    plane.order += free[1] == std::pair(free[0].first, free[0].second + step) ? step : 0;
  plane.generic_dimension = plane.given_dimension = formula.dimension(mesh.coordinates());

  std::vector<const fast::CorePart*> moved;
  ByDirection<std::set<Index>> met;
  for (const auto& [d, line] : free) met[d].insert(line);
  for (const fast::CorePart& part : formula.reduction.parts) {
    const auto meets = [&](const auto& f) {
      return std::ranges::binary_search(part.lines[f.first], f.second);
    };
    if (std::ranges::none_of(free, meets)) continue;
    if (part.shape.rows() > rows::medium) throw too_large_to_draw();
    moved.push_back(&part);
    for (const Direction d : directions) met[d].insert(part.lines[d].begin(), part.lines[d].end());
  }
  ByDirection<std::vector<Index>> lines;
  for (const Direction d : directions) lines[d].assign(met[d].begin(), met[d].end());
  Region region{.fixed = lines};
  for (const auto& [d, line] : free) std::erase(region.fixed[d], line);
  const Box box(mesh, lines, region);
  const ByDirection<std::vector<Polynomial>> symbols = box.coordinates();
  Factors factors(box);
  factors.set_budget(Budget().terms_on_box());

  std::map<FactorId, std::int64_t> rises;
  for (const fast::CorePart* part : moved) {
    deadline.check();
    ByDirection<std::vector<Polynomial>> x;
    for (const Direction d : directions) {
      for (const Index line : part->lines[d])
        x[d].push_back(symbols[d][count_below(lines[d], line)]);
    }
    const Eliminated safe = eliminate_safely(
        factorised(fast::crossing_conditions(part->shape, x, box.ring().constant(1)), factors),
        factors);
    const Eliminated full = eliminate_fully(safe, factors);
    plane.generic_dimension +=
        part->shape.rows() - static_cast<std::int64_t>(full.rank) -
        fast::corank(part->shape, fast::normalized(part->coordinates(mesh.coordinates())));
    for (const FactorId id : full.minor(factors)) {
      if (factors.never_zero(id)) continue;
      const auto lost = static_cast<std::int64_t>(full.rank - rank_along(safe, id, factors));
      if (lost > 0) rises[id] += lost;
      plane.has_all_points &= lost > 0;
    }
  }
  const std::size_t first = free[0] < free[1] ? 0 : 1;
  for (const auto& [id, rise] : rises) {
    plane.curves.push_back({plane.generic_dimension + rise,
                            sampled(factors[id], plane, free, box, {first, 1 - first})});
  }
  return plane;
} catch (const TooLarge&) {
  throw too_large_to_draw();
} catch (const NotFactored&) {
  throw too_large_to_draw();
}

}  // namespace tmesh::stability
