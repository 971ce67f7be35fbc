// A trial as a record, and a failure as text for a bug report.
#pragma once

#include "commands/record.hpp"
#include "crosscheck/failure.hpp"

namespace tmesh::crosscheck {

/// Also raises the exit code, and warns if rounding bears on the status.
void add(const Question& question, const Program& program, const Trial& trial,
         records::Record& record);

/// The status and whose fault it is: "incomplete (a limit of the method)".
std::string kind_of(const records::Record& record);

/// The relation, the jump, the point, or the functions that differ, on indented lines.
std::string describe_fault(const Trial& trial);

/// All that someone needs who has only the program: its input, its output and what is wrong.
std::string bug_report(const Failure& failure, const std::string& kind, const std::string& replay);

}  // namespace tmesh::crosscheck
