// Runs someone else's shell command on a file.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "support/process.hpp"

namespace tmesh::crosscheck {

struct Run {
  process::Exit exit;  // its text holds no temporary name, so that records do not differ by one
  std::string output;
};

/// Writes `content` to a temporary file called `name`. Each {} in `command` stands for that file,
/// whose path the shell never parses. Whatever the command started is ended with it.
Run run_on_file(const std::string& command, const std::string& name, std::string_view content,
                const Deadline& deadline);

/// For a run that failed: throws CommandNotFound if the shell could not start a program.
void check_found(const Run& run);

/// The last line that is not blank.
std::string last_line(std::string_view text);

}  // namespace tmesh::crosscheck
