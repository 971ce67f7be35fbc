// A family and a domain on common ranks.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

namespace tmesh::bases {

inline constexpr auto along_s = Direction::horizontal;
inline constexpr auto along_t = Direction::vertical;

using Tolerance = std::optional<Rational>;

struct Overlay {
  /// Without a mesh, the domain is a box around all the functions. Under a tolerance their values
  /// are first aligned with the mesh's lines, and with each other.
  Overlay(const std::optional<Mesh>& mesh, Family given, const Tolerance& tolerance = {});

  /// A rectangle of the mesh in the overlay's ranks.
  Cell lifted(const Cell& cell) const;

  Family family;                          // ranked, with the mesh's coordinates among its values
  ByDirection<std::vector<Index>> ranks;  // of the mesh's lines
  Cell box{};                             // of the filled mesh
  std::vector<Cell> gaps;                 // the box less the domain
  Rational moved = 0;                     // the farthest that a value was moved
};

}  // namespace tmesh::bases
