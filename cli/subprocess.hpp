// Runs someone else's command on a file.
#pragma once

#include <chrono>
#include <string>

namespace tmesh::cli {

struct Execution {
  bool timed_out = false;  // or interrupted
  int status = 0;          // as waitpid gives it
  std::string output;      // the ends of standard output and standard error
  std::string errors;
};

/// `command` is for /bin/sh, and each {} in it stands for `file`, which the shell never parses.
/// Whatever the command started is ended with it.
Execution execute(const std::string& command, const std::string& file,
                  std::chrono::milliseconds timeout);

}  // namespace tmesh::cli
