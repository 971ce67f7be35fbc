#include "io/lr_records.hpp"

#include <algorithm>
#include <numeric>

#include "support/text.hpp"

namespace tmesh::io {
namespace {

// A word like "0,5" on a line, which explains why its record has too many numbers.
std::string_view comma_on_line(std::string_view text, std::size_t line) {
  for (; line > 1 && text.find('\n') != npos; --line) take_line(text);
  return find_tight_comma(text.substr(0, text.find_first_of("\n{#")));
}

}  // namespace

void for_each_lr_patch(std::string_view text, const std::function<void(Scanner&)>& read) try {
  Scanner in(text);
  do {
    read(in);
  } while (!in.at_end());
} catch (const InputError& error) {
  const std::string_view comma = comma_on_line(text, error.line());
  if (comma.empty() || error.kind() != InputError::Kind::unexpected_word) throw;
  throw decimal_comma_error(comma, error.line());
}

void read_lr_function(Scanner& in, std::span<const LrAxis> along, std::int64_t point_size,
                      BSplines& splines) {
  constexpr std::string_view what = "a basis function";
  in.skip_numbers(1, what);
  splines.sources.push_back(in.line());
  in.expect(":", what);
  for (const LrAxis& axis : along) {
    if (&axis != along.data()) in.expect("x", what);
    in.expect("[", what);
    for (int k = 0; k < axis.degree + 2; ++k)
      splines.knots.push_back(in.coordinate(axis.table, what));
    in.expect("]", what);
  }
  in.skip_numbers(point_size, what);
  in.expect("(", what);
  splines.factors.push_back(in.numeral(what));
  in.expect(")", what);
}

void read_lr_element(Scanner& in, const std::function<void(bool is_high)>& corner) {
  constexpr std::string_view what = "an element";
  in.skip_numbers(1, what);
  if (in.peek() == "[") {
    in.expect("[", what);
    in.skip_numbers(1, what);
    in.expect("]", what);
  }
  in.expect(":", what);
  for (const bool is_high : {false, true}) {
    in.expect("(", what);
    corner(is_high);
    in.expect(")", what);
    in.expect(is_high ? "{" : "x", what);
  }
  in.skip_indices();
  while (in.peek() != "}") in.skip_numbers(1, what);
  in.expect("}", what);
}

bool merge_near_values(std::vector<Rational>& values, const std::vector<Index>& on_lines) {
  const Rational tolerance = parse_number("1e-13", 0);
  std::vector<Index> sorted(values.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, [&](Index a, Index b) { return values[a] < values[b]; });
  const auto is_simpler = [&](Index a, Index b) {
    const bool on_line = std::ranges::binary_search(on_lines, a);
    if (on_line != std::ranges::binary_search(on_lines, b)) return on_line;
    return values[a].get_den() < values[b].get_den();
  };
  bool merged = false;
  for (auto first = sorted.begin(); first != sorted.end();) {
    const Rational most = values[*first] + tolerance;
    const auto last = std::find_if(first, sorted.end(), [&](Index k) { return values[k] > most; });
    const Rational simplest = values[*std::min_element(first, last, is_simpler)];
    for (; first != last; ++first) merged |= std::exchange(values[*first], simplest) != simplest;
  }
  return merged;
}

}  // namespace tmesh::io
