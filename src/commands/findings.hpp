// What an audit found, as keys and as sentences. `audit`, `check` and `crosscheck` share them.
#pragma once

#include <tmesh/review.hpp>
#include <tmesh/volume_audit.hpp>

#include "commands/record.hpp"

namespace tmesh::commands {

using answers::verdict_name;

/// The exit code is the caller's to raise.
void add_findings(const answers::Findings& findings, Record& record);
void add_findings(const bases::VolumeAudit& audit, Record& record);

/// Indented lines. Long lists are cut short, unless `all` are wanted.
std::string describe_findings(const Record& record, bool all);

/// "1e-9", for a bound or a tolerance in a record.
std::string bound(const Record& number);

}  // namespace tmesh::commands
