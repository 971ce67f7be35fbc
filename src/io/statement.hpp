// The words of one line of a .tmesh file, and the statements that planar meshes and volumes share.
#pragma once

#include <algorithm>
#include <array>

#include "io/patch.hpp"
#include "io/scanner.hpp"

namespace tmesh::io {

enum class CharacterKind : std::uint8_t { word, separator, slash, bracket, equals, end };

inline constexpr std::array<CharacterKind, 256> character_kinds = [] {
  std::array<CharacterKind, 256> table{};
  for (const char c : {' ', '\t', '\v', '\f', ',', ';', '"'}) table[c] = CharacterKind::separator;
  for (const char c : {'(', ')', '[', ']'}) table[c] = CharacterKind::bracket;
  table['/'] = CharacterKind::slash;
  table['='] = table[':'] = CharacterKind::equals;
  table['\n'] = table['#'] = table['%'] = CharacterKind::end;
  return table;
}();

inline CharacterKind kind_of(char c) { return character_kinds[static_cast<unsigned char>(c)]; }

/// The words of a statement. "=" and ":" are words too, except right after the first.
class Line {
 public:
  /// Takes the first line off a text.
  void split(std::string_view& text, Index line_number) {
    const char* const end = text.data() + text.size();
    const auto is_bar = [&](const char* p) {
      if (p == end || *p != '/') return false;
      return p + 1 == end || p[1] != '/' || is_double_bar(text, p - text.data());
    };
    std::size_t count = 0;
    Index brackets = 0;
    const char* p = text.data();
    while (p != end) {
      const char* const start = p;
      const CharacterKind first = kind_of(*p);
      if (first == CharacterKind::separator) {
        ++p;
        continue;
      }
      if (first == CharacterKind::word || is_bar(p)) {
        do {
          for (++p; p != end && kind_of(*p) == CharacterKind::word;) ++p;
        } while (is_bar(p));
      } else if (first == CharacterKind::bracket || first == CharacterKind::equals) {
        ++p;
        if (first == CharacterKind::bracket) ++brackets;
        if (first == CharacterKind::bracket || count == 1) continue;
      } else {
        break;
      }
      if (count < most_words) {
        words_[count] = {start, static_cast<std::size_t>(p - start)};
        groups_[count] = brackets;
      }
      ++count;
    }
    number = line_number;
    size = count;
    brackets_ = brackets;
    statement = {text.data(), static_cast<std::size_t>(p - text.data())};
    while (p != end && *p++ != '\n') {
    }
    text.remove_prefix(p - text.data());
  }

  /// Empty past the last.
  std::string_view operator[](std::size_t k) const {
    return k < std::min(size, most_words) ? words_[k] : std::string_view();
  }

  bool has_brackets() const { return brackets_ > 0; }
  bool has_bracket_between(std::size_t a, std::size_t b) const { return groups_[a] != groups_[b]; }

  /// Whether brackets make pairs of words 1 and 2, and of `second` and the next.
  bool is_paired(std::size_t second) const {
    return !has_bracket_between(1, 2) && has_bracket_between(2, second) &&
           !has_bracket_between(second, second + 1);
  }

  /// Throws unless there are as many values as the form has.
  void expect(std::size_t given, std::size_t least, std::size_t most, const char* form) const {
    if (given < least || given > most) refuse(given, most, form);
  }

  void drop_first_word() {
    std::shift_left(words_.begin(), words_.end(), 1);
    std::shift_left(groups_.begin(), groups_.end(), 1);
    --size;
  }

  static constexpr std::size_t most_words = 20;
  Index number = 0;
  std::size_t size = 0;
  std::string_view statement;

 private:
  [[noreturn]] void refuse(std::size_t given, std::size_t most, const char* form) const;

  std::array<std::string_view, most_words> words_;
  std::array<Index, most_words> groups_{};  // the brackets before each word
  Index brackets_ = 0;
};

inline bool is_equals(std::string_view word) { return word == "=" || word == ":"; }

/// Whether a word in lower case starts a segment; or an order or a multiplicity.
bool is_segment(std::string_view word);
bool names_order(std::string_view key);

/// Takes in a line that starts with "degree", "smoothness" or "boundary". False for another word.
bool read_setting(const Line& line, std::string_view word, Statements& statements);

/// Takes in what follows the coordinates of a segment or a face, from word k on.
void read_order(const Line& line, std::size_t k, const char* what, std::optional<int>& order,
                int& multiplicity);

}  // namespace tmesh::io
