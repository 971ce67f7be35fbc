// The options of the commands that generate meshes.
#pragma once

#include "commands/host.hpp"
#include "generate/sampling.hpp"
#include "io/formats.hpp"

namespace tmesh::commands {

/// Which meshes a command generates.
struct Sampling {
  std::optional<std::uint64_t> count;
  std::uint64_t seed = 1;
  Scope scope;

  void declare(Options& options, Text count_help);

  /// Takes in --degree, --smoothness and --boundary, and checks the flags against each other.
  void complete(Host& host);
};

/// What --tspline means for the format of generated meshes, which is null unless it was given.
void choose_control_meshes(const io::FileFormat*& format);

/// A scope that holds no mesh is a fault of the command line, not of one case.
Mesh sample_within(const Scope& scope, Random& random);
Volume volume_within(const Scope& scope, Random& random);

}  // namespace tmesh::commands
