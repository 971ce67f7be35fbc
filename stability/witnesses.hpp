// From a realization of one core part to realizations of the whole mesh.
#pragma once

#include <tmesh/stability.hpp>

#include <optional>

#include "fast/formula.hpp"
#include "mesh/generators/random.hpp"
#include "stability/algebra/number_field.hpp"

namespace tmesh::stability {

/// Scales a part's point to the least integers that leave room for the other lines of the mesh.
Point embedded(const Point& of_part, const fast::CorePart& part, const Mesh& mesh);

/// The witness at a point of the whole mesh.
Witness witness_at(const Point& point, const fast::DimensionFormula& formula);

/// A witness of at most the given dimension with small integer coordinates, if one turns up.
/// Those that differ from `special` in one line of `part` are tried first.
std::optional<Witness> generic_witness(const Witness& special, const fast::CorePart& part,
                                       const fast::DimensionFormula& formula,
                                       std::int64_t dimension);

/// A rational realization at which a core part loses rank, if a short search without Z3 finds one.
std::optional<Mesh> moved_to_drop(const Mesh& mesh);

}  // namespace tmesh::stability
