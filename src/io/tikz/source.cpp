#include "io/tikz/source.hpp"

#include <fmt/format.h>

#include <cctype>

#include "io/scanner.hpp"
#include "support/text.hpp"

namespace tmesh::io::tikz {
namespace {

// The first `mark` that stands in no braces, nor in parentheses if those count.
std::size_t find_unnested(std::string_view text, char mark, bool parentheses = false) {
  int braces = 0;
  int others = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (c == mark && braces == 0 && others == 0) return k;
    if (c == '\\') ++k;
    braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    if (braces == 0 && parentheses) others += c == '(' ? 1 : c == ')' ? -1 : 0;
  }
  return npos;
}

}  // namespace

std::string without_comments(std::string_view text) {
  std::string bare(text);
  for (std::size_t k = 0; k < bare.size(); ++k) {
    if (bare[k] == '\\') {
      ++k;
    } else if (bare[k] == '%') {
      for (; k < bare.size() && bare[k] != '\n'; ++k) bare[k] = ' ';
    }
  }
  return bare;
}

std::vector<std::string_view> items_of(std::string_view list) {
  std::vector<std::string_view> items;
  while (true) {
    const std::size_t comma = find_unnested(list, ',', true);
    if (const auto item = trimmed(list.substr(0, comma)); !item.empty()) items.push_back(item);
    if (comma == npos) return items;
    list.remove_prefix(comma + 1);
  }
}

std::string_view unbraced(std::string_view text) {
  text = trimmed(text);
  const bool is_braced =
      text.starts_with('{') && find_unnested(text.substr(1), '}') + 2 == text.size();
  return is_braced && text.size() > 1 ? trimmed(text.substr(1, text.size() - 2)) : text;
}

std::string_view Source::rest() {
  while (!text_.empty() && is_blank(text_.front())) skip(1);
  return text_;
}

void Source::skip(std::size_t count) {
  const std::string_view passed = text_.substr(0, count);
  line_ += static_cast<Index>(std::ranges::count(passed, '\n'));
  text_.remove_prefix(passed.size());
}

bool Source::take(std::string_view start) {
  if (!rest().starts_with(start)) return false;
  skip(start.size());
  return true;
}

std::string_view Source::word() {
  const std::string_view text = rest();
  const auto is_letter = [&](std::size_t k) {
    return k < text.size() && std::isalpha(static_cast<unsigned char>(text[k])) != 0;
  };
  std::size_t size = 1;
  if (is_letter(0) || text.starts_with('\\')) {
    while (is_letter(size)) ++size;
  }
  skip(size);
  return text.substr(0, size);
}

std::optional<std::string_view> Source::group(char opening) {
  if (!take({&opening, 1})) return std::nullopt;
  const char closing = opening == '(' ? ')' : opening == '[' ? ']' : '}';
  const std::size_t size = find_unnested(text_, closing, opening == '(');
  if (size == npos) throw fault(fmt::format("this '{}' is never closed", opening));
  const std::string_view inner = text_.substr(0, size);
  skip(size + 1);
  return inner;
}

}  // namespace tmesh::io::tikz
