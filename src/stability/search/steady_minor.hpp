// Looks for a minor that may vanish nowhere. One such minor proves a part stable.
#pragma once

#include <optional>

#include "stability/domain/chart.hpp"
#include "stability/prove/elimination.hpp"

namespace tmesh::stability {

/// A minor of the given size, of the chart's matrix, that has one sign at many random points.
/// It is found by exchanging one row or column at a time, for up to `steps` steps.
std::optional<Selection> find_steady_minor(const fast::Shape& shape, const Chart& chart,
                                           std::size_t size, int steps, Random& random);

}  // namespace tmesh::stability
