// The entries are dot products of Legendre coefficients, summed over the cells that two splines
// share. Lanczos's method estimates the largest eigenvalue from the matrix, and the least from its
// inverse. Both estimates lie within the spectrum, up to rounding, so their quotient errs on the
// low side.
#include "bases/conditioning/mass_matrix.hpp"

#include <numeric>
#include <stdexcept>

#include "bases/conditioning/lanczos.hpp"
#include "bases/conditioning/ldlt.hpp"

namespace tmesh::bases {

Sparse<Real> MassMatrix::products(const UnitVector& unit) const {
  Sparse<Real> row;
  std::vector<Index> places(size());  // in the row, from 1
  for (std::size_t k = 0; k < unit.tiles.size(); ++k) {
    const auto parts = on_tile_.find(unit.tiles[k]);
    if (parts == on_tile_.end()) continue;
    const std::span<const Real> own = unit.on(k);
    for (const auto& [member, other] : parts->second) {
      if (places[member] == 0) {
        row.push_back({member, 0});
        places[member] = static_cast<Index>(row.size());
      }
      row[places[member] - 1].value += std::inner_product(own.begin(), own.end(), other, 0.L);
    }
  }
  return row;
}

void MassMatrix::append(UnitVector unit, Sparse<Real> products) {
  for (std::size_t k = 0; k < unit.tiles.size(); ++k)
    on_tile_[unit.tiles[k]].push_back({static_cast<Index>(size()), unit.on(k).data()});
  members_.push_back(std::move(unit));
  rows_.push_back(std::move(products));
}

// The least eigenvalue comes from the inverse of M + shift, where the shift outweighs the rounding.
Spectrum MassMatrix::spectrum(const Deadline& deadline) const {
  if (rows_.empty()) return {};
  const auto times = [&](const Reals& x) {
    Reals y = x;
    for (std::size_t i = 0; i < size(); ++i) {
      for (const auto& [j, value] : rows_[i]) {
        y[i] += value * x[j];
        y[j] += value * x[i];
      }
    }
    return y;
  };
  const Real largest = largest_eigenvalue(size(), times, deadline);
  for (Real shift = 8 * epsilon * largest; shift < largest; shift *= 10) {
    Ldlt factors(-shift);
    auto row = rows_.begin();
    for (; row != rows_.end() && factors.offer(*row) > 0; ++row) {
      deadline.check();
      factors.accept();
    }
    if (row != rows_.end()) continue;
    const auto solve = [&](const Reals& b) { return factors.solve(b); };
    const Real shifted = 1 / largest_eigenvalue(size(), solve, deadline);
    const bool is_resolved = shifted > 4 * shift;
    return {is_resolved ? shifted - shift : shifted, largest, is_resolved};
  }
  throw std::logic_error("a mass matrix is not semidefinite");
}

}  // namespace tmesh::bases
