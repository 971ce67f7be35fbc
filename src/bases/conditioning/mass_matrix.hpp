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
  /// The members will stand for some functions of a family with these supports.
  MassMatrix(Legendre& legendre, const RectangleTree& supports)
      : legendre_(legendre), supports_(supports), tensors_(supports.size(), none) {}

  std::size_t size() const { return rows_.size(); }
  const UnitVector& operator[](Index member) const { return members_[member]; }

  /// The entries left of the diagonal.
  const Sparse<Real>& row(Index member) const { return rows_[member]; }

  /// The integrals of a spline's products with the members.
  Sparse<Real> products(const UnitVector& unit);
  void append(std::size_t function, UnitVector unit, Sparse<Real> products);

  /// The member's row and column become zero, but for the diagonal. Later products still list it.
  void strike_out(Index member) { is_out_[member] = true; }
  bool is_out(Index member) const { return is_out_[member]; }

  Real largest(const Deadline& deadline) const;
  Spectrum spectrum(const Deadline& deadline) const;

 private:
  static constexpr Index none = ~Index{0};

  struct Part {
    Index member;
    std::span<const Real> coefficients;
  };

  Legendre& legendre_;
  const RectangleTree& supports_;
  std::vector<Index> tensors_;  // for each function, its member if that is a tensor
  std::unordered_map<Index, std::vector<Part>> on_tile_;  // the other members
  std::deque<UnitVector> members_;
  std::vector<Sparse<Real>> rows_;
  std::vector<bool> is_out_;
  std::vector<Index> places_;  // in a row, from 1; zero between calls
};

}  // namespace tmesh::bases
