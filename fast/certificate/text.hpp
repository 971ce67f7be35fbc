// Pieces of the text that tmesh-verify reads.
#pragma once

#include <string>

#include "fast/certificate/statements.hpp"

namespace tmesh::fast::certify {

/// The mesh, and its dimension.
std::string claim_text(const Mesh& mesh, std::int64_t dimension);

void put_values(const Coordinates& values, std::string& text);

/// From the values to the pivots.
void put_hints(const Statements& hints, std::string& text);

void put_names(std::string_view word, const std::vector<ColumnName>& names, std::string& text);

}  // namespace tmesh::fast::certify
