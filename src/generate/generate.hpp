// Seeded random meshes: a family of cell layouts, a kind of orders and a kind of coordinates.
#pragma once

#include <tmesh/mesh.hpp>

#include <functional>
#include <optional>
#include <string_view>

#include "support/random.hpp"

namespace tmesh {

enum class MeshFamily : std::uint8_t {
  tensor,
  quadtree,
  levels,
  splits,
  bricks,
  dense,
  lr,
  pinwheel,
  nested,
  side_by_side,
  notched
};
inline constexpr std::string_view family_names[] = {"tensor", "quadtree",     "levels", "splits",
                                                    "bricks", "dense",        "lr",     "pinwheel",
                                                    "nested", "side-by-side", "notched"};

enum class Orders : std::uint8_t { highest, uniform, by_segment, by_edge };
inline constexpr std::string_view orders_names[] = {"highest", "uniform", "segment", "edge"};

/// `native` keeps the family's own coordinates, such as the midpoints of a quadtree.
enum class Spacing : std::uint8_t { native, uniform, symmetric, random, huge, tiny, decimal };
inline constexpr std::string_view spacing_names[] = {"native", "uniform", "symmetric", "random",
                                                     "huge",   "tiny",    "decimal"};

struct Recipe {
  MeshFamily family = MeshFamily::bricks;
  std::int64_t cells = 30;  // roughly; the cycle families take their size from the degree
  Degree degree{3, 3};
  std::optional<Smoothness> smoothness = std::nullopt;  // if absent, `orders` decides
  Orders orders = Orders::highest;
  Spacing spacing = Spacing::native;
};

Mesh generate(const Recipe& recipe, Random& random);

/// Mostly near the top, where the correction term lives; sometimes from -1 to past the degree.
int random_order(int degree, Random& random);

/// As many increasing values as the family's own.
std::vector<Rational> spaced(const std::vector<Rational>& native, Spacing spacing, Random& random);

/// The integers from 0 on, as many as an axis has values.
std::vector<Rational> unit_axis(const std::vector<Rational>& axis);

/// `count` increasing integers from 0, with gaps from 1 to `widest`.
std::vector<Rational> random_axis(std::size_t count, int widest, Random& random);

/// The same, with the gaps mirrored about the middle.
std::vector<Rational> symmetric_axis(std::size_t count, int widest, Random& random);

/// Other values for an axis, for a library to read. They are decimals and, unless they are huge or
/// tiny, of 15 digits at most, which a double gives back as they were.
std::vector<Rational> decimal_axis(const std::vector<Rational>& native, Spacing spacing,
                                   Random& random);

/// Maps the increasing values of an axis to as many other increasing values.
using Respace = std::function<std::vector<Rational>(const std::vector<Rational>&)>;

/// Another realization in the structural class.
Mesh respaced(const Mesh& mesh, Spacing spacing, Random& random);

}  // namespace tmesh
