// GoTools surfaces: tensor-product (class 200) and LR (class 293).
#include <fmt/format.h>

#include <map>

#include "io/formats.hpp"
#include "io/g2_classes.hpp"
#include "io/knot_vector.hpp"
#include "io/rounded_knots.hpp"
#include "io/scanner.hpp"
#include "io/spline_patch.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

InputError unsupported(std::int64_t type, Index source) {
  const char* name = g2::name_of(type);
  return InputError(fmt::format("class {} is {}; only classes 200 and 293 describe a planar mesh",
                                type, name != nullptr ? name : "an unknown object"),
                    source);
}

struct Skipped {
  std::int64_t count;
  Index first_source;
};

std::string notice_of(std::int64_t type, const Skipped& skipped) {
  return fmt::format(
      "line {} is passed over: class {} is {}, not a planar mesh{}", skipped.first_source, type,
      g2::name_of(type),
      skipped.count > 1 ? fmt::format(" (the file has {} of them)", skipped.count) : "");
}

InputError obsolete(Index source) {
  return InputError("this LR surface is damaged, or has an obsolete layout that GoTools dropped",
                    source);
}

KnotVector read_knots(Scanner& in, Direction along, KnotReading& reading) {
  const std::int64_t functions = in.count("the number of B-splines");
  const std::int64_t order = in.count("the order");
  const Index source = in.line();
  check_degree(order - 1, source);
  std::vector<Rational> knots;
  while (std::ssize(knots) < functions + order) knots.push_back(in.number("the last knot"));
  return KnotVector::of(static_cast<int>(order - 1), reading(std::move(knots), along, source),
                        source);
}

Patch read_tensor(Scanner& in, const ReadOptions& options) {
  const std::int64_t point_size = in.count("the number of coordinates");
  const std::int64_t rational = in.count("the rational flag");
  if (point_size == 0 || rational > 1) {
    throw InputError("expected the number of coordinates and a rational flag, 0 or 1", in.line());
  }
  KnotReading reading{options};
  const ByDirection<KnotVector> knots{read_knots(in, Direction::horizontal, reading),
                                      read_knots(in, Direction::vertical, reading)};
  const std::int64_t functions = knots.horizontal.functions * knots.vertical.functions;
  if (options.functions) {
    check_function_count(functions, {knots.horizontal.degree, knots.vertical.degree},
                         knots.horizontal.source);
  }
  std::vector<std::string_view> weights;
  for (std::int64_t k = 0; k < functions; ++k) {
    in.skip_numbers(point_size, "the last control point");
    if (rational == 1) weights.push_back(in.numeral("the last control point"));
  }
  Patch patch = reading.told(tensor_patch(knots.horizontal, knots.vertical, options));
  if (options.functions) check_positive(weights, "weight", patch);
  return patch;
}

std::vector<Rational> read_values(Scanner& in) {
  const std::int64_t count = in.count("the number of distinct knots");
  if (count < 2) throw InputError("an LR surface needs two distinct knots a direction", in.line());
  std::vector<Rational> values;
  while (std::ssize(values) < count) {
    Rational value = in.number("the last knot");
    if (!values.empty() && value <= values.back()) {
      throw InputError("the distinct knots do not increase", in.line());
    }
    values.push_back(std::move(value));
  }
  return values;
}

// Each line is a run-length code: pairs (start, multiplicity), where 0 means absent.
void read_lines(Scanner& in, Direction d, Draft& draft) {
  const std::int64_t lines = std::ssize(draft.values[perpendicular(d)]);
  if (in.count("the number of mesh lines") != lines) {
    throw InputError(fmt::format("expected {} mesh lines, one for each knot", lines), in.line());
  }
  const Index end = draft.box->high(d);
  for (Index line = 0; line < lines; ++line) {
    DraftSegment run{{d, line, 0, 0}};
    const auto close_at = [&](Index to) {
      run.span.to = to;
      if (run.multiplicity > 0 && run.span.from < to) draft.segments.push_back(run);
    };
    const std::int64_t pairs = in.count("the number of runs on a mesh line");
    for (std::int64_t k = 0; k < pairs; ++k) {
      const auto start = static_cast<Index>(in.count("the start of a run"));
      if (start > end || (k > 0 && start <= run.span.from)) {
        throw InputError("the runs of a mesh line must start at increasing knots", in.line());
      }
      close_at(start);
      run.span.from = start;
      run.multiplicity = static_cast<int>(in.count("a multiplicity"));
      run.source = in.line();
    }
    close_at(end);
  }
}

bool is_flag(std::string_view word) { return word == "0" || word == "1"; }

// The degree is stored nowhere but in the lengths of a function's knot lists.
Degree read_function(Scanner& in, const Cell& box, BSplines& splines,
                     std::vector<std::string_view>& weights) {
  constexpr std::string_view what = "the last basis function";
  const std::int64_t point_size = in.count("the number of coordinates of a function");
  splines.sources.push_back(in.line());
  const std::string_view rational = in.next(what);
  if (!is_flag(rational)) throw obsolete(in.line());
  in.skip_numbers(point_size, what);
  splines.factors.push_back(in.numeral(what));
  const std::string_view weight = in.numeral(what);
  weights.push_back(rational == "1" ? weight : "1");
  ByDirection<int> degree;
  for (const Direction d : directions) {
    const std::int64_t knots = in.count("the number of knots of a function");
    if (knots < 2) throw obsolete(in.line());
    check_degree(knots - 2, in.line());
    degree[d] = static_cast<int>(knots - 2);
    for (std::int64_t k = 0, previous = 0; k < knots; ++k) {
      const std::int64_t index = in.count("a knot index of a function");
      if (index < previous || index > box.high(d)) throw obsolete(in.line());
      splines.knots.push_back(static_cast<Index>(index));
      previous = index;
    }
  }
  return {degree.horizontal, degree.vertical};
}

Patch read_lr_surface(Scanner& in, const ReadOptions& options) {
  if (!is_flag(in.next("the rational flag"))) throw obsolete(in.line());
  Draft draft;
  draft.box_source = in.line();
  in.skip_numbers(1, "the knot tolerance");
  draft.values = {read_values(in), read_values(in)};
  draft.box = {0, 0, static_cast<Index>(draft.values.horizontal.size() - 1),
               static_cast<Index>(draft.values.vertical.size() - 1)};
  read_lines(in, Direction::vertical, draft);
  read_lines(in, Direction::horizontal, draft);
  const std::int64_t functions = in.count("the number of basis functions");
  if (functions == 0) throw InputError("no basis function, and so no degree", in.line());
  BSplines splines{functions};
  std::vector<std::string_view> weights;
  draft.degree = read_function(in, *draft.box, splines, weights);
  if (options.functions) check_function_count(functions, draft.degree, draft.box_source);
  for (std::int64_t k = 1; k < functions; ++k) {
    if (read_function(in, *draft.box, splines, weights) != draft.degree) {
      throw InputError("the basis functions differ in degree", in.line());
    }
  }
  Patch patch = make_lr_patch(std::move(draft), std::move(splines), options);
  if (options.functions) check_positive(weights, "weight", patch);
  return patch;
}

}  // namespace

bool starts_g2(std::string_view text) {
  return starts_number(after_comments(text)) && g2::starts_with_header(Scanner(text));
}

std::vector<Patch> read_g2(std::string_view text, const ReadOptions& options) {
  Scanner in(text);
  in.at_end();
  reject_decimal_commas(in.rest(), line_at(text, text.size() - in.rest().size()));
  std::vector<Patch> patches;
  std::map<std::int64_t, Skipped> skipped;
  std::optional<InputError> first_skipped;
  do {
    const std::int64_t type = in.integer("the class of an object");
    const Index source = in.line();
    if (g2::name_of(type) == nullptr) throw unsupported(type, source);
    if (in.integer("the major version") != 1 || in.integer("the minor version") != 0) {
      throw InputError("only version 1 0 of the .g2 format is known", in.line());
    }
    in.skip_numbers(in.count("the number of auxiliary values"), "the header");
    if (type == g2::tensor_surface) {
      patches.push_back(read_tensor(in, options));
    } else if (type == g2::lr_surface) {
      patches.push_back(read_lr_surface(in, options));
    } else {
      if (in.at_end() || !g2::skip_body(type, in)) throw unsupported(type, source);
      ++skipped.try_emplace(type, Skipped{0, source}).first->second.count;
      if (!first_skipped) first_skipped = unsupported(type, source);
    }
  } while (!in.at_end());
  if (patches.empty()) throw InputError(*first_skipped);
  for (const auto& [type, objects] : skipped)
    patches.front().notices.push_back(notice_of(type, objects));
  return patches;
}

}  // namespace tmesh::io
