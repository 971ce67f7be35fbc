// Small random meshes, aimed at cores and rank drops, which chance alone would seldom give.
#pragma once

#include <tmesh/io.hpp>

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "generate/generate.hpp"

namespace tmesh {

/// The meshes that a run may use. An empty list allows every kind.
struct Scope {
  std::vector<MeshFamily> families = {};
  std::vector<Orders> orders = {};
  std::vector<Spacing> spacings = {};
  std::optional<Degree> degree = std::nullopt;
  std::optional<Smoothness> smoothness = std::nullopt;
  int least_degree = 0;
  int most_degree = 6;
  /// By default, as many as the reference can do quickly.
  std::optional<std::int64_t> most_cells = std::nullopt;

  int core_percent = 45;  // of the meshes are aimed at a non-empty core
  int drop_percent = 45;  // of those are aimed at coordinates at which its rank drops

  Conditions boundary = {};

  bool is_of_volumes = false;
  std::optional<std::array<int, 3>> volume_degree = std::nullopt;
  std::optional<std::array<int, 3>> volume_smoothness = std::nullopt;

  /// Allows the family of that place in `families_and_octree`.
  void add_family(std::size_t place);

  /// Takes the degree, the smoothness and the boundary conditions. Three numbers ask for volumes.
  /// Throws InputError if volumes do not go with the rest.
  void take_space(const ReadOptions& options);
};

/// An octree is the quadtree among volumes.
std::span<const std::string_view> families_and_octree();

/// The mesh if it has a core or, `at_drop`, a realization at which that loses rank; or else
/// nothing. That takes the engines, so the caller supplies it.
using Aimer = std::function<std::optional<Mesh>(const Mesh& mesh, bool at_drop)>;

/// Throws InputError if the scope holds no mesh with so few cells.
Mesh sample(const Scope& scope, const Aimer& aimer, Random& random);

/// A given smoothness holds on every edge, unless the orders say otherwise.
Scope with_given_smoothness(Scope scope);

/// What every mesh is aimed at.
enum class Aim : std::uint8_t { any, core, rank_drop };

/// Narrows what a scope leaves open to meshes that meet the paper's assumptions, with short
/// numbers.
Scope within_the_paper(Scope scope, Aim aim);

/// Mesh number `index` of a seed, as `tmesh generate` makes it. With `cells`, it has about so many,
/// and what the scope leaves open is as in a default Recipe. Throws InputError if no mesh turns up.
Mesh generated(const Scope& scope, Aim aim, const Aimer& aimer, std::optional<std::int64_t> cells,
               std::uint64_t seed, std::uint64_t index);

}  // namespace tmesh
