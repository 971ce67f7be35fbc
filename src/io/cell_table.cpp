// Bare cells, one on each row: plain numbers, or a spreadsheet's export with a title and a header.
#include <fmt/format.h>

#include <algorithm>

#include "io/columns.hpp"
#include "io/scanner.hpp"
#include "io/typed_text.hpp"
#include "mesh/topology.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

using Fields = std::vector<std::string_view>;

// A comma between digits gives way to any other mark, since it may be a decimal comma.
char delimiter_of(std::string_view line) {
  line = trimmed(line);
  if (line.ends_with(';') && line.find(';') == line.size() - 1) line.remove_suffix(1);
  bool in_quotes = false;
  std::string found;
  for (std::size_t k = 0; k < line.size(); ++k) {
    char c = line[k];
    in_quotes ^= c == '"';
    if (in_quotes || (c != ';' && c != '|' && c != ',' && c != '\t')) continue;
    if (c == ',' && k > 0 && k + 1 < line.size() && is_digit(line[k - 1]) && is_digit(line[k + 1]))
      c = '.';
    if (found.find(c) == npos) found += c;
  }
  for (const char c : {';', '|', ',', '\t'}) {
    if (found.find(c) != npos) return c;
  }
  return found.empty() ? ' ' : ',';
}

std::string_view unquoted(std::string_view field) {
  field = trimmed(field);
  while (field.size() >= 2 && field.front() == field.back() &&
         (field.front() == '"' || field.front() == '\'')) {
    field = trimmed(field.substr(1, field.size() - 2));
  }
  return field;
}

// Blanks and tabs may only align the columns, so empty fields count between other marks alone.
void split(std::string_view line, Fields& fields) {
  const char delimiter = delimiter_of(line);
  if (delimiter != ';' && trimmed(line).ends_with(';')) line = line.substr(0, line.rfind(';'));
  fields.clear();
  bool in_quotes = false;
  for (std::size_t start = 0, k = 0; k <= line.size(); ++k) {
    if (k < line.size()) in_quotes ^= line[k] == '"';
    if (k < line.size() && (in_quotes || line[k] != delimiter)) continue;
    const std::string_view field = unquoted(line.substr(start, k - start));
    if (!field.empty() || !is_blank(delimiter)) fields.push_back(field);
    start = k + 1;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
}

bool is_numeral(std::string_view field) {
  return starts_number(field) && field.find_first_not_of("0123456789.,eEdD+-/ \t") == npos;
}

// A damaged first row must not pass for a title.
bool is_row(const Fields& fields) {
  const auto numbers = std::ranges::count_if(fields, is_numeral);
  return numbers > 0 && 2 * numbers >= std::ssize(fields) - std::ranges::count(fields, "");
}

bool is_spreadsheet_error(std::string_view field) {
  return field.size() > 2 && field[0] == '#' && std::ranges::none_of(field, is_blank) &&
         (field.ends_with('!') || field.ends_with('?') || field == "#N/A" ||
          field.starts_with("###"));
}

bool names_a_total(std::string_view field) {
  constexpr std::string_view words[] = {"total",  "totals",  "subtotal", "grand total", "sum",
                                        "summe",  "gesamt",  "somme",    "suma",        "totale",
                                        "totaal", "average", "mean"};
  if (field.ends_with(':')) field.remove_suffix(1);
  return !field.empty() && !starts_number(field) && std::ranges::count(words, lowercase(field)) > 0;
}

bool is_header(const Fields& fields) { return count_coordinate_names(fields) >= 4; }

class TableReader {
 public:
  Patch read(std::string_view text, const ReadOptions& options) {
    for (const Direction d : directions) tables_[d].expect(text.size());
    while (!text.empty()) {
      ++line_;
      read_line(take_line(text));
    }
    check_decimal_marks();
    const bool ends_in_sums = last_row_sums_the_others();
    const Index last = draft_.cells.empty() ? 0 : draft_.cell_sources.back();
    Patch patch = make_bare_patch(std::move(draft_), statements_, options);
    if (ends_in_sums && !patch.mesh.topology().is_rectangle())
      throw InputError("this row is the sum of the others; remove it, or move it if it is a cell",
                       last);
    patch.notices.insert(patch.notices.end(), notices_.begin(), notices_.end());
    return patch;
  }

 private:
  struct Sighting {
    std::string_view text;
    Index line = 0;
  };

  void read_line(std::string_view whole) {
    const std::string_view line = whole.substr(0, comment_start(whole));
    split(line, fields_);
    if (fields_.empty()) return comment(whole);
    if (line.size() < whole.size() && is_cut_short(whole)) return row();
    if (starts_number(fields_.front()) && (!draft_.cells.empty() || is_row(fields_))) return row();
    if (read_statement(line, line_, statements_)) return;
    if (is_header(fields_)) {
      // Among other words, the names may be a description rather than a header.
      const bool is_prose = delimiter_of(line) == ' ' && draft_.cells.empty();
      if (!is_prose) return header(fields_, line_);
      legend_ = {line, line_};
      return;
    }
    if (!named_ && is_tmesh_line(line)) {
      throw InputError(
          "bare rows of numbers do not mix with boxes, cells and segments; start each row with "
          "'cell'",
          line_);
    }
    if (!draft_.cells.empty() || is_row(fields_)) return row();
    if (named_) {
      if (std::ranges::any_of(fields_, is_numeral) && fields_.size() == columns_.count)
        return row();
      return notices_.push_back(fmt::format("line {} holds no cell, and is passed over", line_));
    }
    if (!names_in_prose(line).empty()) legend_ = {line, line_};
    caption_ = fields_;
    caption_line_ = line_;
  }

  // The mark in "#DIV/0!" or "50%" starts no comment if the row needs the fields after it. They
  // then take the place of the others.
  bool is_cut_short(std::string_view whole) {
    Fields all;
    split(whole, all);
    if (fields_.size() >= columns_.count || all.size() != columns_.count ||
        (!is_row(all) && std::ranges::none_of(all, is_spreadsheet_error))) {
      return false;
    }
    fields_ = std::move(all);
    return true;
  }

  void comment(std::string_view line) {
    // A spreadsheet's "#N/A", or a label like "#1", must not make its row vanish.
    split(line, fields_);
    if (!named_) drop_empty_margin();
    const bool is_data =
        is_row(fields_) || std::ranges::count_if(fields_, is_spreadsheet_error) > 1;
    if (fields_.size() == columns_.count && is_data && fields_[0].size() > 1 &&
        fields_[0][0] == '#' && std::ranges::none_of(fields_[0], is_blank)) {
      const auto& [s, t] = columns_.axes;
      const bool is_label = std::min({s.first, s.second, t.first, t.second}) > 0;
      if (is_label || !is_numeral(fields_[0].substr(1))) {
        throw InputError(
            fmt::format(
                "{} may be a field or start a comment; replace it, or put a blank after the '#'",
                quoted(fields_[0])),
            line_);
      }
    }
    line.remove_prefix(std::min(line.size(), line.find_first_not_of("#%/ \t")));
    split(line, fields_);
    if (draft_.cells.empty() && (is_header(fields_) || !names_in_prose(line).empty()))
      legend_ = {line, line_};
  }

  void drop_empty_margin() {
    fields_.erase(fields_.begin(), std::ranges::find_if_not(fields_, &std::string_view::empty));
  }

  void header(const Fields& names, Index line) {
    columns_ = columns_of(names, line);
    named_ = true;
    notices_ = columns_.notices(line);
  }

  // NumPy writes its header as a comment, and people describe their columns in one.
  void follow_legend() {
    Fields names;
    split(legend_.text, names);
    if (names.size() != fields_.size() || !is_header(names)) names = names_in_prose(legend_.text);
    if (!names.empty()) header(names, legend_.line);
  }

  // The last line of text before the first row may be a header in words that are not known.
  void check_caption() {
    std::erase(caption_, "");
    if (caption_.size() != 4) return;
    if (count_coordinate_names(caption_) >= 2) columns_of(caption_, caption_line_);
    notices_.push_back(fmt::format("line {} names no known column, so a row is read as s0 t0 s1 t1",
                                   caption_line_));
  }

  void row() {
    // Only a row's own label counts: further on, such a word is a remark about a cell.
    if (columns_.count > 4 && names_a_total(fields_.front())) {
      return notices_.push_back(
          fmt::format("line {} holds totals, not a cell, and is passed over", line_));
    }
    if (!named_ && draft_.cells.empty()) follow_legend();
    if (!named_) {
      if (draft_.cells.empty()) check_caption();
      drop_empty_margin();
    }
    check_width();
    draft_.list_cell(
        columns_.cell(draft_, [&](Direction d, std::size_t k) { return coordinate(d, k); }), line_);
  }

  void check_width() const {
    for (const std::string_view field : fields_) {
      if (!is_numeral(field) || std::ranges::none_of(field, is_blank) ||
          fields_.size() == columns_.count)
        continue;
      // Blanks separate the numbers here, so the commas that split this row were decimal ones.
      const std::string_view row(fields_.front().data(),
                                 fields_.back().data() + fields_.back().size());
      if (const auto comma = find_tight_comma(row); !comma.empty())
        throw decimal_comma_error(comma, line_);
    }
    const auto& [s, t] = columns_.axes;
    if (fields_.size() <= columns_.count &&
        fields_.size() > std::max({s.first, s.second, t.first, t.second}))
      return;
    throw InputError(
        fmt::format("expected {}, found {} value{}{}",
                    named_ ? fmt::format("the header's {} columns", columns_.count)
                           : "a cell as four numbers, s0 t0 s1 t1",
                    fields_.size(), fields_.size() == 1 ? "" : "s",
                    fields_.size() > columns_.count
                        ? "; name all columns in a header, or is there a decimal comma?"
                        : ""),
        line_);
  }

  // A comma that is left inside a field separates no columns.
  Index coordinate(Direction d, std::size_t column) {
    const std::string_view field = fields_[column];
    if (field.empty()) throw InputError(fmt::format("column {} is empty", column + 1), line_);
    if (point_.line == 0 && field.find('.') != npos) point_ = {field, line_};
    const std::size_t comma = field.find(',');
    if (comma == npos || !is_numeral(field)) return tables_[d].add(field, line_);
    if (field.find('.') != npos || field.rfind(',') != comma) throw grouped({field, line_});
    if (comma_.line == 0) comma_ = {field, line_};
    const std::size_t digit = field.find_first_not_of("+-");
    commas_may_group_ &= field.size() == comma + 4 && comma <= digit + 3 && field[digit] != '0';
    std::string spelling(field);
    spelling[comma] = '.';
    return tables_[d].add(spelling, line_);
  }

  static InputError grouped(const Sighting& number) {
    return InputError(fmt::format("{} may have a decimal comma or a separator of thousands; write "
                                  "decimals with a point, and no separators",
                                  quoted(number.text)),
                      number.line);
  }

  // Totals whose label is unknown or absent. Counting each value's uses keeps the exact sums few.
  bool last_row_sums_the_others() const {
    if (draft_.cells.size() < 3) return false;
    for (const Direction d : directions) {
      for (const bool high : {false, true}) {
        const auto side = [&](const Cell& c) { return high ? c.high(d) : c.low(d); };
        std::vector<long> uses(draft_.values[d].size());
        for (const Cell& cell : draft_.cells) ++uses[side(cell)];
        uses[side(draft_.cells.back())] -= 2;
        Rational rest = 0;
        for (std::size_t k = 0; k < uses.size(); ++k) rest += uses[k] * draft_.values[d][k];
        if (abs(rest) * 1'000'000'000 > abs(draft_.values[d][side(draft_.cells.back())]))
          return false;
      }
    }
    return true;
  }

  void check_decimal_marks() const {
    if (comma_.line != 0 && (commas_may_group_ || point_.line != 0)) throw grouped(comma_);
  }

  Draft draft_;
  ByDirection<CoordinateTable> tables_ = tables_for(draft_.values);
  Statements statements_;
  Index line_ = 0;
  Fields fields_;
  Columns columns_;
  bool named_ = false;
  Sighting legend_;  // the last comment or title that names the columns
  Fields caption_;
  Index caption_line_ = 0;
  Sighting comma_, point_;        // the first number with each mark
  bool commas_may_group_ = true;  // each has just three digits after it
  std::vector<std::string> notices_;
};

}  // namespace

bool is_table_line(std::string_view line) {
  Fields fields;
  split(line, fields);
  const auto first = std::ranges::find_if_not(fields, &std::string_view::empty);
  return first != fields.end() && (starts_number(*first) || is_header(fields));
}

Patch read_cell_table(std::string_view text, const ReadOptions& options) {
  return TableReader().read(text, options);
}

}  // namespace tmesh::io
