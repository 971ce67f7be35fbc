// Realizations of the whole mesh, with their dimensions.
#pragma once

#include <tmesh/stability.hpp>

#include <optional>
#include <tuple>

#include "fast/formula.hpp"
#include "stability/study.hpp"

namespace tmesh::stability {

/// Whether a point is irrational, how many lines it moves, and how far the farthest goes.
using Cost = std::tuple<bool, int, Rational>;
Cost cost_of(const Point& point, const Coordinates& given);

/// A drop of a studied part that differs from the given coordinates in few lines, and by little. It
/// is looked for on the branches that hold a drop; a rational one is preferred.
std::optional<Point> nearby_drop(Study& study, const Coordinates& given);

/// The witness at a point of the whole mesh.
Witness witness_at(const Point& point, const fast::DimensionFormula& formula);

/// A witness of at most the given dimension, in the region, if one turns up. It moves one line of
/// `part` by little if that will do, then all of those, then all of the mesh.
std::optional<Witness> lower_witness(const fast::DimensionFormula& formula,
                                     const fast::CorePart& part, std::int64_t dimension,
                                     const Region& region = {});

/// At least as far as a witness moves any line, and only a little more.
Rational distance_bound(const Witness& witness, const Coordinates& given);

}  // namespace tmesh::stability
