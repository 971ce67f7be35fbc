// A place in a LaTeX text whose comments are blanked out.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::io::tikz {

/// Every character keeps its position.
std::string without_comments(std::string_view text);

/// The pieces between commas that stand in no braces or parentheses, trimmed, but no empty ones.
std::vector<std::string_view> items_of(std::string_view list);

/// Without blanks, and without braces around all of it.
std::string_view unbraced(std::string_view text);

/// Each step passes over blanks first.
class Source {
 public:
  Source(std::string_view text, std::size_t line) : text_(text), line_(static_cast<Index>(line)) {}

  std::string_view rest();
  Index line() const { return line_; }
  InputError fault(const std::string& cause) const { return InputError(cause, line_); }

  void skip(std::size_t count);
  bool take(std::string_view start);

  /// A command with its backslash, a run of letters, or else one character.
  std::string_view word();

  /// What stands between an opening bracket and its mate, if that bracket comes next.
  std::optional<std::string_view> group(char opening);

 private:
  std::string_view text_;
  Index line_;
};

}  // namespace tmesh::io::tikz
