#pragma once

#include <vector>

#include "mesh/generators/local_minimum.hpp"
#include "mesh/io/insertions.hpp"

namespace tmesh::crosscheck {

/// Fewer lines, fewer knots, shorter lines and smaller numbers. In each list, every line still ends
/// on others and splits a B-spline.
std::vector<Candidate<io::Insertions>> simpler_insertions(const io::Insertions& insertions);

}  // namespace tmesh::crosscheck
