#include "bases/exact/overlay.hpp"

#include <tmesh/bases.hpp>

#include "bases/exact/bezier.hpp"
#include "bases/exact/cofactors.hpp"
#include "mesh/filled_box.hpp"
#include "mesh/gaps.hpp"
#include "mesh/layers.hpp"
#include "mesh/rectangle_tree.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::bases {
namespace {

Index last_rank(const std::vector<Rational>& values) {
  if (values.size() > most_ranks) {
    throw InputError("the functions are past the limit of " + std::to_string(most_ranks) +
                     " distinct knots on an axis");
  }
  return static_cast<Index>(values.empty() ? 0 : values.size() - 1);
}

}  // namespace

Overlay::Overlay(const std::optional<Mesh>& mesh, Family given, const Tolerance& tolerance)
    : family(ranked(std::move(given))) {
  Coordinates values = tolerance ? aligned(family.values, mesh, *tolerance) : family.values;
  const Coordinates lines = mesh ? box_coordinates(*mesh) : Coordinates();
  for (const Direction d : directions) {
    for (std::size_t k = 0; tolerance && k < values[d].size(); ++k)
      moved = std::max<Rational>(moved, abs(values[d][k] - family.values[d][k]));
    if (values[d] != lines[d]) values[d].insert(values[d].end(), lines[d].begin(), lines[d].end());
  }
  if (values != family.values) family = with_values(std::move(family), std::move(values));
  box = {0, 0, last_rank(family.values.horizontal), last_rank(family.values.vertical)};
  if (!mesh) return;
  ranks = ranks_among(mesh->coordinates(), family.values);
  const auto [s, t] = ranks_among(lines, family.values);
  box = {s.front(), t.front(), s.back(), t.back()};
  if (mesh->has_conditions()) gaps = frame_between(box, lifted(mesh->topology().bounds()));
  for (const Cell& cell : tmesh::gaps_of(*mesh)) gaps.push_back(lifted(cell));
}

Cell Overlay::lifted(const Cell& cell) const {
  const auto& [s, t] = ranks;
  return {s[cell.s0], t[cell.t0], s[cell.s1], t[cell.t1]};
}

Term Overlay::lifted(Term term) const {
  for (const Direction d : directions) {
    for (Index& knot : term.knots[d]) knot = ranks[d][knot];
  }
  return term;
}

std::vector<Index> bernstein_knots(Degree degree, Direction d, const Cell& cell, int i) {
  std::vector<Index> knots(degree.along(d) + 2, cell.high(d));
  std::fill_n(knots.begin(), degree.along(d) + 1 - i, cell.low(d));
  return knots;
}

Rational largest_coefficient(const Function& function) {
  Rational most = 0;
  for (const Term& term : function.terms) most = std::max<Rational>(most, abs(term.coefficient));
  for (const Piece& piece : function.pieces) most = std::max(most, size_of(piece.bezier));
  return most;
}

bool is_plain(const Function& function) {
  return function.pieces.empty() && function.terms.size() == 1 &&
         function.terms[0].coefficient == 1;
}

std::optional<Cell> support(const Function& function) {
  std::optional<Cell> all;
  for_each_part(function, [&](const Cell& c, const auto&) { all = hull(all.value_or(c), c); });
  return all;
}

}  // namespace tmesh::bases
