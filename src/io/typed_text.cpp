// Chooses the reader for a text that may be statements, a table or a list in brackets.
#include "io/typed_text.hpp"

#include "io/formats.hpp"
#include "io/scanner.hpp"

namespace tmesh::io {
namespace {

using TableReader = Tables (*)(std::string_view);

// Titles and settings may open any typed file, so the first line with a part of a mesh decides.
// Statements have no such reader.
TableReader reader_for(std::string_view text, TableReader otherwise) {
  for (text = after_comments(text); !text.empty();) {
    const std::string_view whole = take_line(text);
    const std::string_view line = trimmed(whole.substr(0, comment_start(whole)));
    if (is_tmesh_line(line)) break;
    if (is_list_line(line)) return table_in_brackets;
    if (is_table_line(line)) return table_in_lines;
  }
  return otherwise;
}

}  // namespace

std::vector<Patch> read_typed(std::string_view text, const ReadOptions& options) {
  const TableReader table = reader_for(text, nullptr);
  return only(table == nullptr ? read_tmesh(text, options) : read_table(table(text), options));
}

std::vector<VolumePatch> read_typed_volume(std::string_view text, const ReadOptions& options) {
  const TableReader table = reader_for(text, nullptr);
  return only(table == nullptr ? read_volume_tmesh(text, options)
                               : read_volume_table(table(text), options));
}

std::vector<Patch> read_cells(std::string_view text, const ReadOptions& options) {
  return only(read_table(reader_for(text, table_in_lines)(text), options));
}

std::vector<VolumePatch> read_volume_cells(std::string_view text, const ReadOptions& options) {
  return only(read_volume_table(reader_for(text, table_in_lines)(text), options));
}

}  // namespace tmesh::io
