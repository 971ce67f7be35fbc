// From the words of the command line to a command with its options set.
#pragma once

#include "cli/program.hpp"

namespace tmesh::cli {

struct Invocation {
  std::unique_ptr<commands::Command> command = nullptr;  // none after --help or a usage error
  int exit_code = 0;                                     // if there is no command
};

Invocation parse(std::span<const char* const> words, Program& program);

}  // namespace tmesh::cli
