// Exact numbers from text. `line` is where an error is reported.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::io {

/// An integer, p/q, or a decimal with an optional exponent.
Rational parse_number(std::string_view text, std::size_t line);

/// The same with any number of digits: the coefficients of an exact basis grow without a bound.
Rational parse_coefficient(std::string_view text, std::size_t line);

/// Whether a number, if it were written, would be past the limit on digits.
bool is_too_long(const Rational& value);

/// A number with an integer value ("3" or "3.0"). `what` names it in an error.
std::int64_t parse_integer(std::string_view text, std::string_view what, std::size_t line);

/// An integer from 0 up to the limit on records.
std::int64_t parse_count(std::string_view text, std::string_view what, std::size_t line);

int parse_degree(std::string_view text, std::size_t line);

/// An order, also as "C1", "C^1" or "C^{-1}".
int parse_order(std::string_view text, std::size_t line);

/// One order for all sides, four from the left side on, or sides by name, each before its order.
/// The second result is the order after the word "holes".
std::pair<std::optional<Boundary>, std::optional<int>> parse_boundary(
    std::vector<std::string> words, std::size_t line);
int parse_multiplicity(std::string_view text, std::size_t line);

/// The direction that a word in lower case names, if any.
inline std::optional<Direction> direction_of(std::string_view word) {
  if (word == "h" || word == "horizontal") return Direction::horizontal;
  if (word == "v" || word == "vertical") return Direction::vertical;
  return std::nullopt;
}

/// GMP's classes take long, which std::int64_t need not be.
mpz_class to_integer(std::int64_t value);

/// The value, if JSON may hold it as a number; if not, it is written as a string. Other programs
/// read JSON numbers as doubles, so these are the integers that a double holds.
std::optional<std::int64_t> json_integer(const Rational& value);
std::string json_number(const Rational& value);

/// The first word of the form "1,5", or nothing.
std::string_view find_tight_comma(std::string_view text);
InputError decimal_comma_error(std::string_view word, std::size_t line);

/// The simple fraction that a decimal looks like a rounded print of, or else the number itself.
Rational snapped(const Rational& value);

/// The same for the lines of one axis, in any order. One that would pass another stays as it is.
std::vector<Rational> snapped(const std::vector<Rational>& lines);

/// Whether a file has no decimal that is long enough to be a rounded one. Its fractions are exact.
bool is_exact_text(std::string_view bytes);

/// Parses each spelling of a coordinate once, however often it occurs.
class CoordinateTable {
 public:
  explicit CoordinateTable(std::vector<Rational>& values) : values_(values), slots_(64) {}

  /// The position in `values` of the number that `text` spells.
  Index add(std::string_view text, std::size_t line) {
    Index number = 0;
    bool plain = !text.empty() && text.size() <= 7;
    for (std::size_t k = 0; plain && k < text.size(); ++k) {
      plain = text[k] >= '0' && text[k] <= '9';
      number = 10 * number + (text[k] - '0');
    }
    if (plain && number < by_number_.size() && by_number_[number] != unseen) {
      return by_number_[number];
    }
    return plain && number < most_direct_ ? add_number(number) : add_spelling(text, line);
  }

  /// Lets plain integers skip the hash table, as far as a text of this size pays for the array.
  void expect(std::size_t text_size) { most_direct_ = text_size / 4; }

 private:
  struct Slot {
    std::uint64_t key = 0;  // a short spelling itself, or the hash of a long one; 0 if empty
    Index value = 0;
    Index spelling = 0;  // of a long one: where it starts in `spellings_`
  };

  static constexpr Index unseen = ~Index{0};

  Index add_number(Index number);
  Index add_spelling(std::string_view text, std::size_t line);
  void make_room();
  std::size_t home(std::uint64_t key) const;
  void grow();

  std::vector<Rational>& values_;
  std::vector<Index> by_number_;
  std::size_t most_direct_ = 0;
  std::vector<Slot> slots_;
  std::size_t used_ = 0;
  std::string spellings_;  // each followed by a zero byte
};

inline ByDirection<CoordinateTable> tables_for(Coordinates& values) {
  return {CoordinateTable(values.horizontal), CoordinateTable(values.vertical)};
}

}  // namespace tmesh::io
