// Parses numbers without floating point: a decimal is the fraction that its digits spell. A large
// mesh repeats few coordinates many times, so CoordinateTable remembers each spelling.
#include "io/number.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <utility>

#include "mesh/draft.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits =
      text.substr(0, std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view choices) {
  if (text.empty() || choices.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& text) { return !take(text, "+") && take(text, "-"); }

template <class Integer = long>
std::optional<Integer> machine_integer(std::string_view text) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

InputError no_number(std::string_view text, std::size_t line) {
  if (!find_tight_comma(text).empty()) return decimal_comma_error(text, line);
  return InputError(fmt::format("{} is not a number", quoted(text)), line);
}

InputError past_limit(std::string_view text, const char* what, int limit, std::size_t line) {
  return InputError(fmt::format("{} is past the limit of {} {}", quoted(text), limit, what), line);
}

Rational parse_decimal(std::string_view part, std::string_view whole, std::size_t line,
                       bool may_be_long) {
  const bool negative = take_minus(part);
  std::string digits(take_digits(part));
  long exponent = 0;
  if (take(part, ".")) {
    const std::string_view decimals = take_digits(part);
    digits += decimals;
    exponent = -std::ssize(decimals);
  }
  if (digits.empty()) throw no_number(whole, line);
  if (!may_be_long && std::ssize(digits) > limits::digits)
    throw past_limit(whole, "digits", limits::digits, line);
  if (take(part, "eEdD")) {
    const bool downwards = take_minus(part);
    const std::string_view written = take_digits(part);
    if (written.empty()) throw no_number(whole, line);
    const std::optional<long> power = machine_integer(written);
    if (!power || *power > limits::exponent) {
      throw past_limit(whole, "on exponents", limits::exponent, line);
    }
    exponent += downwards ? -*power : *power;
  }
  if (!part.empty()) throw no_number(whole, line);

  Rational value{mpz_class(digits, 10)};
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, std::abs(exponent));
  (exponent < 0 ? value.get_den() : value.get_num()) *= scale;
  value.canonicalize();
  if (negative) value = -value;
  return value;
}

// The bar is "/", or Julia's "//", or "\/" as JSON may escape it.
Rational parse_fraction(std::string_view text, std::size_t line, bool may_be_long) {
  const std::size_t bar = text.find_first_of("/\\");
  Rational value = parse_decimal(text.substr(0, bar), text, line, may_be_long);
  if (bar == npos) return value;
  std::string_view below = text.substr(bar + 1);
  if (!take(below, "/") && text[bar] != '/') throw no_number(text, line);
  const Rational denominator = parse_decimal(below, text, line, may_be_long);
  if (denominator == 0) throw InputError(fmt::format("{} divides by zero", quoted(text)), line);
  return value / denominator;
}

}  // namespace

bool is_too_long(const Rational& value) {
  return std::max(mpz_sizeinbase(value.get_num_mpz_t(), 10),
                  mpz_sizeinbase(value.get_den_mpz_t(), 10)) > limits::digits;
}

// The limit holds for the reduced fraction too, so that what was read can be written and reread.
Rational parse_number(std::string_view text, std::size_t line) {
  if (const std::optional<long> value = machine_integer(text)) return *value;
  Rational value = parse_fraction(text, line, false);
  if (is_too_long(value)) throw past_limit(text, "digits", limits::digits, line);
  return value;
}

Rational parse_coefficient(std::string_view text, std::size_t line) {
  if (const std::optional<long> value = machine_integer(text)) return *value;
  return parse_fraction(text, line, true);
}

std::int64_t parse_integer(std::string_view text, std::string_view what, std::size_t line) {
  if (const auto value = machine_integer<std::int64_t>(text)) return *value;
  const Rational value = parse_number(text, line);
  if (value.get_den() != 1) {
    throw InputError(fmt::format("{} must be an integer, not {}", what, quoted(text)), line);
  }
  if (const auto integer = machine_integer<std::int64_t>(value.get_str())) return *integer;
  throw InputError(fmt::format("{}, {}, is past every limit", what, quoted(text)), line);
}

std::int64_t parse_count(std::string_view text, std::string_view what, std::size_t line) {
  const std::int64_t count = parse_integer(text, what, line);
  if (count < 0) throw InputError(fmt::format("{}, {}, is negative", what, count), line);
  if (count > limits::records) {
    throw InputError(fmt::format("{}, {}, is past the limit of {}", what, count, limits::records),
                     line);
  }
  return count;
}

int parse_degree(std::string_view text, std::size_t line) {
  const std::int64_t degree = parse_integer(text, "a degree", line);
  check_degree(degree, line);
  return static_cast<int>(degree);
}

int parse_order(std::string_view text, std::size_t line) {
  if (text.size() > 1 && take(text, "Cc")) {
    take(text, "^");
    if (text.ends_with('}') && take(text, "{")) text.remove_suffix(1);
  }
  const std::int64_t order = parse_integer(text, "an order", line);
  check_order(order, line);
  return static_cast<int>(order);
}

namespace {

Boundary parse_sides(const std::vector<std::string>& words, std::size_t line) {
  constexpr std::array<std::string_view, 4> sides{"left", "bottom", "right", "top"};
  const auto side_of = [&](const std::string& word) {
    return static_cast<std::size_t>(std::ranges::find(sides, lowercase(word)) - sides.begin());
  };
  const auto is_name = [](std::string_view word) {
    return word.size() > 1 && std::isalpha(static_cast<unsigned char>(word[1])) != 0;
  };
  const bool by_name = std::ranges::any_of(words, is_name);
  if (by_name ? words.size() % 2 != 0 : words.size() != 1 && words.size() != sides.size()) {
    throw InputError(
        "a boundary is one order; or four, for left, bottom, right and top; or sides with their "
        "orders, such as left=0,top=1,holes=0",
        line);
  }
  std::array<std::optional<int>, 4> orders;
  for (std::size_t k = 0; !by_name && k < sides.size(); ++k)
    orders[k] = parse_order(words[k % words.size()], line);
  for (std::size_t k = 0; by_name && k < words.size(); k += 2) {
    const std::size_t side = side_of(words[k]);
    if (side == sides.size()) {
      throw InputError(fmt::format("unknown word {}: a side is left, bottom, right, top or holes",
                                   io::quoted(words[k])),
                       line);
    }
    if (orders[side])
      throw InputError(fmt::format("the {} side is named twice", sides[side]), line);
    orders[side] = parse_order(words[k + 1], line);
  }
  return {orders[0].value_or(-1), orders[1].value_or(-1), orders[2].value_or(-1),
          orders[3].value_or(-1)};
}

}  // namespace

std::pair<std::optional<Boundary>, std::optional<int>> parse_boundary(
    std::vector<std::string> words, std::size_t line) {
  const auto is_holes = [](const std::string& word) { return lowercase(word) == "holes"; };
  const auto named = std::ranges::find_if(words, is_holes);
  if (words.end() - named < 2) return {parse_sides(words, line), std::nullopt};
  const int holes = parse_order(named[1], line);
  words.erase(named, named + 2);
  if (std::ranges::any_of(words, is_holes)) throw InputError("the holes are named twice", line);
  return {words.empty() ? std::nullopt : std::optional(parse_sides(words, line)), holes};
}

int parse_multiplicity(std::string_view text, std::size_t line) {
  const std::int64_t multiplicity = parse_count(text, "a multiplicity", line);
  if (multiplicity == 0) throw InputError("a mesh line has multiplicity 0", line);
  return static_cast<int>(multiplicity);
}

mpz_class to_integer(std::int64_t value) {
  if (std::in_range<long>(value)) return static_cast<long>(value);
  return mpz_class(std::to_string(value));
}

std::string json_number(const Rational& value) {
  return json_integer(value) ? value.get_str() : '"' + value.get_str() + '"';
}

std::optional<std::int64_t> json_integer(const Rational& value) {
  if (value.get_den() != 1 || mpz_sizeinbase(value.get_num_mpz_t(), 2) > 53) return std::nullopt;
  if (value.get_num().fits_slong_p()) return value.get_num().get_si();
  return machine_integer<std::int64_t>(value.get_str());
}

std::string_view find_tight_comma(std::string_view text) {
  for (std::size_t k = 1; k + 1 < text.size(); ++k) {
    if (text[k] != ',' || !is_digit(text[k - 1]) || !is_digit(text[k + 1])) continue;
    std::size_t from = k - 1;
    std::size_t to = k + 1;
    while (from > 0 && is_digit(text[from - 1])) --from;
    while (to < text.size() && is_digit(text[to])) ++to;
    return text.substr(from, to - from);
  }
  return {};
}

InputError decimal_comma_error(std::string_view word, std::size_t line) {
  return InputError(
      fmt::format("{} looks like a decimal comma; write decimals with a point", quoted(word)),
      line);
}

std::size_t CoordinateTable::home(std::uint64_t key) const {
  return (key ^ key >> 29) * 0x9E3779B97F4A7C15 >> (64 - std::countr_zero(slots_.size()));
}

void CoordinateTable::grow() {
  std::vector<Slot> old(4 * slots_.size());
  old.swap(slots_);
  for (const Slot& slot : old) {
    if (slot.key == 0) continue;
    std::size_t k = home(slot.key);
    while (slots_[k].key != 0) k = (k + 1) & (slots_.size() - 1);
    slots_[k] = slot;
  }
}

// A vector copies GMP's rationals when it grows, so it grows seldom.
void CoordinateTable::make_room() {
  if (values_.size() == values_.capacity()) values_.reserve(64 + 5 * values_.size());
}

Index CoordinateTable::add_number(Index number) {
  if (number >= by_number_.size()) by_number_.resize(std::size_t{number} + 1, unseen);
  make_room();
  values_.emplace_back(number);
  return by_number_[number] = static_cast<Index>(values_.size() - 1);
}

Index CoordinateTable::add_spelling(std::string_view text, std::size_t line) {
  // The leading 1 makes the key of a short spelling unique; the top bit marks a hash.
  const bool is_long = text.size() > 7;
  std::uint64_t key = 1;
  if (is_long) {
    key = std::hash<std::string_view>{}(text) | std::uint64_t{1} << 63;
  } else {
    for (const char c : text) key = key << 8 | static_cast<unsigned char>(c);
  }
  std::size_t k = home(key);
  for (; slots_[k].key != 0; k = (k + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[k];
    if (slot.key == key && (!is_long || text == &spellings_[slot.spelling])) return slot.value;
  }
  const auto value = static_cast<Index>(values_.size());
  make_room();
  values_.push_back(parse_number(text, line));
  slots_[k] = {key, value, static_cast<Index>(spellings_.size())};
  if (is_long) spellings_.append(text).push_back('\0');
  if (2 * ++used_ > slots_.size()) grow();
  return value;
}

}  // namespace tmesh::io
