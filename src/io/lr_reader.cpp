// LR B-spline surfaces. The cells come from the mesh lines: element records have three spellings
// that cannot be told apart, so only their number is used, as a check.
#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/lr_records.hpp"
#include "support/text.hpp"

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
    throw volume_error("this is an LR spline volume, not a planar mesh", source);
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

DraftSegment read_line(Scanner& in, ByDirection<CoordinateTable>& tables) {
  constexpr std::string_view what = "a mesh line";
  const auto coordinate = [&](Direction along) { return in.coordinate(tables[along], what); };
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
  const std::string_view word = in.next("a multiplicity");
  const int multiplicity = parse_multiplicity(word, in.line());
  in.expect(")", what);
  return {span, std::nullopt, in.line(), multiplicity};
}

// The values that mesh lines use. The others are knots of functions only.
std::vector<Index> on_lines(const Draft& draft, Direction along) {
  std::vector<Index> used;
  for (const DraftSegment& segment : draft.segments) {
    const Span& span = segment.span;
    if (span.direction == along) {
      used.insert(used.end(), {span.from, span.to});
    } else {
      used.push_back(span.line);
    }
  }
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  return used;
}

Cell bounding_box(const Draft& draft) {
  Cell box{};
  for (const Direction d : directions) {
    const auto value = [&](Index k) -> const Rational& { return draft.values[d][k]; };
    const auto [low, high] = std::ranges::minmax(on_lines(draft, d), {}, value);
    box.low(d) = low;
    box.high(d) = high;
  }
  return box;
}

enum class Soundness : std::uint8_t { no_mesh, functions_do_not_fit, sound };

Soundness soundness(const Draft& draft, const BSplines& splines, const Header& header) {
  try {
    const Patch patch = make_spline_patch(draft, splines, {});
    if (std::ssize(patch.mesh.cells()) != header.elements) return Soundness::no_mesh;
    return patch.comparable ? Soundness::sound : Soundness::functions_do_not_fit;
  } catch (const InputError&) {
    return Soundness::no_mesh;
  }
}

// Deep refinement makes true cells that thin, so values are merged only if that mends something.
bool merge_if_needed(Draft& draft, const BSplines& splines, const Header& header) {
  Draft merged = draft;
  bool changed = false;
  for (const Direction d : directions)
    changed |= merge_near_values(merged.values[d], on_lines(draft, d));
  if (!changed || soundness(merged, splines, header) <= soundness(draft, splines, header))
    return false;
  draft = std::move(merged);
  return true;
}

struct Records {
  Header header;
  Draft draft;
  BSplines splines;
};

Records read_records(Scanner& in, bool with_functions = false) {
  const Header header = read_header(in);
  if (with_functions) check_function_count(header.functions, header.degree, header.source);
  Draft draft;
  draft.degree = header.degree;
  ByDirection<CoordinateTable> tables = tables_for(draft.values);
  BSplines splines{header.functions};
  const LrAxis along[] = {{header.degree.m, tables.horizontal},
                          {header.degree.m_prime, tables.vertical}};
  for (std::int64_t k = 0; k < header.functions; ++k)
    read_lr_function(in, along, header.point_size, splines);
  for (std::int64_t k = 0; k < header.lines; ++k) draft.segments.push_back(read_line(in, tables));
  for (std::int64_t k = 0; k < header.elements; ++k)
    read_lr_element(in, [&](bool /*is_high*/) { in.skip_numbers(2, "an element"); });
  if (draft.segments.empty()) throw InputError("the patch has no mesh line", header.source);

  draft.box = bounding_box(draft);
  draft.box_source = header.source;
  return {header, std::move(draft), std::move(splines)};
}

Patch read_patch(Scanner& in, const ReadOptions& options) {
  auto [header, draft, splines] = read_records(in, options.functions);
  const bool merged = merge_if_needed(draft, splines, header);
  // If only snapping makes the declared elements, what it brings together was one line all along.
  const bool as_printed = !options.snap || soundness(draft, splines, header) != Soundness::no_mesh;
  Patch patch = make_lr_patch(std::move(draft), std::move(splines), options,
                              as_printed ? Twins::add_up : Twins::one_line);
  const bool counted = options.snap && as_printed;
  if (!counted && std::ssize(patch.mesh.cells()) != header.elements) {
    throw InputError(fmt::format("the header declares {} elements, but the mesh lines make {}",
                                 header.elements, patch.mesh.cells().size()),
                     header.source);
  }
  if (merged) patch.notices.emplace_back("coordinates within 1e-13 of each other were merged");
  return patch;
}

}  // namespace

// The punctuation of a record follows the seven or eight integers of a header.
bool starts_lr(std::string_view text) {
  const std::string_view start = after_comments(text);
  if (!starts_number(start)) return false;
  const std::string comments = lowercase(text.substr(0, text.size() - start.size()));
  if (comments.find("# lrspline") != npos) return true;
  Scanner in(text);
  int numbers = 0;
  for (; numbers < 10 && starts_number(in.peek()); ++numbers) in.next("the header");
  const std::string_view mark = in.peek();
  return numbers >= 7 && (mark == ":" || mark == "[" || lowercase(mark) == "x") &&
         in.rest().find('[') != std::string_view::npos;
}

Draft read_lr_lines(std::string_view text, std::size_t patch) {
  Scanner in(text);
  for (; patch > 0; --patch) read_records(in);
  return read_records(in).draft;
}

std::vector<Patch> read_lr(std::string_view text, const ReadOptions& options) {
  std::vector<Patch> patches;
  for_each_lr_patch(text, [&](Scanner& in) { patches.push_back(read_patch(in, options)); });
  return patches;
}

}  // namespace tmesh::io
