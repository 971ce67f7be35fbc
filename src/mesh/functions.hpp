// Operations on families of functions that the public header does not offer.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

namespace tmesh::bases {

/// As `ranked`, but a term or a piece without area is zero, and is left out.
Family ranked_leniently(Family family, const std::vector<Index>& lines);

/// A ranked family with each value replaced by the one in its place, in the same order or tied.
/// Any further `values` are taken in too. Throws InputError if a part would lose its area.
Family with_values(Family family, Coordinates values);

/// The rectangle outside which a term of a ranked family is zero.
inline Cell support_of(const Term& term) {
  const auto& [s, t] = term.knots;
  return {s.front(), t.front(), s.back(), t.back()};
}

}  // namespace tmesh::bases
