// Makes a random mesh in three steps: the cells on integer coordinates, the orders, and the real
// coordinates. The last step keeps the order of the lines, so any spacing goes with any layout. A
// seed fixes the mesh only as long as the random draws keep their order.
#include "generate/generate.hpp"

#include "generate/layouts.hpp"
#include "mesh/draft.hpp"
#include "mesh/segments.hpp"
#include "support/prose.hpp"

namespace tmesh {
namespace {

families::Cells layout(const Recipe& recipe, Smoothness smoothness, Random& random) {
  using namespace families;
  const std::int64_t n = recipe.cells;
  switch (recipe.family) {
    case MeshFamily::tensor:
      return tensor(n, random);
    case MeshFamily::quadtree:
      return quadtree(n, random);
    case MeshFamily::levels:
      return levels(n, random);
    case MeshFamily::splits:
      return splits(n, random);
    case MeshFamily::bricks:
      return bricks(n, 35, random);
    case MeshFamily::dense:
      return bricks(n, 20, random);
    case MeshFamily::lr:
      return lr(n, recipe.degree, random);
    case MeshFamily::pinwheel:
      return pinwheel(Cycles::single, recipe.degree, smoothness, random);
    case MeshFamily::nested:
      return pinwheel(Cycles::nested, recipe.degree, smoothness, random);
    case MeshFamily::side_by_side:
      return pinwheel(Cycles::side_by_side, recipe.degree, smoothness, random);
    case MeshFamily::notched:
      break;
  }
  return notched(n, random);
}

Mesh with_random_orders(const Mesh& mesh, Orders orders, Random& random) {
  Draft draft = draft_of(mesh);
  const int share = random.pick({5, 20, 60});
  for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
    const Direction d = rho.span.direction;
    const Index step = orders == Orders::by_edge ? 1 : rho.last - rho.first;
    for (Index k = rho.first; k < rho.last; k += step) {
      if (!random.percent(share)) continue;
      draft.segments.push_back(
          {mesh.topology().span(d, k, k + step), random_order(mesh.degree().across(d), random)});
    }
  }
  return Mesh(std::move(draft));
}

template <class Gap>
std::vector<Rational> axis_from_gaps(std::size_t count, Gap gap) {
  std::vector<Rational> axis{0};
  while (axis.size() < count) axis.emplace_back(axis.back() + gap(axis.size() - 1));
  return axis;
}

}  // namespace

int random_order(int degree, Random& random) {
  if (random.percent(25)) return random.between(-1, degree + 1);
  return std::max(-1, degree - random.pick({1, 1, 2}));
}

std::vector<Rational> spaced(const std::vector<Rational>& native, Spacing spacing, Random& random) {
  const std::size_t n = native.size();
  const Rational large(mpz_class(1) << 100);
  switch (spacing) {
    case Spacing::uniform:
      return random_axis(n, 1, random);
    case Spacing::symmetric:
      return symmetric_axis(n, 4, random);
    case Spacing::random: {
      const Rational unit(1, random.pick({1, 1, 3, 10}));
      std::vector<Rational> axis = random_axis(n, 40, random);
      for (Rational& x : axis) x = (x - 20) * unit;
      return axis;
    }
    case Spacing::huge:
      return axis_from_gaps(n, [&](std::size_t) -> Rational {
        const int factor = random.between(1, 9);
        return large * factor + random.between(0, 9);
      });
    case Spacing::tiny:
      return axis_from_gaps(
          n, [&](std::size_t) { return random.percent(30) ? Rational(1 / large) : Rational(1); });
    case Spacing::decimal: {
      // The unit interval, rounded to sixteen decimals as a spline library would print it.
      const mpz_class scale = 10'000'000'000'000'000;
      std::vector<Rational> axis;
      for (const Rational& x : native) {
        const Rational scaled = (x - native.front()) / (native.back() - native.front()) * scale;
        axis.emplace_back(Rational(mpz_class(scaled + Rational(1, 2))) / scale);
      }
      return axis;
    }
    case Spacing::native:
      break;
  }
  return native;
}

std::vector<Rational> unit_axis(const std::vector<Rational>& axis) {
  return axis_from_gaps(axis.size(), [](std::size_t) { return 1; });
}

std::vector<Rational> random_axis(std::size_t count, int widest, Random& random) {
  return axis_from_gaps(count, [&](std::size_t) { return random.between(1, widest); });
}

std::vector<Rational> symmetric_axis(std::size_t count, int widest, Random& random) {
  std::vector<int> gaps(count / 2);
  for (int& gap : gaps) gap = random.between(1, widest);
  return axis_from_gaps(count, [&](std::size_t k) { return gaps[std::min(k, count - 2 - k)]; });
}

std::vector<Rational> decimal_axis(const std::vector<Rational>& native, Spacing spacing,
                                   Random& random) {
  std::vector<Rational> axis = spaced(native, spacing, random);
  if (spacing != Spacing::random && spacing != Spacing::decimal) return axis;
  for (Rational& x : axis) x = to_digits(x, 15, Towards::nearest);
  return axis;
}

Mesh respaced(const Mesh& mesh, Spacing spacing, Random& random) {
  return mesh.with_coordinates(
      {spaced(mesh.s(), spacing, random), spaced(mesh.t(), spacing, random)});
}

Mesh generate(const Recipe& recipe, Random& random) {
  check_cell_count(recipe.cells, 0);
  Smoothness smoothness = Smoothness::highest(recipe.degree);
  if (recipe.smoothness) {
    smoothness = *recipe.smoothness;
  } else if (recipe.orders == Orders::uniform) {
    smoothness = {random_order(recipe.degree.m, random),
                  random_order(recipe.degree.m_prime, random)};
  }
  Mesh mesh = families::mesh_of(layout(recipe, smoothness, random), recipe.degree, smoothness);
  if (recipe.orders == Orders::by_segment || recipe.orders == Orders::by_edge) {
    mesh = with_random_orders(mesh, recipe.orders, random);
  }
  return respaced(mesh, recipe.spacing, random);
}

}  // namespace tmesh
