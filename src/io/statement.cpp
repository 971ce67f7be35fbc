#include "io/statement.hpp"

#include <fmt/format.h>

#include "io/typed_text.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

bool is_continuity(std::string_view word) {
  return word.size() > 1 && (word[0] == 'C' || word[0] == 'c') &&
         (word[1] == '^' || starts_number(word.substr(1)));
}

bool is_multiplicity(std::string_view key) {
  return is_among(key, {"mult", "multiplicity", "m", "mu"});
}

template <class Value>
void state(const Line& line, const Value& value, std::optional<Value>& stated) {
  if (stated && *stated != value) {
    throw InputError(fmt::format("a second, different {}", lowercase(line[0])), line.number);
  }
  stated = value;
}

template <class Pair>
void read_by_axis(const Line& line, std::optional<Pair>& planar,
                  std::optional<std::array<int, 3>>& in_volume,
                  int (*parse)(std::string_view, std::size_t), const char* form) {
  const std::size_t count = line.size - 1;
  line.expect(count, 1, 3, form);
  const auto value = [&](std::size_t k) { return parse(line[std::min(k, count)], line.number); };
  if (count != 3) state(line, Pair{value(1), value(2)}, planar);
  if (count != 2) state(line, std::array{value(1), value(2), value(3)}, in_volume);
}

void read_boundary(const Line& line, Statements& statements) {
  if (is_segment(lowercase(line[1])))
    throw InputError("a boundary by edges needs a .tmesh or a .json file", line.number);
  std::vector<std::string> words;
  for (std::size_t k = 1; k < line.size; ++k) {
    if (!is_equals(line[k])) words.emplace_back(line[k]);
  }
  const auto [sides, holes] = parse_boundary(words, line.number);
  if (sides) state(line, *sides, statements.boundary);
  if (holes) state(line, *holes, statements.holes);
}

}  // namespace

// Commas separate numbers. If that gives too many, one of them was a decimal comma.
void Line::refuse(std::size_t given, std::size_t most, const char* form) const {
  const bool is_box = given == 6 && most == 4;
  const std::string_view comma = find_tight_comma(statement);
  if (given > most && !comma.empty() && !(is_box && std::ranges::count(statement, ',') >= 3))
    throw decimal_comma_error(comma, number);
  const std::string cause =
      fmt::format("expected '{}', found {} value{}", form, given, given == 1 ? "" : "s");
  if (is_box) throw volume_error(cause + "; six make a volume", number);
  throw given == 4 && most == 6 ? planar_error(cause, number) : InputError(cause, number);
}

bool is_segment(std::string_view word) { return word == "segment" || direction_of(word); }

bool names_order(std::string_view key) {
  return is_among(key, {"r", "order", "smoothness", "c"}) || is_multiplicity(key) ||
         is_continuity(key);
}

bool read_setting(const Line& line, std::string_view word, Statements& statements) {
  if (word == "degree") {
    read_by_axis(line, statements.degree, statements.volume_degree, parse_degree, "degree M [M']");
  } else if (word == "smoothness") {
    read_by_axis(line, statements.smoothness, statements.volume_smoothness, parse_order,
                 "smoothness R [R']");
  } else if (word == "boundary") {
    read_boundary(line, statements);
  } else {
    return false;
  }
  const bool is_planar = word == "boundary" || line.size == 3;
  if (is_planar || line.size == 4)
    (is_planar ? statements.planar_line : statements.volume_line) = line.number;
  return true;
}

void read_order(const Line& line, std::size_t k, const char* what, std::optional<int>& order,
                int& multiplicity) {
  const auto fault = [&](const std::string& cause) { return InputError(cause, line.number); };
  while (k < line.size) {
    const std::string key = lowercase(line[k]);
    if (!names_order(key)) {
      if (key.empty() || starts_number(key))
        line.expect(line.size - 1, 0, 0, "r=ORDER, last on its line");
      throw fault(
          fmt::format("unknown word {}: an order is written r=1 or C1, and a multiplicity mult=2",
                      quoted(line[k])));
    }
    if (order || multiplicity > 0) {
      throw fault(
          fmt::format("the order of this {} is given twice; keep one r=, C or mult=", what));
    }
    if (!is_continuity(key)) k += is_equals(line[k + 1]) ? 2 : 1;
    if (line[k].empty()) throw fault(fmt::format("{} lacks its value", io::quoted(key)));
    if (is_multiplicity(key)) {
      multiplicity = parse_multiplicity(line[k++], line.number);
    } else {
      order = parse_order(line[k++], line.number);
    }
  }
}

bool is_tmesh_line(std::string_view line) {
  Line words;
  words.split(line, 0);
  const std::string word = lowercase(words[0]);
  return (is_among(word, {"cell", "box", "grid", "segment", "face"}) || direction_of(word)) &&
         starts_number(words[1]) && starts_number(words[2]);
}

bool read_statement(std::string_view line, Index source, Statements& statements) {
  Line words;
  words.split(line, source);
  const auto is_value = [&](std::size_t k) {
    return starts_number(words[k]) || is_continuity(words[k]);
  };
  const bool names_side = lowercase(words[0]) == "boundary" && (is_value(2) || is_value(3));
  return (names_side || (is_value(1) && (words.size == 2 || is_value(2)))) &&
         read_setting(words, lowercase(words[0]), statements);
}

}  // namespace tmesh::io
