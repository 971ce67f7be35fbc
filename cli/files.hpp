// Finding the inputs and writing the outputs.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace tmesh::cli {

struct Input {
  std::string path;
  std::string stem;     // safe in a file name, and unique among the inputs
  std::string problem;  // with a folder, if there is one
};

/// Files stay as given. A folder gives its mesh files, at any depth, in byte order.
std::vector<Input> find_inputs(const std::vector<std::string>& paths);

/// "file:line: cause".
std::string located(const std::string& path, const InputError& error);

/// All patches of the one input, or the one that --patch names. Notices go to the console.
std::vector<Patch> read_selected(const Options& options, Console& console);

/// The same, for a command that takes one mesh.
Patch read_single(const Options& options, Console& console);

/// "name.p3.ext" for "name.ext".
std::string path_for_patch(std::filesystem::path path, std::size_t patch);

void make_folder(const std::filesystem::path& path);

/// Creates the folders above `path`. A file that is there stays whole until the new one is.
void write_file(const std::filesystem::path& path, std::string_view text);

/// To the file that --out names, or else to standard output.
void deliver(const Options& options, std::string_view text, Console& console);

/// A .tmesh comment, for any text.
std::string comment(std::string_view line);

/// The format asked for, or else the one that the extension implies, or else the first. A name that
/// implies another format is refused, so that a slip cannot turn a mesh file into a picture.
std::string output_format(const std::string& path, const std::string& asked,
                          const std::vector<std::string>& formats);
std::string mesh_format(const Options& options);
std::string formatted(const Mesh& mesh, const std::string& format, Layout layout);

}  // namespace tmesh::cli
