// The file that commands write under --coq, and their words on --verify.
#pragma once

#include <tmesh/stability.hpp>

#include "commands/command.hpp"

namespace tmesh::commands {

/// Refuses a name that Coq would not read, or that is meant for several files.
void check_coq_name(Text path, std::size_t files);

void add_coq_file(stability::CoqFile proof, Text path, Answer& answer);

/// The file, if the record has one, and what it proves.
std::string describe_coq(const Record& record);

/// Whether the checker confirms the claim, if it was asked to.
std::string describe_verified(const Record& record, Text claim);

}  // namespace tmesh::commands
