// The cofactors from which the verified checker sees that functions are independent.
#pragma once

#include <tmesh/bases.hpp>

#include "algebra/modular_lu.hpp"

namespace tmesh::bases {

/// The power i of s and j of t, at the vertex (s, t).
struct Lead {
  Rational s, t;
  int i, j;
};

struct Leads {
  /// A largest set that is independent modulo the prime, on the mesh's domain.
  std::vector<std::size_t> functions;
  /// As many, in the order of elimination.
  std::vector<Lead> leads;
};

/// Throws UnluckyPrime if p divides a denominator.
Leads leads_of(const std::optional<Mesh>& mesh, const Family& family, Residue p,
               const Deadline& deadline);

}  // namespace tmesh::bases
