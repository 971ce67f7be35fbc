#include "bases/frame.hpp"

#include <tmesh/bases.hpp>

#include "bases/cofactors.hpp"
#include "mesh/filling.hpp"

namespace tmesh::bases {
namespace {

Family with_lines(Family family, const Coordinates& lines) {
  // A wrong index must be found before it comes to stand for one of the lines.
  family = ranked(std::move(family));
  if (family.values == lines) return family;
  for (const Direction d : directions) {
    family.values[d].insert(family.values[d].end(), lines[d].begin(), lines[d].end());
  }
  return ranked(std::move(family));
}

Index last_rank(const std::vector<Rational>& values) {
  if (values.size() > most_ranks) {
    throw InputError("the functions are past the limit of " + std::to_string(most_ranks) +
                     " distinct knots on an axis");
  }
  return static_cast<Index>(values.empty() ? 0 : values.size() - 1);
}

}  // namespace

Frame::Frame(Family given)
    : family(ranked(std::move(given))),
      box{0, 0, last_rank(family.values.horizontal), last_rank(family.values.vertical)} {}

Frame::Frame(const Mesh& mesh, Family given)
    : family(with_lines(std::move(given), mesh.coordinates())) {
  for (const Direction d : directions) {
    const std::vector<Rational>& lines = mesh.coordinates()[d];
    for (Index k = 0, last = last_rank(family.values[d]); k <= last; ++k) {
      if (ranks[d].size() < lines.size() && family.values[d][k] == lines[ranks[d].size()]) {
        ranks[d].push_back(k);
      }
    }
    box.low(d) = ranks[d].front();
    box.high(d) = ranks[d].back();
  }
  for (const Cell& cell : tmesh::filling(mesh)) filling.push_back(lifted(cell));
}

Cell Frame::lifted(const Cell& cell) const {
  const auto& [s, t] = ranks;
  return {s[cell.s0], t[cell.t0], s[cell.s1], t[cell.t1]};
}

bool is_plain(const Function& function) {
  return function.pieces.empty() && function.terms.size() == 1 &&
         function.terms[0].coefficient == 1;
}

std::optional<Cell> support(const Function& function) {
  std::optional<Cell> all;
  const auto add = [&](const Cell& c) {
    all = !all ? c
               : Cell{std::min(all->s0, c.s0), std::min(all->t0, c.t0), std::max(all->s1, c.s1),
                      std::max(all->t1, c.t1)};
  };
  for (const Term& term : function.terms) {
    const auto& [s, t] = term.knots;
    add({s.front(), t.front(), s.back(), t.back()});
  }
  for (const Piece& piece : function.pieces) add(piece.cell);
  return all;
}

}  // namespace tmesh::bases
