// The mass matrix of splines of norm 1, and the ends of its spectrum.
#pragma once

#include <tmesh/conditioning.hpp>

#include <deque>
#include <unordered_map>

#include "bases/conditioning/legendre.hpp"

namespace tmesh::bases {

/// Estimates of the least and the largest eigenvalue, which lie within the true range.
struct Spectrum {
  Real least = 1;
  Real largest = 1;
  bool is_resolved = true;  // if not, the least is lost in the rounding errors

  Condition condition() const { return {static_cast<double>(largest / least), !is_resolved}; }
};

class MassMatrix {
 public:
  std::size_t size() const { return rows_.size(); }
  const std::vector<Index>& tiles(Index member) const { return members_[member].tiles; }

  /// The entries left of the diagonal.
  const Sparse<Real>& row(Index member) const { return rows_[member]; }

  /// The integrals of a spline's products with the members.
  Sparse<Real> products(const UnitVector& unit) const;
  void append(UnitVector unit, Sparse<Real> products);

  Spectrum spectrum(const Deadline& deadline) const;

 private:
  struct Part {
    Index member;
    const Real* coefficients;
  };

  std::deque<UnitVector> members_;
  std::unordered_map<Index, std::vector<Part>> on_tile_;
  std::vector<Sparse<Real>> rows_;
};

}  // namespace tmesh::bases
