// A proof that a part keeps its rank in a region, by bounds on its matrix.
#pragma once

#include "stability/domain/box.hpp"

namespace tmesh::stability {

/// True only with a proof that a part's matrix has at least this rank everywhere in the box. One
/// that is too large for the bounds is halved, at most `halvings` times in all.
bool keeps_rank(const fast::Shape& shape, const Box& box, std::int64_t rank, int halvings);

}  // namespace tmesh::stability
