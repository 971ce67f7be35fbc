#pragma once

#include <optional>

#include "stability/study.hpp"

namespace tmesh::stability {

/// A drop of a studied part that differs from the given coordinates in few lines, and by little. It
/// is looked for on the branches that hold a drop; a rational one is preferred.
std::optional<Point> nearby_drop(Study& study, const Coordinates& given);

}  // namespace tmesh::stability
