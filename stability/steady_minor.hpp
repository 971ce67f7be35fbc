// Looks for a minor that may vanish nowhere. One such minor proves a part stable.
#pragma once

#include <optional>

#include "stability/chart.hpp"
#include "stability/elimination.hpp"

namespace tmesh::stability {

/// A regular submatrix of the largest size.
Selection random_basis(const std::vector<std::vector<Integer>>& matrix, Random& random);

/// A minor of the given size, of the chart's matrix, that has one sign at many random points.
/// It is found by exchanging one row or column at a time, for up to `steps` steps.
std::optional<Selection> find_steady_minor(const fast::Shape& shape, const Chart& chart,
                                           std::size_t size, int steps, Random& random);

}  // namespace tmesh::stability
