// From the bytes of a file to plain text. Every reader sees only the result.
#pragma once

#include <algorithm>
#include <filesystem>
#include <string>
#include <string_view>

namespace tmesh::io {

inline constexpr auto npos = std::string_view::npos;

std::string read_bytes(const std::filesystem::path& path);

/// Undoes gzip, UTF-16 and UTF-32, drops byte-order marks, and turns line ends into "\n" and
/// typographic minus signs and spaces into their ASCII forms.
std::string decode(std::string bytes);

/// A short, printable excerpt of the user's text, in quotes.
std::string quoted(std::string_view text);

std::string lowercase(std::string_view text);

/// The line, from 1, on which a position of the text lies.
std::size_t line_at(std::string_view text, std::size_t offset);

inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

}  // namespace tmesh::io
