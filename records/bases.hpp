// The record of `basis`.
#pragma once

#include <tmesh/conditioning.hpp>

#include "records/record.hpp"

namespace tmesh::records {

/// How many functions of each kind a basis has.
void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record);

/// The same with the condition and the supports, or else that the condition was not reached.
void add_basis(const Mesh& mesh, const bases::ConditionedBasis& basis, Record& record);
void add_basis_out_of_time(const Mesh& mesh, Record& record);

std::string describe_basis(const Record& record);

}  // namespace tmesh::records
