// The correction term as a quotient over the maximal interior segments (Proposition 3.4).
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "reference/linear_algebra.hpp"

namespace tmesh::reference {

class MisQuotient {
 public:
  /// A subset A of MIS(T).
  using Subset = std::set<Span>;

  /// Throws std::invalid_argument unless the order is constant along each maximal segment.
  explicit MisQuotient(const Mesh& mesh);

  Subset all() const;

  /// dim M(A), the sum of the coefficient spaces B_rho.
  std::int64_t summands(const Subset& A) const;

  /// A basis of R_A(T), the intersection of M(A) with the whole relation space R(T).
  Matrix relations_within(const Subset& A) const;

  /// The vertex relations with the summands outside A struck out.
  Matrix projected_relations(const Subset& A) const;

  /// dim H(A; T) = dim M(A) - dim R_A(T).
  std::int64_t correction(const Subset& A) const;

 private:
  std::vector<Span> mis_;
  std::vector<Span> owner_;  // for each coordinate of M(MIS(T)), its segment
  Matrix relations_;
};

}  // namespace tmesh::reference
