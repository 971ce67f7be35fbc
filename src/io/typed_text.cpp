// Chooses the reader for a text that may be statements, a table or a list in brackets.
#include "io/typed_text.hpp"

#include "io/formats.hpp"
#include "io/scanner.hpp"

namespace tmesh::io {
namespace {

using TypedReader = Patch (*)(std::string_view, const ReadOptions&);

// Titles and settings may open any typed file, so the first line with a part of a mesh decides.
TypedReader reader_for(std::string_view text, TypedReader otherwise) {
  for (text = after_comments(text); !text.empty();) {
    const std::string_view whole = take_line(text);
    const std::string_view line = trimmed(whole.substr(0, comment_start(whole)));
    if (is_tmesh_line(line)) break;
    if (is_list_line(line)) return read_cell_list;
    if (is_table_line(line)) return read_cell_table;
  }
  return otherwise;
}

}  // namespace

std::vector<Patch> read_typed(std::string_view text, const ReadOptions& options) {
  return only(reader_for(text, read_tmesh)(text, options));
}

std::vector<Patch> read_cells(std::string_view text, const ReadOptions& options) {
  return only(reader_for(text, read_cell_table)(text, options));
}

}  // namespace tmesh::io
