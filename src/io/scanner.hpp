// Words and punctuation for the formats in which line breaks mean nothing.
#pragma once

#include <tmesh/mesh.hpp>

#include <string_view>

#include "io/number.hpp"

namespace tmesh::io {

/// Blanks, commas and semicolons separate words; "#" starts a comment. `what` names, in an error,
/// the thing that was expected.
class Scanner {
 public:
  explicit Scanner(std::string_view text, std::size_t first_line = 1)
      : text_(text), line_(static_cast<Index>(first_line)), token_line_(line_) {}

  bool at_end();

  /// The next word or punctuation mark, without taking it; empty at the end.
  std::string_view peek();
  std::string_view next(std::string_view what);
  void expect(std::string_view token, std::string_view what);

  std::int64_t integer(std::string_view what);
  std::int64_t count(std::string_view what);
  Rational number(std::string_view what);

  /// The position of the next number among the values of a table.
  Index coordinate(CoordinateTable& table, std::string_view what);

  /// Passes over numbers that do not bear on the mesh, which may also be "nan" or "inf".
  void skip_numbers(std::int64_t count, std::string_view what);

  /// The same for one number, whose word is kept.
  std::string_view numeral(std::string_view what);

  /// Hurries through a list of unsigned integers, up to its last or to the end of the line.
  void skip_indices();
  void skip_line();

  /// The line of the last token taken.
  Index line() const { return token_line_; }
  std::string_view rest() const { return text_; }

 private:
  InputError unexpected(std::string_view wanted, std::string_view what,
                        std::string_view found) const;

  std::string_view text_;
  Index line_;
  Index token_line_;
};

/// Whether a word is meant as a number, be it a valid one or not.
bool starts_number(std::string_view word);

std::string_view trimmed(std::string_view text);

/// Without the blanks and the pairs of quotes around it.
std::string_view unquoted(std::string_view text);

/// Removes the first line from a text, and returns it without its end.
std::string_view take_line(std::string_view& text);

/// Whether the "//" at this place is that of a fraction, as in Julia's 7//2.
bool is_double_bar(std::string_view text, std::size_t at);

/// Where a comment after "#", "%" or any other "//" starts on a line, or else the line's length.
std::size_t comment_start(std::string_view line);

/// Throws if a text that separates numbers by blanks alone also has a word like "0,5".
void reject_decimal_commas(std::string_view text, std::size_t first_line);

/// The text from its first word or mark on.
std::string_view after_comments(std::string_view text);

}  // namespace tmesh::io
