// Draws meshes for the fuzzer and for `tmesh generate`. Few random meshes have a core, and only a
// core makes the fast engine compute a rank. So a share of the draws is repeated until the caller's
// aimer accepts one.
#include "generate/sampling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "generate/volumes/volumes.hpp"
#include "io/patch.hpp"

namespace tmesh {
namespace {

template <class Kind, std::size_t Count>
Kind pick(const std::vector<Kind>& allowed, const std::string_view (&/*names*/)[Count],
          Random& random) {
  return allowed.empty() ? static_cast<Kind>(random.below(Count)) : random.pick(allowed);
}

Degree pick_degree(const Scope& scope, Random& random) {
  const auto one = [&] {
    const int usual = random.pick({0, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 6});
    const bool allowed =
        scope.least_degree <= usual && usual <= scope.most_degree && scope.most_degree <= 6;
    return allowed ? usual : random.between(scope.least_degree, scope.most_degree);
  };
  if (scope.degree) return *scope.degree;
  const int m = one();
  return {m, random.percent(55) ? m : one()};
}

std::optional<Mesh> draw(const Scope& scope, MeshFamily family, Random& random) {
  Recipe recipe{family,
                0,
                pick_degree(scope, random),
                scope.smoothness,
                pick(scope.orders, orders_names, random),
                pick(scope.spacings, spacing_names, random)};
  // The reference's time grows with the number of coefficients, and fast with their size.
  const int coefficients = (recipe.degree.m + 1) * (recipe.degree.m_prime + 1);
  const bool long_numbers = recipe.spacing >= Spacing::huge;
  const std::int64_t most =
      scope.most_cells.value_or(std::clamp((long_numbers ? 650 : 1000) / coefficients, 8, 70));
  recipe.cells = 1 + std::max(random.below(most), random.below(most)) * 3 / 4;
  Mesh mesh = generate(recipe, random);
  if (std::ssize(mesh.cells()) > most) return std::nullopt;
  return mesh.with_conditions(scope.boundary);
}

// Aiming uses the engine under test. A mesh that breaks it is the best case of all.
std::optional<Mesh> tried(const Aimer& aimer, const Mesh& mesh, bool at_drop) try {
  return aimer(mesh, at_drop);
} catch (const std::logic_error&) {
  return mesh;
}

template <class T>
T pick_or(const std::vector<T>& choices, T otherwise, Random& random) {
  return choices.empty() ? otherwise : random.pick(choices);
}

Mesh of_size(const Scope& scope, std::int64_t cells, Random& random) {
  const Recipe usual;
  return generate(Recipe{pick_or(scope.families, usual.family, random), cells,
                         scope.degree.value_or(usual.degree), scope.smoothness,
                         pick_or(scope.orders, usual.orders, random),
                         pick_or(scope.spacings, usual.spacing, random)},
                  random)
      .with_conditions(scope.boundary);
}

}  // namespace

std::span<const std::string_view> families_and_octree() {
  static constexpr auto names = [] {
    std::array<std::string_view, std::size(family_names) + 1> all;
    *std::ranges::copy(family_names, all.begin()).out = "octree";
    return all;
  }();
  return names;
}

void Scope::add_family(std::size_t place) {
  const bool is_octree = place == std::size(family_names);
  is_of_volumes |= is_octree;
  families.push_back(is_octree ? MeshFamily::quadtree : static_cast<MeshFamily>(place));
}

void Scope::take_space(const ReadOptions& options) {
  degree = options.degree;
  smoothness = options.smoothness;
  boundary = options.conditions().value_or(Conditions());
  volume_degree = options.volume_degree;
  volume_smoothness = options.volume_smoothness;
  is_of_volumes |= (volume_degree && !degree) || (volume_smoothness && !smoothness);
  if (!is_of_volumes) return;
  io::check_volume_options(options);
  for (const MeshFamily family : families) {
    if (std::ranges::count(volume_families, family) > 0) continue;
    throw InputError(fmt::format(
        "the family {} is planar; those of volumes are tensor, octree, splits, bricks and lr",
        family_names[static_cast<int>(family)]));
  }
}

Mesh sample(const Scope& scope, const Aimer& aimer, Random& random) {
  using enum MeshFamily;
  if (random.percent(scope.core_percent)) {
    const bool wants_drop = random.percent(scope.drop_percent);
    const int tries = scope.core_percent == 100 ? 1200 : 60;
    // The family is drawn seldom, or those with many cores would crowd out the rest.
    MeshFamily family{};
    for (int k = 0; k < tries; ++k) {
      if (k % (tries / 6) == 0) {
        family = !scope.families.empty() ? random.pick(scope.families)
                 : wants_drop            ? random.pick({pinwheel, pinwheel, side_by_side, nested})
                                         : pick(scope.families, family_names, random);
      }
      const std::optional<Mesh> mesh = draw(scope, family, random);
      if (const std::optional<Mesh> hit = mesh ? tried(aimer, *mesh, wants_drop) : std::nullopt)
        return *hit;
    }
  }
  for (int k = 0; k < 1000; ++k) {
    if (auto mesh = draw(scope, pick(scope.families, family_names, random), random)) return *mesh;
  }
  throw InputError(
      "these families have no mesh with so few cells in this degree; allow more cells");
}

Scope with_given_smoothness(Scope scope) {
  if (scope.smoothness && scope.orders.empty()) scope.orders = {Orders::uniform};
  return scope;
}

Scope within_the_paper(Scope scope, Aim aim) {
  using enum MeshFamily;
  scope = with_given_smoothness(std::move(scope));
  if (scope.families.empty()) {
    scope.families = {tensor, quadtree, levels,   splits, bricks,
                      dense,  lr,       pinwheel, nested, side_by_side};
    if (aim == Aim::rank_drop) scope.families = {pinwheel, nested, side_by_side};
  }
  if (scope.orders.empty()) scope.orders = {Orders::highest, Orders::uniform, Orders::by_segment};
  if (scope.spacings.empty()) {
    scope.spacings = {Spacing::native, Spacing::uniform, Spacing::symmetric, Spacing::random};
  }
  if (aim != Aim::any) scope.core_percent = 100;
  scope.drop_percent = aim == Aim::rank_drop ? 100 : 0;
  return scope;
}

Mesh generated(const Scope& scope, Aim aim, const Aimer& aimer, std::optional<std::int64_t> cells,
               std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  const int tries = cells ? 1 + 1'000'000 / static_cast<int>(*cells + 100) : 10;
  for (int k = 0; k < tries; ++k) {
    Mesh mesh = cells ? of_size(scope, *cells, random)
                      : sample(within_the_paper(scope, aim), aimer, random);
    if (aim == Aim::any) return mesh;
    if (std::optional<Mesh> hit = aimer(mesh, aim == Aim::rank_drop)) return *hit;
  }
  throw InputError(std::string("no mesh with a ") + (aim == Aim::core ? "core" : "rank drop") +
                   " turned up; try another family, degree or size");
}

}  // namespace tmesh
