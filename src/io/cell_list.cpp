// A table from brackets, as JSON, Python, NumPy, pandas, Julia and MATLAB write one. Each innermost
// bracket is a row, or several if it is a matrix. Its key is the row's label, and the keys within
// it are the header.
#include <fmt/format.h>

#include <algorithm>

#include "io/scanner.hpp"
#include "io/table.hpp"
#include "io/typed_text.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

constexpr std::string_view opening = "[({";
constexpr std::string_view closing = "])}";

// Calls such as np.float64(0.5) and Fraction(1, 2) spell one number.
bool spells_number(std::string_view call) {
  const std::string name = lowercase(call.substr(call.rfind('.') + 1));
  return is_among(name.substr(0, name.find_first_of("123468")),
                  {"fraction", "decimal", "float", "longdouble", "int", "uint"});
}

// NumPy and pandas say these things about a table, beside its rows.
bool is_aside(std::string_view key) { return is_among(key, {"dtype", "shape", "schema", "index"}); }

class ListReader {
 public:
  explicit ListReader(std::string_view text) : text_(text) {}

  Tables read() {
    for (std::string_view token = next(); !token.empty(); token = next()) take(token);
    if (!open_.empty()) {
      throw fault(fmt::format("the list is cut short: the '{}' of line {} is not closed",
                              open_.back().mark, open_.back().line));
    }
    end_pairs();
    const auto& [header, rows, none] = table_;
    const bool may_be_turned = (rows.size() == 4 || rows.size() == 6) && rows[0].label == "0";
    if (names_columns(header.fields) || !(has_pairs_ || may_be_turned))
      return {.one = std::move(table_), .spelled = std::move(spelled_)};
    Table other = has_pairs_ ? Table{{{"s0", "s1", "t0", "t1"}}, rows} : transposed(table_);
    const char* doubt = has_pairs_ ? "two pairs may be the corners of a cell or its intervals"
                                   : "the outer keys may be those of the cells or of the columns";
    const Index line = rows[0].line;
    return {std::move(table_), std::move(other), doubt, line, std::move(spelled_)};
  }

 private:
  struct Bracket {
    char mark;
    Index line;
    std::string_view key;
    bool nests = false;
  };

  std::string_view skip(std::size_t length) {
    const std::string_view passed = text_.substr(0, length);
    line_ += std::ranges::count(passed, '\n');
    text_.remove_prefix(passed.size());
    return passed;
  }

  // A mark, a line end or a word, without blanks, commas and comments; empty at the end.
  std::string_view next() {
    while (!text_.empty()) {
      const char c = text_.front();
      const bool is_block = text_.starts_with("/*");
      if (c == ',' || (is_blank(c) && c != '\n')) {
        text_.remove_prefix(1);
      } else if (c == '#' || c == '%' || text_.starts_with("//") || is_block) {
        const std::size_t end = std::min(text_.find(is_block ? "*/" : "\n", 1), text_.size());
        const Fields legend = names_in_prose(skip(is_block ? end + 2 : end));
        if (table_.rows.empty() && !legend.empty()) table_.header = {legend, line_};
      } else if (text_.starts_with("...") && !starts_line_ &&
                 trimmed(text_.substr(3, text_.find('\n') - 3)).empty()) {
        skip(std::min(text_.find('\n'), text_.size()) + 1);  // MATLAB continues the row
      } else {
        starts_line_ = c == '\n';
        const auto end =
            c == '"' || c == '\'' ? text_.find_first_of(std::string{c, '\n'}, 1) : npos;
        if (end != npos && text_[end] == c) return skip(end + 1);
        return skip(std::max<std::size_t>(1, text_.find_first_of(" \t\n[](){},;:=#%\"'")));
      }
    }
    return {};
  }

  void take(std::string_view token) {
    reject_abbreviation(token, line_);
    if (token == "\n" || token == ";") {
      row_ended_ = true;
      if (open_.empty() || token == ";") end_pairs();
    } else if (opening.find(token.front()) != npos) {
      open(token.front());
    } else if (closing.find(token.front()) != npos) {
      close(token.front());
    } else if (open_.empty()) {
      // Before the list, words name it or the function that makes an array of it.
      if (starts_number(token) || !table_.rows.empty()) throw stray(token);
    } else if (is_among(trimmed(text_.substr(0, 2)).substr(0, 1), {":", "="})) {
      key_ = unquoted(token);
      next();
    } else if (!text_.starts_with('(')) {
      field(unquoted(token));
    } else if (spells_number(token)) {
      std::string& number = spelled_.emplace_back();
      for (next(), token = next(); token != ")" && !token.empty(); token = next())
        number.append(number.empty() ? "" : "/").append(unquoted(token));
      field(number);
    } else if (text_.find_first_of("[=") >= text_.find_first_of(",)")) {
      throw fault(quoted(token) + " is not a number");
    }
  }

  InputError fault(const std::string& cause) const { return InputError(cause, line_); }

  InputError stray(std::string_view token) const {
    return fault(quoted(token) + " is no part of a cell; a list must stand alone, with --degree");
  }

  bool is_in_aside() const { return std::ranges::any_of(open_, is_aside, &Bracket::key); }

  void field(std::string_view text) {
    const std::string_view key = std::exchange(key_, {});
    if (is_in_aside() || (open_.back().nests && is_aside(key))) return;
    if (open_.back().nests) throw stray(key.empty() ? text : key);
    if (key == "index") return void(open_.back().key = text);
    if (!key.empty()) keys_.push_back(key);
    if (std::exchange(row_ended_, false) || rows_.empty()) rows_.push_back({{}, line_});
    rows_.back().fields.push_back(text);
  }

  void open(char mark) {
    if (!rows_.empty()) throw fault("a bracket opens among a cell's numbers; is one not closed?");
    if (!open_.empty() && !is_among(open_.back().key, {"", "data"}) && !is_in_aside())
      throw stray(open_.back().key);
    limits::check_nesting(std::ssize(open_) + 1, line_);
    if (!open_.empty()) open_.back().nests = true;
    if (is_in_aside() && mark == '(' && text_.starts_with('\''))  // a field of NumPy's dtype
      table_.header.fields.push_back(unquoted(next()));
    open_.push_back({mark, line_, std::exchange(key_, {})});
  }

  void close(char mark) {
    if (open_.empty() || opening[closing.find(mark)] != open_.back().mark)
      throw fault(fmt::format("this '{}' closes no bracket of its kind", mark));
    Row whole{{}, rows_.empty() ? line_ : rows_.front().line, open_.back().key};
    open_.pop_back();
    for (const Row& row : rows_)
      whole.fields.insert(whole.fields.end(), row.fields.begin(), row.fields.end());
    const bool has_keys = !whole.label.empty() || !keys_.empty();
    if (whole.fields.size() == 2 && !has_keys) {
      if (pairs_.fields.empty()) pairs_.line = whole.line;
      pairs_.fields.insert(pairs_.fields.end(), whole.fields.begin(), whole.fields.end());
    } else if (end_pairs(); whole.label == "columns") {
      table_.header = whole;
    } else if (!rows_.empty() &&
               (has_keys || whole.fields.size() == 4 || whole.fields.size() == 6)) {
      if (table_.rows.empty() && !keys_.empty()) table_.header = {keys_, whole.line};
      if (!keys_.empty() && (keys_ != table_.header.fields || keys_.size() != whole.fields.size()))
        throw fault("each cell or column must have the keys of the first, in their order");
      table_.rows.push_back(std::move(whole));
    } else {
      std::ranges::move(rows_, std::back_inserter(table_.rows));
    }
    rows_.clear();
    keys_.clear();
  }

  void end_pairs() {
    if (pairs_.fields.empty()) return;
    if (pairs_.fields.size() != 4)
      throw InputError("found a list of points, not a cell; or transpose the table", pairs_.line);
    table_.rows.push_back(std::exchange(pairs_, {}));
    has_pairs_ = true;
  }

  std::string_view text_;
  Index line_ = 1;
  Table table_;
  std::deque<std::string> spelled_;
  std::vector<Bracket> open_;
  std::string_view key_;   // of the next field or bracket
  std::vector<Row> rows_;  // in the innermost bracket
  Fields keys_;            // of their fields
  Row pairs_;              // the brackets of two that have just closed
  bool has_pairs_ = false;
  bool row_ended_ = false;
  bool starts_line_ = true;
};

}  // namespace

bool is_list_line(std::string_view line) {
  const std::size_t bracket = line.find_first_of(opening);
  if (bracket == npos) return false;
  const std::string before = lowercase(trimmed(line.substr(0, bracket)));
  if (before.ends_with("array") || before.ends_with("matrix"))
    return line.substr(bracket).starts_with("([") || line.ends_with('(');
  if (!before.empty() && !before.ends_with('=')) return false;
  if (before.starts_with("degree") || before.starts_with("smoothness")) return false;
  const std::size_t inner = line.find_first_not_of("[({ \t\"'", bracket);
  return inner == npos || (before.empty() && line[bracket] == '[' && inner > bracket + 1) ||
         starts_number(line.substr(inner)) || line.substr(inner).starts_with("...") ||
         line.find('(', inner) < line.find(' ', inner);
}

Tables table_in_brackets(std::string_view text) { return ListReader(text).read(); }

}  // namespace tmesh::io
