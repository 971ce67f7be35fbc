// The record of `basis`.
#pragma once

#include <tmesh/bases.hpp>

#include "records/record.hpp"

namespace tmesh::records {

/// How many functions of each kind a basis has.
void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record);
std::string describe_basis(const Record& record);

}  // namespace tmesh::records
