// The record of `basis`.
#pragma once

#include <tmesh/conditioning.hpp>

#include "commands/record.hpp"

namespace tmesh::records {

/// The kinds of its functions, its condition and its supports; or else that the condition was not
/// reached.
void add_basis(const Mesh& mesh, const bases::ConditionedBasis& basis, Record& record);
void add_basis_out_of_time(const Mesh& mesh, Record& record);

std::string describe_basis(const Record& record);

}  // namespace tmesh::records
