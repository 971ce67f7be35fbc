// The readers, and the last step that they share.
#pragma once

#include <tmesh/io.hpp>

#include <string_view>
#include <vector>

#include "mesh/draft.hpp"

namespace tmesh::io {

Patch read_tmesh(std::string_view text, const ReadOptions& options);
Patch read_json(std::string_view text, const ReadOptions& options);
Patch read_tspline(std::string_view text, const ReadOptions& options);
Patch read_cell_table(std::string_view text, const ReadOptions& options);
Patch read_cell_list(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_lr(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_g2(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_gismo(std::string_view text, const ReadOptions& options);
bases::Family read_family(std::string_view text, const ReadOptions& options);

/// With the patches' functions if they can be had; if not, `why_not` gets the cause.
std::vector<Patch> read_with_any_functions(const std::string& bytes, std::optional<Format> format,
                                           ReadOptions options, std::optional<InputError>& why_not);

/// Whether a file is JSON that lists functions or a control mesh.
bool comes_with_functions(const std::filesystem::path& path);

/// The mesh lines of one patch of an .lr file as they stand, whether or not they make a mesh.
Draft read_lr_lines(std::string_view text, std::size_t patch);

/// Whether a text starts as these formats do.
bool lists_functions(std::string_view text);
bool lists_control(std::string_view text);
bool starts_lr(std::string_view text);
bool starts_g2(std::string_view text);

/// Whether a line is a box, cell or segment of .tmesh; a row or header of a table; or the start of
/// a list in brackets.
bool is_tmesh_line(std::string_view line);
bool is_table_line(std::string_view line);
bool is_list_line(std::string_view line);

inline bool lacks_degree(const InputError& error) {
  return std::string_view(error.what()).starts_with("missing degree");
}

/// What a typed file says about its space.
struct Statements {
  std::optional<Degree> degree;
  std::optional<Smoothness> smoothness;
  std::optional<Boundary> boundary = std::nullopt;
};

/// Takes in a line like "degree 3 3" or "smoothness: C1". False for any other line.
bool read_statement(std::string_view line, Index source, Statements& statements);

/// What two lines are that snapping brings together: two knots, whose multiplicities add up, or
/// two prints of one.
enum class Twins : std::uint8_t { add_up, one_line };

/// The draft at values that bring some of its lines together. Along one line the largest
/// multiplicity holds, and those of different lines add up.
Draft with_twins_added(Draft draft, Coordinates values);

/// What `--snap` makes of the values, each by itself; nothing if it changes none.
std::optional<Coordinates> snap_each(const Coordinates& values);

/// Validates a draft, in which a segment has an order, a multiplicity or neither.
Patch make_patch(Draft draft, const Statements& statements, const ReadOptions& options,
                 std::optional<Coordinates> snapped_values, Twins twins);

/// For the formats that people type.
Patch make_stated_patch(Draft draft, const Statements& statements, const ReadOptions& options);

/// For bare cells, whose columns may be in an order that was not foreseen if no header names them.
Patch make_bare_patch(Draft draft, const Statements& statements, const ReadOptions& options);

/// Whether another way to understand the same file gives a mesh too, and a different one.
template <class Read>
bool is_ambiguous(const Patch& patch, Read other_way) {
  try {
    return other_way().mesh != patch.mesh;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace tmesh::io
