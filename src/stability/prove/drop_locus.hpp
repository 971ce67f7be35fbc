// Where the rank of a core part can drop: the common zeros of its minors of generic rank.
#pragma once

#include <tmesh/stability.hpp>

#include <chrono>
#include <optional>
#include <set>
#include <vector>

#include "stability/prove/elimination.hpp"

namespace tmesh::stability {

/// A set of factors that vanish together. The locus lies in the union of the branches.
using Branch = std::set<FactorId>;

class DropLocus {
 public:
  DropLocus(const fast::Shape& shape, const Domain& domain);
  DropLocus(const DropLocus&) = delete;
  DropLocus& operator=(const DropLocus&) = delete;

  Factors& factors() { return factors_; }
  std::vector<Polynomial> equations(const Branch& branch) const;

  /// Known once the elimination has gone through, or a minor has been added.
  std::optional<std::int64_t> generic_rank() const { return generic_rank_; }

  /// These add minors, unless a polynomial would pass the budget of `factors`.
  void eliminate(Random* shuffle = nullptr);
  void add_minor(const Selection& selection, std::int64_t generic_rank);

  /// The branches that are not yet proved empty, smallest first. Nothing if no minor is known.
  std::optional<std::vector<Branch>> open_branches();

  /// Whether a resultant or Z3 has proved it empty.
  bool is_closed(const Branch& branch) const;

  /// Whether the rank is proved to drop at every point of a branch.
  bool forces_drop(const Branch& branch) const;

  /// Tries to prove a branch empty by a resultant that vanishes nowhere.
  void try_resultants(const Branch& branch);

  /// Puts a branch to Z3. Returns a realization near a zero, if it finds one.
  std::optional<Coordinates> try_z3(const Branch& branch, std::chrono::milliseconds timeout);

  /// The queries that proved branches empty.
  const std::vector<Query>& proofs() const { return proofs_; }

  /// Factors, other than differences, that the proof relies on for their coefficients' signs.
  std::set<FactorId> signed_factors() const;

 private:
  const SymbolicMatrix& matrix();

  const fast::Shape& shape_;
  const Domain& domain_;
  Factors factors_;
  SymbolicMatrix matrix_;
  bool eliminated_ = false;
  bool complete_ = false;  // the minors have no common zero outside the locus
  std::optional<std::int64_t> generic_rank_;
  std::set<Minor> minors_;
  std::set<Branch> closed_;
  std::set<std::tuple<FactorId, FactorId, std::size_t>> resultants_tried_;
  std::vector<Query> proofs_;
};

}  // namespace tmesh::stability
