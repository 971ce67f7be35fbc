// A table from lines of text: plain numbers, or a spreadsheet's export with a title and a header.
#include <algorithm>

#include "io/scanner.hpp"
#include "io/table.hpp"
#include "io/typed_text.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

// A comma between digits gives way to any other mark, since it may be a decimal comma.
char delimiter_of(std::string_view line) {
  bool in_quotes = false;
  std::string found;
  for (std::size_t k = 0; k < line.size(); ++k) {
    in_quotes ^= line[k] == '"';
    if (in_quotes || std::string_view(";|,\t").find(line[k]) == npos) continue;
    found += k > 0 && !find_tight_comma(line.substr(k - 1, 3)).empty() ? '.' : line[k];
  }
  for (const char c : {';', '|', ',', '\t'}) {
    if (found.find(c) != npos) return c;
  }
  return found.empty() ? ' ' : ',';
}

// Blanks and tabs may only align the columns, so empty fields count between other marks alone.
Fields split(std::string_view line, char usual = ' ') {
  line = trimmed(line);
  if (line.ends_with(';') && line.find(';') == line.size() - 1) line.remove_suffix(1);
  const char delimiter = usual != ' ' && line.find(usual) != npos ? usual : delimiter_of(line);
  Fields fields;
  bool in_quotes = false;
  for (std::size_t start = 0, k = 0; k <= line.size(); ++k) {
    if (k < line.size()) in_quotes ^= line[k] == '"';
    if (k < line.size() && (in_quotes || line[k] != delimiter)) continue;
    const std::string_view field = unquoted(line.substr(start, k - start));
    if (!field.empty() || !is_blank(delimiter)) fields.push_back(field);
    start = k + 1;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

// Within a row, the marks of "#DIV/0!" and "50%" start no comment.
std::string_view without_comment(std::string_view line) {
  const std::size_t k = comment_start(line);
  const char next = k + 1 < line.size() ? line[k + 1] : '!';
  const bool in_field = k > 0 && k < line.size() && line[k] != '/' && line[k - 1] != ' ' &&
                        !is_blank(next) && (next < 'a' || next > 'z');
  return in_field ? line : line.substr(0, k);
}

bool is_rule(std::string_view line) { return line.find_first_not_of(" \t-=+|:") == npos; }

// A damaged first row must not pass for a title.
bool is_row(const Fields& fields) {
  const auto numbers = std::ranges::count_if(fields, is_numeral);
  return numbers > 0 && 2 * numbers >= std::ssize(fields) - std::ranges::count(fields, "");
}

std::ptrdiff_t margin_of(const Fields& fields) {
  return std::ranges::find_if_not(fields, &std::string_view::empty) - fields.begin();
}

// A spreadsheet's "#N/A", or a label like "#1", must not make its row vanish.
void check_comment(std::string_view text, bool has_labels, Index line) {
  const Fields all = split(text);
  if (all.size() < 4 || !all[0].starts_with('#') || all[0] == "#" || all[0].find(' ') != npos)
    return;
  if ((is_row(all) || all[1].starts_with('#')) && (has_labels || !is_numeral(all[0].substr(1))))
    throw InputError(quoted(all[0]) + " may be a field or a comment; put a blank after a '#'",
                     line);
}

// The names that a line above the cells has for the fields of the first row.
Fields header_for(const Fields& row, std::string_view heading, bool is_comment) {
  Fields names = split(heading);
  // pandas indents a header that has no name for the index, and R quotes it.
  if (names.size() + 1 == row.size() && !is_comment && heading.find_first_of(" \t\"") == 0)
    names.insert(names.begin(), "");
  const bool lines_up = names.size() == row.size() || (!is_comment && delimiter_of(heading) != ' ');
  if (lines_up && names_columns(names)) return names;
  if (Fields told = names_in_prose(heading); !told.empty()) return told;
  const Fields words(names.begin() + margin_of(names), names.end());
  return words.size() == 4 || words.size() == 6 || numbers_columns(words) ? names : Fields();
}

// Columns before the first name are an index or an empty margin. A column of names is an index too.
Table without_margin(Table table) {
  Fields& names = table.header.fields;
  auto margin = margin_of(names.empty() ? table.rows.at(0).fields : names);
  if (margin == 0 && !names_columns(names) && is_column_name(table.rows[0].fields[0])) margin = 1;
  if (margin == 0) return table;
  names.erase(names.begin(), names.begin() + margin_of(names));
  for (auto& [fields, line, label] : table.rows) {
    if (std::ssize(fields) <= margin) throw wrong_count(4, fields.size(), line);
    label = fields[margin - 1];
    fields.erase(fields.begin(), fields.begin() + margin);
  }
  return table;
}

}  // namespace

bool is_table_line(std::string_view line) {
  const Fields fields = split(line);
  if (fields.empty()) return false;
  const bool is_turned = is_row(fields) && is_column_name(fields[0]) && fields[0].size() > 1;
  return starts_number(fields[margin_of(fields)]) || names_columns(fields) || is_turned;
}

Tables table_in_lines(std::string_view text) {
  Table table;
  auto& [header, rows, statements] = table;
  std::string_view heading;  // the last line above that names columns, or else is no comment
  std::string_view first_row;
  bool is_named = false;
  bool is_comment = false;
  char delimiter = ' ';  // that of a header holds for its rows
  for (Index line = 1; !text.empty(); ++line) {
    std::string_view whole = take_line(text);
    const std::string_view words = without_comment(whole);
    Fields fields = split(words, delimiter);
    if (fields.empty()) {
      check_comment(whole, is_named && split(heading).size() > 4, line);
      whole.remove_prefix(std::min(whole.size(), whole.find_first_not_of("#%/ \t")));
    } else if (is_rule(words) || read_statement(words, line, statements)) {
      continue;
    } else if (!is_named && is_tmesh_line(words)) {
      throw InputError("bare rows do not mix with statements; start each row with 'cell'", line);
    } else if (!rows.empty() || is_row(fields) || (is_named && !names_columns(fields))) {
      for (const std::string_view field : fields) reject_abbreviation(field, line);
      if (fields.size() < 4 && delimiter_of(words) == ',') reject_decimal_commas(words, line);
      if (rows.empty()) first_row = words;
      rows.push_back({std::move(fields), line});
      continue;
    }
    const std::string_view said = fields.empty() ? whole : words;
    const bool names = names_columns(split(said)) || !names_in_prose(said).empty();
    if (!rows.empty() || (!names && (is_named || fields.empty()))) continue;
    std::tie(heading, header.line) = std::pair(said, line);
    std::tie(is_named, is_comment) = std::pair(names, fields.empty());
    delimiter = names_columns(fields) ? delimiter_of(words) : ' ';
  }
  if (rows.empty()) return {std::move(table)};
  header.fields = header_for(rows[0].fields, heading, is_comment);

  // pandas calls the columns 0, 1, 2, 3, and that is a cell too.
  const Fields first(rows[0].fields.begin() + margin_of(rows[0].fields), rows[0].fields.end());
  if (is_named || rows.size() == 1 || !numbers_columns(first))
    return {without_margin(std::move(table))};
  const Fields numbers = header_for(rows[1].fields, first_row, false);
  Table numbered = without_margin({{numbers}, {rows.begin() + 1, rows.end()}, statements});
  if (!numbered.rows[0].label.empty()) return {std::move(numbered)};
  const char* doubt = "this row may be a cell or a header that numbers the columns";
  return {std::move(numbered), without_margin(table), doubt, rows[0].line};
}

}  // namespace tmesh::io
