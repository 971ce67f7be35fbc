// The flags that name and read meshes, and the files that they stand for.
#pragma once

#include <tmesh/io.hpp>

#include <optional>
#include <string>
#include <vector>

#include "cli/console.hpp"
#include "cli/flags.hpp"

namespace tmesh::cli {

/// A file that was refused, with the error, which may hold what it described.
struct Refusal : UsageError {
  Refusal(const std::string& text, InputError error) : UsageError(text), cause(std::move(error)) {}
  InputError cause;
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
  /// Which files a search of a folder takes. By default, those that look like meshes.
  std::function<bool(const std::filesystem::path&)> is_wanted;

  /// Those of the one file, for a command that reads it more than once.
  std::optional<std::string> bytes;

  /// PATH... or FILE, and the flags for reading them.
  void declare_paths(Flags& flags, bool required = true);
  void declare_file(Flags& flags);

  void declare_patch(Flags& flags);

  /// --degree, --smoothness, --boundary and --tspline alone.
  void declare_space(Flags& flags);

  /// Files stay as given. A folder gives its mesh files, at any depth, in byte order.
  std::vector<Input> find() const;

  /// All patches of the one file, or the one that --patch names. Notices go to the console.
  std::vector<Patch> read_selected(Console& console) const;

  /// The same, for a command that takes one mesh.
  Patch read_single(Console& console) const;
};

struct Functions {
  bases::Family family;
  decltype(Patch::to_true) to_true;
};

/// The functions of a functions file, or of the first patch of a spline library's file.
Functions read_family(const std::string& path, const ReadOptions& options, Console& console);

/// "file:line: cause".
std::string located(const std::string& path, const InputError& error);

}  // namespace tmesh::cli
