// Hierarchical refinements, as G+Smo files of boxes.
#pragma once

#include <tmesh/mesh.hpp>

#include <string>
#include <vector>

#include "mesh/generators/generate.hpp"
#include "mesh/generators/local_minimum.hpp"

namespace tmesh::crosscheck {

/// A THB basis of about so many cells, on knots that `respace` makes of 0, 1, ... Each box covers
/// whole cells of the level before its own. The smoothness holds across the lines of level 0.
std::string random_boxes(Degree degree, Smoothness smoothness, std::int64_t cells,
                         const Respace& respace, Random& random);

/// The same file with some of its boxes left out, and nothing else changed.
std::vector<Candidate<std::string>> with_fewer_boxes(const std::string& xml);

}  // namespace tmesh::crosscheck
