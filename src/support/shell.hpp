// Runs someone else's shell command on a file.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "support/process.hpp"

namespace tmesh::shell {

/// No mesh is at fault for this, so it ends a whole run.
struct CommandNotFound : std::runtime_error {
  using std::runtime_error::runtime_error;
};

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

/// For a run that failed: whether it was killed from outside, or lacked memory, processes or space.
bool is_machines_failure(const Run& run);

/// The files, modules and programs that a command names, but not those to which it redirects.
std::vector<std::filesystem::path> named_files(const std::string& command);

/// The last line that is not blank.
std::string last_line(std::string_view text);

}  // namespace tmesh::shell
