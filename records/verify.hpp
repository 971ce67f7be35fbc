// The record of `verify`.
#pragma once

#include <tmesh/verify.hpp>

#include "records/record.hpp"

namespace tmesh::records {

void add(const Mesh& mesh, const answers::Verification& verification, Record& record);
std::string describe_verification(const Record& record);

}  // namespace tmesh::records
