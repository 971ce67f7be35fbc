// The three kinds of text that people type or paste: statements, tables and lists in brackets.
#pragma once

#include "io/patch.hpp"

namespace tmesh::io {

/// Whether a line is a box, cell or segment of .tmesh; a row or header of a table; or the start of
/// a list in brackets.
bool is_tmesh_line(std::string_view line);
bool is_table_line(std::string_view line);
bool is_list_line(std::string_view line);

Patch read_tmesh(std::string_view text, const ReadOptions& options);
/// The statements add to a draft that another format has begun.
Patch read_tmesh_onto(const Draft& draft, std::string_view text, const ReadOptions& options);
Patch read_cell_table(std::string_view text, const ReadOptions& options);
Patch read_cell_list(std::string_view text, const ReadOptions& options);

}  // namespace tmesh::io
