// The knots of a family laid over the lines of a mesh. Both get ranks in one list of values for
// each axis, so that they can be compared as integers.
#pragma once

#include <tmesh/functions.hpp>

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "mesh/functions.hpp"

namespace tmesh::bases {

inline constexpr auto along_s = Direction::horizontal;
inline constexpr auto along_t = Direction::vertical;

using Tolerance = std::optional<Rational>;

struct Overlay {
  /// Without a mesh, the domain is a box around all the functions. Under a tolerance their values
  /// are first aligned with the mesh's lines, and with each other.
  Overlay(const std::optional<Mesh>& mesh, Family given, const Tolerance& tolerance = {});

  /// From the ranks of the mesh to those of the overlay.
  Cell lifted(const Cell& cell) const;
  Term lifted(Term term) const;

  Family family;                          // ranked, with the mesh's coordinates among its values
  ByDirection<std::vector<Index>> ranks;  // of the mesh's lines
  Cell box{};                             // of the filled mesh
  std::vector<Cell> gaps;                 // the box less the domain
  Rational moved = 0;                     // the farthest that a value was moved
};

/// The place of the last of some increasing ranks that is at most `rank`.
inline Index last_up_to(const std::vector<Index>& ranks, Index rank) {
  return static_cast<Index>(std::ranges::upper_bound(ranks, rank) - ranks.begin() - 1);
}

/// The knots on which Bernstein polynomial i of a cell is a B-spline.
std::vector<Index> bernstein_knots(Degree degree, Direction d, const Cell& cell, int i);

/// The largest absolute value of a coefficient in any term or piece.
Rational largest_coefficient(const Function& function);

/// Calls visit(support, knot lines) for each term and each piece of a ranked function.
template <class Visit>
void for_each_part(const Function& function, Visit visit) {
  using Lines = ByDirection<std::span<const Index>>;
  for (const Term& term : function.terms)
    visit(support_of(term), Lines{term.knots.horizontal, term.knots.vertical});
  for (const auto& [c, bezier] : function.pieces)
    visit(c, Lines{std::array{c.s0, c.s1}, std::array{c.t0, c.t1}});
}

}  // namespace tmesh::bases
