// Bare cells as rows of fields, whatever text they came from.
#pragma once

#include <deque>

#include "io/columns.hpp"
#include "io/patch.hpp"

namespace tmesh::io {

struct Row {
  Fields fields = {};
  Index line = 0;
  std::string_view label = {};  // the row's key, or its entry in an index that has no name
};

struct Table {
  Row header = {};
  std::vector<Row> rows = {};
  Statements statements = {};
};

/// What a text holds. If it may be understood in two ways, the one that makes a mesh holds, and two
/// different meshes are refused, with the `doubt` as the cause.
struct Tables {
  Table one;
  std::optional<Table> other = std::nullopt;
  const char* doubt = "";
  Index line = 0;
  std::deque<std::string> spelled = {};  // fields that do not stand in the text as they are
};

bool is_numeral(std::string_view field);

/// Throws if a field is the dots that stand for what a print leaves out.
void reject_abbreviation(std::string_view field, std::size_t line);

/// The rows become the columns, and the labels the header. Throws unless all rows are as long.
Table transposed(const Table& table);

/// Each row is a cell; or each column, if the labels name the coordinates.
Patch read_table(const Tables& tables, const ReadOptions& options);
VolumePatch read_volume_table(const Tables& tables, const ReadOptions& options);

}  // namespace tmesh::io
