// Splits a text into words by a table of character classes, and counts its lines for errors.
#include "io/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace tmesh::io {
namespace {

// The first two make up words.
enum class Class : std::uint8_t { numeric, other, separator, punctuation, comment };

constexpr std::array<Class, 256> classes = [] {
  std::array<Class, 256> table{};
  table.fill(Class::other);
  for (const char c : std::string_view("0123456789.eEdD+-/")) table[c] = Class::numeric;
  for (const char c : std::string_view(" \t\n\v\f\r,;")) table[c] = Class::separator;
  for (const char c : std::string_view("[](){}:xX")) table[c] = Class::punctuation;
  table['#'] = Class::comment;
  return table;
}();

Class class_of(char c) { return classes[static_cast<unsigned char>(c)]; }

bool looks_numeric(std::string_view word) {
  if (starts_number(word)) {
    return std::ranges::all_of(word, [](char c) { return class_of(c) == Class::numeric; });
  }
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  return lowercase(word) == "nan" || lowercase(word) == "inf";
}

}  // namespace

bool Scanner::at_end() {
  while (!text_.empty()) {
    if (class_of(text_.front()) == Class::separator) {
      if (text_.front() == '\n') ++line_;
      text_.remove_prefix(1);
    } else if (class_of(text_.front()) == Class::comment) {
      skip_line();
    } else {
      return false;
    }
  }
  return true;
}

std::string_view Scanner::peek() {
  if (at_end()) return {};
  std::size_t length = 1;
  if (class_of(text_.front()) != Class::punctuation) {
    while (length < text_.size() && class_of(text_[length]) <= Class::other) ++length;
  }
  return {text_.data(), length};
}

std::string_view Scanner::next(std::string_view what) {
  const std::string_view token = peek();
  if (token.empty()) {
    throw InputError(fmt::format("the file is cut short: it ends before {}", what), token_line_);
  }
  token_line_ = line_;
  text_.remove_prefix(token.size());
  return token;
}

InputError Scanner::unexpected(std::string_view wanted, std::string_view what,
                               std::string_view found) const {
  return {InputError::Kind::unexpected_word,
          fmt::format("expected {} in {}, found {}", wanted, what, quoted(found)), token_line_};
}

void Scanner::expect(std::string_view token, std::string_view what) {
  const std::string_view found = next(what);
  if (found != token && lowercase(found) != token)
    throw unexpected(fmt::format("'{}'", token), what, found);
}

std::int64_t Scanner::integer(std::string_view what) {
  const std::string_view word = next(what);
  return parse_integer(word, what, token_line_);
}

std::int64_t Scanner::count(std::string_view what) {
  const std::string_view word = next(what);
  return parse_count(word, what, token_line_);
}

Rational Scanner::number(std::string_view what) {
  const std::string_view word = next(what);
  return parse_number(word, token_line_);
}

Index Scanner::coordinate(CoordinateTable& table, std::string_view what) {
  const std::string_view word = next(what);
  if (!starts_number(word)) throw unexpected("a number", what, word);
  return table.add(word, token_line_);
}

void Scanner::skip_indices() {
  const auto* end = std::find_if_not(text_.data(), text_.data() + text_.size(),
                                     [](char c) { return is_digit(c) || c == ' ' || c == ','; });
  // A word that only starts with digits is left whole.
  while (end != text_.data() && is_digit(end[-1])) --end;
  text_.remove_prefix(end - text_.data());
}

void Scanner::skip_line() { text_.remove_prefix(std::min(text_.size(), text_.find('\n'))); }

std::string_view Scanner::numeral(std::string_view what) {
  const std::string_view word = next(what);
  if (looks_numeric(word)) return word;
  throw unexpected("a number", what, word);
}

void Scanner::skip_numbers(std::int64_t count, std::string_view what) {
  for (; count > 0; --count) numeral(what);
}

bool starts_number(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  if (word.starts_with('.')) word.remove_prefix(1);
  return !word.empty() && is_digit(word.front());
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::string_view unquoted(std::string_view text) {
  text = trimmed(text);
  while (text.size() >= 2 && text.front() == text.back() && (text[0] == '"' || text[0] == '\''))
    text = trimmed(text.substr(1, text.size() - 2));
  return text;
}

bool is_double_bar(std::string_view text, std::size_t at) {
  return at > 0 && is_digit(text[at - 1]) && starts_number(text.substr(at + 2));
}

std::size_t comment_start(std::string_view line) {
  std::size_t slashes = line.find("//");
  while (slashes != npos && is_double_bar(line, slashes)) slashes = line.find("//", slashes + 2);
  return std::min({line.size(), line.find('#'), line.find('%'), slashes});
}

void reject_decimal_commas(std::string_view text, std::size_t first_line) {
  const std::string_view comma = find_tight_comma(text);
  if (comma.empty()) return;
  for (std::size_t k = 1; k < text.size(); ++k) {
    if (!is_digit(text[k - 1]) || (text[k] != ' ' && text[k] != '\t' && text[k] != ';')) continue;
    k = std::min(text.size(), text.find_first_not_of(" \t;", k));
    if (k < text.size() && (is_digit(text[k]) || text[k] == '-')) {
      throw decimal_comma_error(comma, first_line - 1 + line_at(text, comma.data() - text.data()));
    }
  }
}

std::string_view after_comments(std::string_view text) {
  for (;;) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    if (text.starts_with("/*")) {
      text.remove_prefix(std::min(text.size() - 2, text.find("*/", 2)) + 2);
    } else if (text.starts_with('#') || text.starts_with('%') || text.starts_with("//")) {
      take_line(text);
    } else {
      return text;
    }
  }
}

}  // namespace tmesh::io
