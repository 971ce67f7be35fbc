// Validates a family of functions, and rewrites its knots as ranks among sorted, distinct values.
#include <tmesh/functions.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/functions.hpp"

namespace tmesh::bases {
namespace {

using Ranks = ByDirection<std::vector<Index>>;

void rerank(Index& index, const std::vector<Index>& rank) {
  if (index >= rank.size()) throw InputError(fmt::format("the index {} is out of range", index));
  index = rank[index];
}

void rerank(Term& term, Degree degree, const Ranks& ranks) {
  reduce(term.coefficient);
  for (const Direction d : directions) {
    std::vector<Index>& knots = term.knots[d];
    if (std::ssize(knots) != degree.along(d) + 2) {
      throw InputError(fmt::format("degree {} takes {} knots in {}, not {}", degree.along(d),
                                   degree.along(d) + 2, axis_letter(d), knots.size()));
    }
    for (Index& knot : knots) rerank(knot, ranks[d]);
    if (!std::ranges::is_sorted(knots)) {
      throw InputError(fmt::format("the knots in {} decrease", axis_letter(d)));
    }
  }
}

void rerank(Piece& piece, Degree degree, const Ranks& ranks) {
  const int size = (degree.m + 1) * (degree.m_prime + 1);
  if (std::ssize(piece.bezier) != size) {
    throw InputError(fmt::format("degree ({}, {}) takes {} Bezier coefficients, not {}", degree.m,
                                 degree.m_prime, size, piece.bezier.size()));
  }
  for (Rational& coefficient : piece.bezier) reduce(coefficient);
  for (const Direction d : directions) {
    rerank(piece.cell.low(d), ranks[d]);
    rerank(piece.cell.high(d), ranks[d]);
    // Unlike a mesh's cell, it cannot be turned round: the coefficients go with its corners.
    if (piece.cell.low(d) > piece.cell.high(d)) {
      throw InputError("a cell has no area: s0 < s1 and t0 < t1 must hold");
    }
  }
}

bool is_flat(const Cell& cell) { return cell.s0 == cell.s1 || cell.t0 == cell.t1; }

Family with_ranks(Family family, const std::vector<Index>& lines, bool drops_flat_parts) {
  Ranks ranks;
  for (const Direction d : directions) {
    check_degree(family.degree.along(d), 0);
    for (Rational& value : family.values[d]) reduce(value);
    ranks[d] = sort_distinct(family.values[d]);
  }
  for (std::size_t k = 0; k < family.functions.size(); ++k) {
    try {
      auto& [terms, pieces] = family.functions[k];
      for (Term& term : terms) rerank(term, family.degree, ranks);
      for (Piece& piece : pieces) rerank(piece, family.degree, ranks);
      const std::size_t flat =
          std::erase_if(terms, [](const Term& term) { return is_flat(support_of(term)); }) +
          std::erase_if(pieces, [](const Piece& piece) { return is_flat(piece.cell); });
      if (flat > 0 && !drops_flat_parts) throw InputError("a support or a cell has no area");
    } catch (const InputError& error) {
      throw error.in_function(k).at_line(k < lines.size() ? lines[k] : 0);
    }
  }
  return family;
}

}  // namespace

Index Family::add(Direction along, Rational value) {
  reduce(value);
  values[along].push_back(std::move(value));
  return static_cast<Index>(values[along].size() - 1);
}

Family ranked(Family family) { return ranked(std::move(family), {}); }

Family ranked(Family family, const std::vector<Index>& lines) {
  return with_ranks(std::move(family), lines, false);
}

Family with_values(Family family, Coordinates values) {
  const Ranks ranks{sort_distinct(values.horizontal), sort_distinct(values.vertical)};
  family.values = std::move(values);
  for (std::size_t k = 0; k < family.functions.size(); ++k) {
    bool is_lost = false;
    for (Term& term : family.functions[k].terms) {
      for (const Direction d : directions) {
        for (Index& knot : term.knots[d]) knot = ranks[d][knot];
      }
      is_lost |= is_flat(support_of(term));
    }
    for (Piece& piece : family.functions[k].pieces) {
      Cell& c = piece.cell;
      c = {ranks.horizontal[c.s0], ranks.vertical[c.t0], ranks.horizontal[c.s1],
           ranks.vertical[c.t1]};
      is_lost |= is_flat(c);
    }
    if (is_lost) {
      throw InputError(
          fmt::format("the tolerance would make one line of two sides of a support or "
                      "a cell of function {}; take a smaller one",
                      k));
    }
  }
  return family;
}

Family ranked_leniently(Family family, const std::vector<Index>& lines) {
  return with_ranks(std::move(family), lines, true);
}

}  // namespace tmesh::bases
