// The record of an audit in three variables.
#pragma once

#include <tmesh/review.hpp>

#include "commands/command.hpp"

namespace tmesh::commands {

/// Throws InputError unless the functions, and the mesh if there is one, are those of a volume.
void add_volume_audit(const Subject& subject, const Functions& functions,
                      const answers::Requirements& wanted, const Context& context, Record& record);

}  // namespace tmesh::commands
