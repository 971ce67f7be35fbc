// Words and punctuation for the formats in which line breaks mean nothing.
#pragma once

#include <tmesh/mesh.hpp>

#include <string_view>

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

  /// Passes over numbers that do not bear on the mesh, which may also be "nan" or "inf".
  void skip_numbers(std::int64_t count, std::string_view what);

  /// The line of the last token taken.
  Index line() const { return token_line_; }
  std::string_view rest() const { return text_; }

 private:
  std::string_view text_;
  Index line_;
  Index token_line_;
};

/// Throws if a text that separates numbers by blanks alone also has a word like "0,5".
void reject_decimal_commas(std::string_view text, std::size_t first_line);

}  // namespace tmesh::io
