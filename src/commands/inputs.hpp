// The options that name and read meshes, and the files that they stand for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "commands/options.hpp"
#include "commands/subject.hpp"

namespace tmesh::commands {

/// The subjects that a command accepts.
enum class Takes : std::uint8_t {
  files,
  files_or_one_patch,  // with --patch
  files_or_generated,
  one_file,
  nothing
};

struct Input {
  std::string path;
  std::string stem;     // safe in a file name, and unique among the inputs
  std::string problem;  // with a folder, if there is one
};

struct Inputs {
  std::vector<std::string> paths;
  ReadOptions read;
  std::optional<std::size_t> patch;
  bool takes_volumes = true;

  /// The operands that a command takes, and the options for reading them.
  void declare(Options& options, Takes takes);

  /// Files stay as given. A folder gives those that have what is needed, at any depth, in byte
  /// order.
  std::vector<Input> find(Needs needs) const;

  /// The patches in the bytes of a file, or the one that --patch names.
  std::vector<Subject> subjects(std::string bytes, Text file, Needs needs) const;
};

/// The functions of a functions file, or of each patch of a spline library's file. A fault in it is
/// a UsageError.
std::vector<Functions> functions_from_file(Text path, const ReadOptions& options);

/// Those for one patch: the only ones, or those of the same number among as many patches.
const Functions& functions_for(const Source& source, const std::vector<Functions>& all);

/// "file:line: cause".
std::string located(Text path, const InputError& error);

}  // namespace tmesh::commands
