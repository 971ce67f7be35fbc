// The entry of two B-splines is a product of integrals in one variable. Any other is a dot product
// of Legendre coefficients, summed over the cells that the two share. Lanczos's method estimates
// the largest eigenvalue from the matrix, and the least from its inverse. Both estimates lie within
// the spectrum, up to rounding, so their quotient errs on the low side.
#include "bases/conditioning/mass_matrix.hpp"

#include <numeric>
#include <stdexcept>

#include "bases/conditioning/lanczos.hpp"
#include "bases/conditioning/ldlt.hpp"

namespace tmesh::bases {

Sparse<Real> MassMatrix::products(const UnitVector& unit) {
  Sparse<Real> row;
  const auto add = [&](Index member, Real value) {
    if (places_[member] == 0) {
      row.push_back({member, 0});
      places_[member] = static_cast<Index>(row.size());
    }
    row[places_[member] - 1].value += value;
  };
  const auto with_tensors = [&](const Cell& window, auto product) {
    for (const Index k : supports_.meeting(window)) {
      if (tensors_[k] != none) add(tensors_[k], product(members_[tensors_[k]].tensor.value()));
    }
  };
  const auto with_parts = [&](Index tile, auto product) {
    const auto parts = on_tile_.find(tile);
    if (parts == on_tile_.end()) return;
    for (const Part& part : parts->second) add(part.member, product(part.coefficients));
  };
  if (unit.tensor) {
    const Tensor& own = *unit.tensor;
    with_tensors(own.support, [&](const Tensor& other) { return legendre_.product(own, other); });
    if (!on_tile_.empty()) {
      for (const Index tile : legendre_.tiles().meeting(own.support))
        with_parts(tile, [&](auto other) { return legendre_.product(own, tile, other); });
    }
  }
  for (std::size_t k = 0; k < unit.tiles.size(); ++k) {
    const Index tile = unit.tiles[k];
    const std::span<const Real> own = unit.on(k);
    with_tensors(legendre_.tiles()[tile],
                 [&](const Tensor& other) { return legendre_.product(other, tile, own); });
    with_parts(tile, [&](auto other) {
      return std::inner_product(own.begin(), own.end(), other.begin(), 0.L);
    });
  }
  for (const auto& entry : row) places_[entry.key] = 0;
  return row;
}

void MassMatrix::append(std::size_t function, UnitVector unit, Sparse<Real> products) {
  const auto member = static_cast<Index>(size());
  if (unit.tensor) tensors_[function] = member;
  for (std::size_t k = 0; k < unit.tiles.size(); ++k)
    on_tile_[unit.tiles[k]].push_back({member, unit.on(k)});
  members_.push_back(std::move(unit));
  rows_.push_back(std::move(products));
  is_out_.push_back(false);
  places_.push_back(0);
}

Real MassMatrix::largest(const Deadline& deadline) const {
  const auto times = [&](const Reals& x) {
    Reals y = x;
    for (Index i = 0; i < size(); ++i) {
      for (const auto& [j, value] : rows_[i]) {
        if (is_out_[i] || is_out_[j]) continue;
        y[i] += value * x[j];
        y[j] += value * x[i];
      }
    }
    return y;
  };
  return largest_eigenvalue(size(), times, deadline);
}

// The least eigenvalue comes from the inverse of M + shift, where the shift outweighs the rounding.
Spectrum MassMatrix::spectrum(const Deadline& deadline) const {
  if (rows_.empty()) return {};
  const Real top = largest(deadline);
  for (Real shift = 8 * epsilon * top; shift < top; shift *= 10) {
    Ldlt factors(-shift);
    auto row = rows_.begin();
    for (; row != rows_.end() && factors.offer(*row) > 0; ++row) {
      deadline.check();
      factors.accept();
    }
    if (row != rows_.end()) continue;
    const Real shifted = factors.least(deadline);
    const bool is_resolved = shifted > 4 * shift;
    return {is_resolved ? shifted - shift : shifted, top, is_resolved};
  }
  throw std::logic_error("a mass matrix is not semidefinite");
}

}  // namespace tmesh::bases
