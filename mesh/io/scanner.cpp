#include "mesh/io/scanner.hpp"

#include <fmt/format.h>

#include "mesh/io/number.hpp"
#include "mesh/io/text.hpp"

namespace tmesh::io {
namespace {

bool is_separator(char c) { return is_blank(c) || c == ',' || c == ';'; }

bool is_punctuation(char c) {
  return std::string_view("[](){}:xX").find(c) != std::string_view::npos;
}

bool looks_numeric(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  if (word.starts_with('.')) word.remove_prefix(1);
  if (!word.empty() && is_digit(word.front())) {
    return word.find_first_not_of("0123456789.eEdD+-/") == std::string_view::npos;
  }
  return lowercase(word) == "nan" || lowercase(word) == "inf";
}

}  // namespace

bool Scanner::at_end() {
  while (!text_.empty() && (is_separator(text_.front()) || text_.front() == '#')) {
    if (text_.front() == '\n') ++line_;
    text_.remove_prefix(text_.front() == '#' ? std::min(text_.size(), text_.find('\n')) : 1);
  }
  return text_.empty();
}

std::string_view Scanner::peek() {
  if (at_end()) return {};
  if (is_punctuation(text_.front())) return text_.substr(0, 1);
  std::size_t length = 1;
  while (length < text_.size() && !is_separator(text_[length]) && !is_punctuation(text_[length]) &&
         text_[length] != '#') {
    ++length;
  }
  return text_.substr(0, length);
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

void Scanner::expect(std::string_view token, std::string_view what) {
  const std::string_view found = next(what);
  if (lowercase(found) != token) {
    throw InputError(fmt::format("expected '{}' in {}, found {}", token, what, quoted(found)),
                     token_line_);
  }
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

void Scanner::skip_numbers(std::int64_t count, std::string_view what) {
  for (; count > 0; --count) {
    const std::string_view word = next(what);
    if (!looks_numeric(word)) {
      throw InputError(fmt::format("expected a number in {}, found {}", what, quoted(word)),
                       token_line_);
    }
  }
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

}  // namespace tmesh::io
