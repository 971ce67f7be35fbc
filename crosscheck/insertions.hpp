#pragma once

#include <vector>

#include "mesh/generators/generate.hpp"
#include "mesh/generators/local_minimum.hpp"
#include "mesh/io/insertions.hpp"

namespace tmesh::crosscheck {

/// Replaces the values of s (horizontal) or of t.
void respace_along(io::Insertions& list, Direction d, const Respace& respace);

/// Fewer lines, fewer knots, shorter lines and smaller numbers. In each list, every line still ends
/// on others and splits a B-spline.
std::vector<Candidate<io::Insertions>> simpler_insertions(const io::Insertions& insertions);

}  // namespace tmesh::crosscheck
