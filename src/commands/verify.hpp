// The record of `verify`.
#pragma once

#include <tmesh/verify.hpp>

#include "commands/record.hpp"

namespace tmesh::records {

void add(const Mesh& mesh, const answers::Verification& verification, Record& record);
std::string describe_verification(const Record& record);

/// The file for Coq, if there is one, and what it proves.
std::string describe_coq(const Record& record);

}  // namespace tmesh::records
