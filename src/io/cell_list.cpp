// Bare cells in brackets, as JSON, Python, NumPy and MATLAB write a list or a matrix.
#include <fmt/format.h>

#include <algorithm>

#include "io/columns.hpp"
#include "io/scanner.hpp"
#include "io/typed_text.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

constexpr std::string_view opening = "[({";
constexpr std::string_view closing = "])}";

enum class Pairs : std::uint8_t { corners, intervals };

class ListReader {
 public:
  ListReader(std::string_view text, Pairs pairs) : text_(text), pairs_mean_(pairs) {
    for (const Direction d : directions) tables_[d].expect(text.size());
  }

  Patch read(const ReadOptions& options) {
    for (std::string_view token = next(); !token.empty(); token = next()) take(token);
    if (!open_.empty()) {
      throw InputError(fmt::format("the list is cut short: the '{}' of line {} is not closed",
                                   open_.back().mark, open_.back().line),
                       line_);
    }
    end_pairs();
    Patch patch = make_bare_patch(std::move(draft_), {}, options);
    std::ranges::move(columns_.notices(legend_line_), std::back_inserter(patch.notices));
    return patch;
  }

  /// The first line with a cell that is given by two pairs that no comment explains, or 0.
  Index paired_line() const { return paired_line_; }

 private:
  struct Bracket {
    char mark;
    Index line;
    bool nests = false;
  };

  struct Number {
    std::string text;
    Index line;
    bool starts_row;  // after a line end or a semicolon
  };

  void skip(std::size_t length) {
    const std::string_view passed = text_.substr(0, length);
    line_ += std::ranges::count(passed, '\n');
    text_.remove_prefix(passed.size());
  }

  // Before the first cell, it may name the columns.
  void comment(std::size_t length) {
    if (draft_.cells.empty()) {
      if (const auto names = names_in_prose(text_.substr(0, length)); !names.empty()) {
        columns_ = columns_of(names, line_);
        legend_line_ = line_;
      }
    }
    skip(length);
  }

  // A mark, a line end or a word, without blanks, commas and comments; empty at the end.
  std::string_view next() {
    while (!text_.empty()) {
      const char c = text_.front();
      if (c == ',' || (is_blank(c) && c != '\n')) {
        text_.remove_prefix(1);
      } else if (c == '#' || c == '%' || text_.starts_with("//")) {
        comment(text_.find('\n'));
      } else if (text_.starts_with("...") &&
                 trimmed(text_.substr(3, text_.find('\n') - 3)).empty()) {
        skip(std::min(text_.find('\n'), text_.size()) + 1);  // MATLAB continues the row
      } else if (text_.starts_with("/*")) {
        comment(std::min(text_.find("*/", 2), text_.size()) + 2);
      } else {
        break;
      }
    }
    if (text_.empty()) return {};
    std::size_t length = 1;
    if (const char c = text_.front(); c == '"' || c == '\'') {
      const std::size_t end = text_.find_first_of(std::string{c, '\n'}, 1);
      if (end != npos && text_[end] == c) length = end + 1;
    } else {
      const auto ends_word = [](char x) {
        return is_blank(x) || std::string_view("[](){},;=#%\"'").find(x) != npos;
      };
      if (!ends_word(c)) length = std::ranges::find_if(text_, ends_word) - text_.begin();
    }
    const std::string_view token = text_.substr(0, length);
    skip(length);
    return token;
  }

  static std::string_view unquoted(std::string_view token) {
    const bool in_quotes = token.size() > 1 && (token.front() == '"' || token.front() == '\'');
    return in_quotes ? trimmed(token.substr(1, token.size() - 2)) : token;
  }

  void take(std::string_view token) {
    if (token == "\n" || token == ";") {
      row_ended_ = true;
      if (open_.empty() || token == ";") end_pairs();
    } else if (opening.find(token.front()) != npos) {
      open(token.front());
    } else if (closing.find(token.front()) != npos) {
      close(token.front());
    } else if (starts_number(unquoted(token))) {
      number(std::string(unquoted(token)));
    } else {
      word(token);
    }
  }

  // Before the numbers, words name the list or the function that makes an array of it.
  void word(std::string_view token) {
    const std::string name = lowercase(token);
    if (name == "fraction" || name == "fractions.fraction") return fraction();
    if (name == "dtype") return skip(text_.find(')'));
    const bool calls =
        text_.starts_with('(') && (name.ends_with("array") || name.ends_with("matrix"));
    if (calls || (open_.empty() && draft_.cells.empty())) return;
    throw InputError(
        fmt::format(
            open_.empty()
                ? fmt::runtime("{} follows the list of cells, which must stand alone")
                : fmt::runtime(
                      "{} is not a number; a bare list holds only cells, each as s0, t0, s1, t1"),
            quoted(token)),
        line_);
  }

  void fraction() {
    if (open_.empty()) return;
    std::string value;
    const bool opened = next() == "(";
    for (std::string_view token = next(); token != ")"; token = next()) {
      if (!opened || token.empty()) throw InputError("expected Fraction(p, q)", line_);
      value.append(value.empty() ? "" : "/").append(unquoted(token));
    }
    number(std::move(value));
  }

  void number(std::string text) {
    if (open_.empty() || open_.back().nests) {
      throw InputError(
          fmt::format("{} stands outside the brackets of a cell{}", io::quoted(text),
                      open_.empty() ? "; a bare list takes its degree from --degree" : ""),
          line_);
    }
    numbers_.push_back({std::move(text), line_, std::exchange(row_ended_, false)});
  }

  void open(char mark) {
    if (!numbers_.empty())
      throw InputError("a bracket opens among the numbers of a cell; is one not closed?", line_);
    limits::check_nesting(std::ssize(open_) + 1, line_);
    if (!open_.empty()) open_.back().nests = true;
    open_.push_back({mark, line_});
  }

  void close(char mark) {
    if (open_.empty() || opening[closing.find(mark)] != open_.back().mark) {
      throw InputError(fmt::format("this '{}' closes no bracket of its kind", mark), line_);
    }
    open_.pop_back();
    if (numbers_.size() == 2) {
      pairs_.insert(pairs_.end(), numbers_.begin(), numbers_.end());
    } else {
      end_pairs();
      // Four numbers are one cell however they are laid out. More are the rows of a matrix.
      for (auto first = numbers_.begin(); first != numbers_.end();) {
        const auto last = numbers_.size() == 4 ? numbers_.end()
                                               : std::ranges::find_if(first + 1, numbers_.end(),
                                                                      &Number::starts_row);
        cell(&*first, last - first);
        first = last;
      }
    }
    numbers_.clear();
  }

  void end_pairs() {
    if (pairs_.empty()) return;
    if (pairs_.size() != 4) {
      throw InputError("expected a cell as four numbers or as two corners, found a list of points",
                       pairs_.front().line);
    }
    if (paired_line_ == 0 && legend_line_ == 0) paired_line_ = pairs_.front().line;
    if (pairs_mean_ == Pairs::intervals) std::swap(pairs_[1], pairs_[2]);
    cell(pairs_.data(), 4);
    pairs_.clear();
  }

  void cell(const Number* x, std::ptrdiff_t count) {
    if (count != 4) {
      throw InputError(
          fmt::format(
              "expected a cell as four numbers, s0 t0 s1 t1, found {}{}", count,
              count > 4 ? "; give each cell a row of its own, or is there a decimal comma?" : ""),
          x->line);
    }
    const auto coordinate = [&](Direction d, std::size_t k) {
      return tables_[d].add(x[k].text, x[k].line);
    };
    draft_.list_cell(columns_.cell(draft_, coordinate), x->line);
  }

  std::string_view text_;
  Pairs pairs_mean_;
  Index line_ = 1;
  Draft draft_;
  ByDirection<CoordinateTable> tables_ = tables_for(draft_.values);
  std::vector<Bracket> open_;
  std::vector<Number> numbers_;  // in the innermost bracket
  std::vector<Number> pairs_;    // in the brackets of two that have just closed
  bool row_ended_ = false;
  Index paired_line_ = 0;
  Columns columns_;
  Index legend_line_ = 0;  // of the comment that named them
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
         line.substr(inner).starts_with("Fraction");
}

Patch read_cell_list(std::string_view text, const ReadOptions& options) {
  ListReader reader(text, Pairs::corners);
  Patch patch = reader.read(options);
  if (reader.paired_line() != 0 &&
      is_ambiguous(patch, [&] { return ListReader(text, Pairs::intervals).read(options); })) {
    throw InputError(
        "two pairs may be the corners of a cell or its intervals, and both make a mesh "
        "here; write each cell as s0, t0, s1, t1",
        reader.paired_line());
  }
  return patch;
}

}  // namespace tmesh::io
