// Writing files, so that nothing that was there is lost.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/inputs.hpp"
#include "commands/attachment.hpp"

namespace tmesh::cli {

inline bool is_standard_output(const std::string& path) { return path.empty() || path == "-"; }

/// "name.p3.ext" for "name.ext".
std::string path_for_patch(std::filesystem::path path, std::size_t patch);

void make_folder(const std::filesystem::path& path);

/// For a name that is ours. It creates the folders above `path`, and a file that is there stays
/// whole until the new one is.
void write_file(const std::filesystem::path& path, std::string_view text);

/// For a name that the user gave. Other content that is there is kept as NAME~.
void save(const std::string& path, std::string_view text, Console& console);

/// The same, but an earlier picture is simply replaced, and a mesh never.
void save_picture(const std::string& path, std::string_view text, const Inputs& inputs,
                  Console& console);

/// A name for the files about one subject: `prefix`, unless files about another have that, from
/// this run or any other. A hidden file beside them says whose they are.
std::string claim(const std::filesystem::path& prefix, std::string_view subject,
                  const std::vector<std::string>& suffixes);

/// Writes the files under a claimed name, and enters them in the record.
void attach(const std::vector<records::Attachment>& files, const std::filesystem::path& prefix,
            std::string_view subject, records::Record& record);

/// Refuses a name after --coq that Coq would not read, or that is meant for several files.
void check_coq_name(const std::string& path, std::optional<std::size_t> files);

/// The same text for the same space.
std::string identity(const Mesh& mesh);

/// The format asked for, or else the one that the extension implies, or else the first. A name that
/// implies another format is refused, so that a slip cannot turn a mesh file into a picture.
std::string output_format(const std::string& path, const std::string& asked,
                          const std::vector<std::string>& formats);

/// Without its dot.
std::string extension_of(const std::string& format);

/// Where and how a command writes a mesh.
struct MeshOutput {
  std::string path;
  std::string format;
  bool cell_list = false;
  std::vector<std::string> formats = {"tmesh", "json", "m2"};

  void declare(Flags& flags);
  std::string chosen_format() const;
  std::string text(const Mesh& mesh) const;
};

}  // namespace tmesh::cli
