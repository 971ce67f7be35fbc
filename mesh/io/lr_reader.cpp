// LR B-spline surfaces. The cells come from the mesh lines: element records have three spellings
// that cannot be told apart, so only their number is used, as a check.
#include <fmt/format.h>

#include <algorithm>

#include "mesh/io/formats.hpp"
#include "mesh/io/number.hpp"
#include "mesh/io/scanner.hpp"
#include "mesh/io/text.hpp"

namespace tmesh::io {
namespace {

struct Header {
  Degree degree;
  std::int64_t functions, lines, elements, point_size;
  Index source;
};

Header read_header(Scanner& in) {
  std::vector<std::int64_t> numbers{in.count("the header")};
  const Index source = in.line();
  while (numbers.size() < 7) numbers.push_back(in.count("a count in the header"));
  // In a surface the eighth number is the id of a function, and a colon follows it.
  Scanner ahead = in;
  ahead.next("the basis functions");
  if (!ahead.at_end() && is_digit(ahead.peek().front()) && ahead.line() == source) {
    throw InputError("this is an LR spline volume, not a planar mesh", source);
  }
  check_degree(numbers[0] - 1, source);
  check_degree(numbers[1] - 1, source);
  return {{static_cast<int>(numbers[0] - 1), static_cast<int>(numbers[1] - 1)},
          numbers[2],
          numbers[3],
          numbers[4],
          numbers[5],
          source};
}

void skip_function(Scanner& in, const Header& header) {
  constexpr std::string_view what = "a basis function";
  in.skip_numbers(1, what);
  in.expect(":", what);
  for (const Direction d : directions) {
    if (d == Direction::vertical) in.expect("x", what);
    in.expect("[", what);
    in.skip_numbers(header.degree.along(d) + 2, what);
    in.expect("]", what);
  }
  in.skip_numbers(header.point_size, what);
  in.expect("(", what);
  in.skip_numbers(1, what);
  in.expect(")", what);
}

DraftSegment read_line(Scanner& in, ByDirection<CoordinateTable>& tables) {
  constexpr std::string_view what = "a mesh line";
  const auto coordinate = [&](Direction along) {
    const std::string_view word = in.next(what);
    return tables[along].add(word, in.line());
  };
  Span span{in.peek() == "[" ? Direction::horizontal : Direction::vertical, 0, 0, 0};
  if (span.direction == Direction::vertical) {
    span.line = coordinate(Direction::horizontal);
    in.expect("x", what);
  }
  in.expect("[", what);
  span.from = coordinate(span.direction);
  span.to = coordinate(span.direction);
  in.expect("]", what);
  if (span.direction == Direction::horizontal) {
    in.expect("x", what);
    span.line = coordinate(Direction::vertical);
  }
  in.expect("(", what);
  const std::int64_t multiplicity = in.count("a multiplicity");
  if (multiplicity == 0) throw InputError("a mesh line has multiplicity 0", in.line());
  in.expect(")", what);
  return {span, static_cast<int>(multiplicity), in.line()};
}

void skip_element(Scanner& in) {
  constexpr std::string_view what = "an element";
  in.skip_numbers(1, what);
  if (in.peek() == "[") {
    in.expect("[", what);
    in.skip_numbers(1, what);
    in.expect("]", what);
  }
  in.expect(":", what);
  for (const std::string_view after : {"x", "{"}) {
    in.expect("(", what);
    in.skip_numbers(2, what);
    in.expect(")", what);
    in.expect(after, what);
  }
  while (in.peek() != "}") in.skip_numbers(1, what);
  in.expect("}", what);
}

// The library takes values this close for equal; keeping them apart would make sliver cells.
bool merge_near_values(std::vector<Rational>& values) {
  const Rational tolerance(1, 10'000'000'000'000);
  std::vector<Rational*> sorted;
  for (Rational& value : values) sorted.push_back(&value);
  std::sort(sorted.begin(), sorted.end(), [](auto* a, auto* b) { return *a < *b; });
  bool merged = false;
  for (auto first = sorted.begin(); first != sorted.end();) {
    const auto last =
        std::find_if(first, sorted.end(), [&](auto* x) { return *x - **first > tolerance; });
    const Rational shortest = **std::min_element(
        first, last, [](auto* a, auto* b) { return a->get_den() < b->get_den(); });
    for (; first != last; ++first) merged |= std::exchange(**first, shortest) != shortest;
  }
  return merged;
}

Cell bounding_box(const Draft& draft) {
  Cell box{};
  for (const Direction d : directions) {
    const std::vector<Rational>& values = draft.values[d];
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    box.low(d) = static_cast<Index>(low - values.begin());
    box.high(d) = static_cast<Index>(high - values.begin());
  }
  return box;
}

// Whether each side of the box has a record of full multiplicity.
bool is_clamped(const Draft& draft) {
  for (const Direction d : directions) {
    const Direction across = perpendicular(d);
    for (const Index side : {draft.box->low(across), draft.box->high(across)}) {
      const auto clamps = [&](const DraftSegment& record) {
        return record.span.direction == d && *record.order > draft.degree.across(d) &&
               draft.values[across][record.span.line] == draft.values[across][side];
      };
      if (std::ranges::none_of(draft.segments, clamps)) return false;
    }
  }
  return true;
}

Patch read_patch(Scanner& in, const ReadOptions& options) {
  const Header header = read_header(in);
  Draft draft;
  draft.degree = header.degree;
  ByDirection<CoordinateTable> tables{CoordinateTable(draft.values.horizontal),
                                      CoordinateTable(draft.values.vertical)};
  for (std::int64_t k = 0; k < header.functions; ++k) skip_function(in, header);
  for (std::int64_t k = 0; k < header.lines; ++k) draft.segments.push_back(read_line(in, tables));
  for (std::int64_t k = 0; k < header.elements; ++k) skip_element(in);
  if (draft.segments.empty()) throw InputError("the patch has no mesh line", header.source);

  bool merged = false;
  for (const Direction d : directions) merged |= merge_near_values(draft.values[d]);
  draft.box = bounding_box(draft);
  draft.box_source = header.source;
  const bool clamped = is_clamped(draft);
  Patch patch = make_spline_patch(std::move(draft), header.functions, options);
  if (std::ssize(patch.mesh.cells()) != header.elements) {
    throw InputError(fmt::format("the header declares {} elements, but the mesh lines make {}",
                                 header.elements, patch.mesh.cells().size()),
                     header.source);
  }
  if (merged) patch.notices.emplace_back("coordinates within 1e-13 of each other were merged");
  if (!clamped) {
    patch.comparable = false;
    patch.notices.emplace_back("the knot vectors are not clamped");
  }
  return patch;
}

// A word like "0,5" on a line, which explains why its record has too many numbers.
std::string_view comma_on_line(std::string_view text, std::size_t line) {
  for (; line > 1 && text.find('\n') != std::string_view::npos; --line) {
    text.remove_prefix(text.find('\n') + 1);
  }
  return find_tight_comma(text.substr(0, text.find_first_of("\n{#")));
}

}  // namespace

std::vector<Patch> read_lr(std::string_view text, const ReadOptions& options) {
  Scanner in(text);
  std::vector<Patch> patches;
  try {
    do {
      patches.push_back(read_patch(in, options));
    } while (!in.at_end());
  } catch (const InputError& error) {
    const std::string_view comma = comma_on_line(text, error.line());
    if (comma.empty() || !std::string_view(error.what()).starts_with("expected")) throw;
    throw decimal_comma_error(comma, error.line());
  }
  return patches;
}

}  // namespace tmesh::io
