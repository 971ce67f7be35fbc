// The splines of a volume, from their definition: a polynomial on each cell, and for each two cells
// that share an area, equal derivatives across it up to its order. The dimension is the number of
// coefficients less the rank of those equations.
#include <tmesh/reference.hpp>
#include <tmesh/volume.hpp>

#include <algorithm>

#include "reference/linear_algebra.hpp"

namespace tmesh::reference {
namespace {

std::size_t per_cell(const Volume& volume) {
  const auto [l, m, n] = volume.degree();
  return static_cast<std::size_t>(l + 1) * (m + 1) * (n + 1);
}

// The coefficient, on a cell, of the monomial with these powers of the distances from its lowest
// corner.
std::size_t unknown(const Volume& volume, std::size_t cell, const ByAxis<int>& powers) {
  std::size_t k = cell;
  for (const int axis : axes) k = k * (volume.degree()[axis] + 1) + powers[axis];
  return k;
}

// The derivative of order k of x^n, at x.
Rational derivative(int n, int k, const Rational& x) {
  if (k > n) return 0;
  Rational value = 1;
  for (int factor = n; factor > n - k; --factor) value *= factor;
  for (int power = k; power < n; ++power) value *= x;
  return value;
}

// A mixed derivative of a cell's polynomial, at a point.
Vector derivative(const Volume& volume, std::size_t cell, const ByAxis<int>& orders,
                  const ByAxis<Rational>& point) {
  const ByAxis<Rational> corner = volume.box(volume.cells()[cell]).low;
  const auto [l, m, n] = volume.degree();
  Vector form;
  for (int i = orders[0]; i <= l; ++i) {
    for (int j = orders[1]; j <= m; ++j) {
      for (int k = orders[2]; k <= n; ++k) {
        const ByAxis<int> powers{i, j, k};
        Rational value = 1;
        for (const int axis : axes)
          value *= derivative(powers[axis], orders[axis], point[axis] - corner[axis]);
        if (value != 0) form[unknown(volume, cell, powers)] = value;
      }
    }
  }
  return form;
}

// What the cell c shares with the next cell e along an axis, if that has an area.
std::optional<Block> shared(const Block& c, const Block& e, int across) {
  Block common{};
  for (const int axis : axes) {
    common.low[axis] = std::max(c.low[axis], e.low[axis]);
    common.high[axis] = std::min(c.high[axis], e.high[axis]);
    if (axis == across ? c.high[axis] != e.low[axis] : common.low[axis] >= common.high[axis])
      return std::nullopt;
  }
  return common;
}

// A polynomial on the plane is zero exactly if all its derivatives are, at one point.
void add_joins(const Volume& volume, std::size_t c, std::size_t e, int across, const Block& face,
               Matrix& equations, const Deadline& deadline) {
  ByAxis<int> highest = volume.degree();
  highest[across] = std::min(highest[across], volume.order(face));
  const ByAxis<Rational> point = volume.box(face).low;
  for (int i = 0; i <= highest[0]; ++i) {
    for (int j = 0; j <= highest[1]; ++j) {
      deadline.check();
      for (int k = 0; k <= highest[2]; ++k) {
        add_multiple(equations.emplace_back(derivative(volume, c, {i, j, k}, point)), -1,
                     derivative(volume, e, {i, j, k}, point));
      }
    }
  }
}

}  // namespace

std::int64_t volume_size(const Volume& volume) {
  return static_cast<std::int64_t>(volume.cells().size() * per_cell(volume));
}

std::int64_t volume_dimension(const Volume& volume, const Deadline& deadline) {
  const std::vector<Block>& cells = volume.cells();
  Matrix equations;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    deadline.check();
    for (std::size_t e = 0; e < cells.size(); ++e) {
      for (const int across : axes) {
        if (const std::optional<Block> face = shared(cells[c], cells[e], across))
          add_joins(volume, c, e, across, *face, equations, deadline);
      }
    }
  }
  return volume_size(volume) - static_cast<std::int64_t>(rank(std::move(equations), deadline));
}

}  // namespace tmesh::reference
