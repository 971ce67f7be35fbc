// The three kinds of text that people type or paste: statements, tables and lists in brackets.
#pragma once

#include "io/table.hpp"

namespace tmesh::io {

/// Whether a line is a box, cell or segment of .tmesh; a row or header of a table; or the start of
/// a list in brackets.
bool is_tmesh_line(std::string_view line);
bool is_table_line(std::string_view line);
bool is_list_line(std::string_view line);

/// Whether a JSON text is a bare table of cells.
bool is_json_table(std::string_view text);

Patch read_tmesh(std::string_view text, const ReadOptions& options);
/// The statements add to a draft that another format has begun.
Patch read_tmesh_onto(const Draft& draft, std::string_view text, const ReadOptions& options);
VolumePatch read_volume_tmesh(std::string_view text, const ReadOptions& options);

Tables table_in_lines(std::string_view text);
Tables table_in_brackets(std::string_view text);

}  // namespace tmesh::io
