// The command line.
#pragma once

#include "cli/options.hpp"

namespace tmesh::cli {

/// Fills `options` and returns the command to run. After --help or a usage error it returns
/// nothing, and `code` is the exit code.
using Command = int (*)(const Options&);
Command parse_arguments(int argc, const char* const* argv, Options& options, int& code);

}  // namespace tmesh::cli
