// The table of file formats. All that depends on a file's format is looked up here.
#pragma once

#include <tmesh/volume_io.hpp>

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::io {

/// What a file can hold.
enum class Content : std::uint8_t {
  mesh,          // any mesh, with its orders and its boundary conditions
  control_mesh,  // a T-spline, which implies its functions
  insertions,    // a mesh on a rectangle, as the steps that refine it
  splines,       // a library's mesh with its functions
  functions,     // without a mesh
  other          // nothing that is read
};

struct FileFormat {
  /// As it stands after --to and --format.
  std::string_view name;
  /// Without the dot. Files that we name get the first.
  std::array<std::string_view, 2> extensions;
  Content content = Content::other;

  /// What `read` calls it. Of the rows that share one, the last takes what the others do not
  /// recognize.
  std::optional<Format> format = std::nullopt;
  bool (*recognizes)(std::string_view text) = nullptr;
  std::vector<Patch> (*read)(std::string_view text, const ReadOptions& options) = nullptr;
  std::string (*write)(const Patch& patch, Layout layout) = nullptr;
  /// For a text in which `read` has met a third variable.
  std::vector<VolumePatch> (*read_volumes)(std::string_view text,
                                           const ReadOptions& options) = nullptr;
  std::string (*write_volume)(const Volume& volume) = nullptr;

  bool has_mesh() const { return content != Content::functions && content != Content::other; }
  bool has_functions() const {
    return content == Content::control_mesh || content == Content::splines ||
           content == Content::functions;
  }
};

// A recognizer and a reader get the decoded text. Each pair stands in the file of its format.
using Recognize = bool(std::string_view text);
using ReadFile = std::vector<Patch>(std::string_view text, const ReadOptions& options);
using ReadVolumes = std::vector<VolumePatch>(std::string_view text, const ReadOptions& options);
using WriteFile = std::string(const Patch& patch, Layout layout);

Recognize starts_xml, lists_functions, lists_control, lists_insertions, starts_object, starts_lr,
    starts_g2, holds_tikz;
ReadFile read_gismo, refuse_functions, read_tspline, read_inserted, read_json, read_lr, read_g2,
    read_typed, read_cells, read_tikz;
ReadVolumes read_typed_volume, read_gismo_volumes, read_inserted_volume, read_json_volume,
    read_lr_volumes, read_g2_volumes, read_volume_cells;
WriteFile write_tspline, write_json, write_tmesh, write_macaulay2;

/// A file without a telling name has the first format that recognizes it, or else is typed text.
inline constexpr FileFormat formats[] = {
    {"tmesh",
     {"tmesh"},
     Content::mesh,
     Format::tmesh,
     nullptr,
     read_typed,
     write_tmesh,
     read_typed_volume,
     volume_to_tmesh},
    {"gismo",
     {"xml"},
     Content::splines,
     Format::gismo,
     starts_xml,
     read_gismo,
     nullptr,
     read_gismo_volumes},
    {"functions", {"json"}, Content::functions, Format::json, lists_functions, refuse_functions},
    {"tspline",
     {"json"},
     Content::control_mesh,
     Format::json,
     lists_control,
     read_tspline,
     write_tspline},
    {"insertions",
     {"json"},
     Content::insertions,
     Format::json,
     lists_insertions,
     read_inserted,
     nullptr,
     read_inserted_volume},
    {"json",
     {"json"},
     Content::mesh,
     Format::json,
     starts_object,
     read_json,
     write_json,
     read_json_volume,
     volume_to_json},
    {"lr", {"lr"}, Content::splines, Format::lr, starts_lr, read_lr, nullptr, read_lr_volumes},
    {"g2", {"g2"}, Content::splines, Format::g2, starts_g2, read_g2, nullptr, read_g2_volumes},
    {"cells", {}, Content::mesh, Format::cells, nullptr, read_cells, nullptr, read_volume_cells},
    {"m2", {"m2"}, Content::mesh, std::nullopt, nullptr, nullptr, write_macaulay2},
    {"svg", {"svg"}},
    // Its content tells it, and not its name, since most LaTeX files in a folder are no meshes.
    {"tikz", {"tikz", "tex"}, Content::mesh, std::nullopt, holds_tikz, read_tikz},
    {"html", {"html"}},
    // Known only so that no output gets such a name by a slip.
    {"png", {"png"}},
    {"pdf", {"pdf"}},
    {"gzip", {"gzip", "gz"}}};

/// The row of that name. Any other name does not compile.
consteval const FileFormat* format_named(std::string_view name) {
  const FileFormat* row = formats;
  while (row->name != name) ++row;
  return row;
}

/// The last row with the extension that ends the path, if there is one.
const FileFormat* row_for_extension(const std::filesystem::path& path);

/// The row by which a decoded text is read.
const FileFormat& row_for_text(std::string_view text, std::optional<Format> format);

/// The same for the bytes of a file. What cannot be decoded has the format that its name implies.
const FileFormat& row_for_bytes(std::string_view bytes, std::optional<Format> format);

/// That of a file with a telling name. It is read only if several formats have its extension.
const FileFormat* row_for_file(const std::filesystem::path& path);

/// Throws if a text that could not be read has a format that is known, but not ours.
void reject_foreign(std::string_view text);

/// The mesh lines of one patch of an .lr file as they stand, whether or not they make a mesh.
Draft read_lr_lines(std::string_view text, std::size_t patch);

bases::Family read_family(std::string_view text, const ReadOptions& options);
bases::VolumeFamily read_volume_family(std::string_view text, const ReadOptions& options);

}  // namespace tmesh::io
