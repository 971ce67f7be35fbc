// A trial of `crosscheck` as a record, and a failure as text for a bug report.
#pragma once

#include "commands/record.hpp"
#include "crosscheck/shrink_failure.hpp"

namespace tmesh::commands {

/// Also raises the exit code, and warns if rounding bears on the status.
void add_trial(const crosscheck::Problem& problem, const crosscheck::Program& program,
               const crosscheck::Trial& trial, Record& record);

/// Whether a correct library would fail in the same way, if that is known.
std::optional<bool> is_inherent(const Record& record);

/// The status and whose fault it is: "incomplete (a limit of the method)".
std::string kind_of(const Record& record);

/// All that someone needs who has only the program: its input, its output and what is wrong.
std::string bug_report(const crosscheck::Failure& failure, const std::string& kind,
                       const std::string& replay);

}  // namespace tmesh::commands
