// Pieces of the text that tmesh-verify reads.
#pragma once

#include <string>

#include "fast/certificate/statements.hpp"

namespace tmesh::fast::certify {

/// All that comes before the claim.
std::string mesh_text(const Mesh& mesh);

void put_values(const Coordinates& values, std::string& text);

/// From the values to the pivots.
void put_hints(const Statements& hints, std::string& text);

void put_names(std::string_view word, const std::vector<ColumnName>& names, std::string& text);

}  // namespace tmesh::fast::certify
