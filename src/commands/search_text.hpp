// The records of `search` and `shrink`, for people.
#pragma once

#include "commands/record.hpp"

namespace tmesh::commands {

/// Where the mesh goes to no file it follows, and the report is a comment above it.
std::string describe_search(const Record& record);

}  // namespace tmesh::commands
