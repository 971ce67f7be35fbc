// Every way to prove that a part has one rank on a domain. These trust prove/, domain/ and
// polynomials/, and nothing in search/. docs/trust.md lists all that a `stable` verdict trusts.
//
// A prover is given a study whose points all have one rank, and returns nothing if it fails.
#pragma once

#include "stability/study.hpp"

namespace tmesh::stability {

/// The matrix is empty, or no line can move.
std::optional<Proof> by_counting(Study& study);

/// The given rank is the generic one, and the matrix varies too little in the region to lose it.
std::optional<Proof> by_matrix_bounds(Study& study);

/// The crossings admit no signs.
std::optional<Proof> by_signs(Study& study);

// The others show that the minors of the generic rank have no common zero on the domain.

std::optional<Proof> by_elimination(Study& study);

/// In a region, by bounds on the factors that were found on the whole class.
std::optional<Proof> by_factor_bounds(Study& study);

/// A search proposes a minor, which is then factored.
std::optional<Proof> by_steady_minor(Study& study);
std::optional<Proof> by_resultants(Study& study);
std::optional<Proof> by_z3(Study& study);

/// Adds minors to the study's locus, within the larger of its budget and the one that the locus
/// has.
void eliminate(Study& study);

/// The branches that are not yet proved empty. There are none, too, while no minor is known.
std::vector<Branch> open_branches(Study& study);

}  // namespace tmesh::stability
