// Bare cells as rows of fields, whatever text they came from.
#pragma once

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

bool is_numeral(std::string_view field);

/// Throws if a field is the dots that stand for what a print leaves out.
void reject_abbreviation(std::string_view field, std::size_t line);

/// The rows become the columns, and the labels the header. Throws unless all rows are as long.
Table transposed(const Table& table);

/// Each row is a cell; or each column, if the labels name the coordinates.
Patch read_table(const Table& table, const ReadOptions& options);

/// The reading that makes a mesh. Two different meshes are refused, with the `doubt` as the cause.
Patch read_either(const Table& one, const Table& other, const char* doubt, Index line,
                  const ReadOptions& options);

}  // namespace tmesh::io
