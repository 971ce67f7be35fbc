// Writing files, so that nothing that was there is lost.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "commands/host.hpp"
#include "io/formats.hpp"

namespace tmesh::commands {

inline bool is_standard_output(const std::string& path) { return path.empty() || path == "-"; }

/// "name.p3.ext" for "name.ext".
std::string path_for_patch(std::filesystem::path path, std::size_t patch);

void make_folder(const std::filesystem::path& path);

/// Creates the folders above `path`. Other content that is there is kept as NAME~, with a note.
void save(const std::string& path, std::string_view text, Host& host);

/// The same, for what a repeated run makes again: such a file is simply replaced, unless it was
/// edited.
void save_replaceable(const std::string& path, std::string_view text, Host& host);

/// For a file that this run has just saved in that way.
void save_again(const std::string& path, std::string_view text);

/// A picture is replaceable, and never takes the place of a mesh.
void save_picture(const std::string& path, std::string_view text, Host& host);

/// A name for the files about one subject: `prefix`, unless files about another have that, from
/// this run or any other. A hidden file beside them says whose they are.
std::string claim(const std::filesystem::path& prefix, std::string_view subject,
                  const std::vector<std::string>& suffixes);

struct Attachment {
  std::string suffix;  // of the file's name
  std::string text;
  std::string place;  // a JSON pointer to where the record names the file
};

/// The files that go with a record, under names of our own.
struct Evidence {
  std::string folder;
  /// The same text for the same question, so that only its own files are replaced.
  std::string subject;
  std::vector<Attachment> files;
};

/// Writes the files under a claimed name, and enters them in the record.
void save_evidence(const Evidence& evidence, Text stem, Record& record, Host& host);

/// The same text for the same space.
std::string identity(const Mesh& mesh);
std::string identity(const Volume& volume);

using Formats = std::vector<const io::FileFormat*>;

/// The format asked for, or else the one that the extension implies, or else the first. A name that
/// implies another format is refused, so that a slip cannot turn a mesh file into a picture.
const io::FileFormat& output_format(Text path, const io::FileFormat* asked, const Formats& formats);

/// Declares --to.
void declare_format(Options& options, const io::FileFormat*& asked, const Formats& formats,
                    Text help);

/// The formats with a writer for that content.
Formats writable(io::Content content);

/// Where and how a command writes a mesh.
struct MeshOutput {
  std::string path;
  const io::FileFormat* asked = nullptr;
  bool cell_list = false;
  Formats formats = writable(io::Content::mesh);

  void declare(Options& options);
  const io::FileFormat& format() const { return output_format(path, asked, formats); }
  std::string text(const Patch& patch) const {
    return format().write(patch, cell_list ? Layout::cells : Layout::segments);
  }
  std::string volume_text(const Volume& volume) const;
};

}  // namespace tmesh::commands
