#include "io/g2_records.hpp"

#include <fmt/format.h>

#include <map>

#include "io/g2_classes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io::g2 {
namespace {

bool is_volume(std::int64_t type) { return type == tensor_volume || type == lr_volume; }

InputError unsupported(std::int64_t type, Index source) {
  const char* name = name_of(type);
  const std::string cause =
      fmt::format("class {} is {}; only classes 200 and 293 describe a planar mesh", type,
                  name != nullptr ? name : "an unknown object");
  return is_volume(type) ? volume_error(cause, source) : InputError(cause, source);
}

struct Skipped {
  std::int64_t count;
  Index first_source;
};

InputError obsolete(Index source) {
  return InputError("this LR spline is damaged, or has an obsolete layout that GoTools dropped",
                    source);
}

bool is_flag(std::string_view word) { return word == "0" || word == "1"; }

KnotVector read_knots(Scanner& in, char letter, KnotReading& reading) {
  const std::int64_t functions = in.count("the number of B-splines");
  const std::int64_t order = in.count("the order");
  const Index source = in.line();
  check_degree(order - 1, source);
  std::vector<Rational> knots;
  while (std::ssize(knots) < functions + order) knots.push_back(in.number("the last knot"));
  return KnotVector::of(static_cast<int>(order - 1), reading(std::move(knots), letter, source),
                        source);
}

// The degree is stored nowhere but in the lengths of a function's knot lists.
std::vector<int> read_function(Scanner& in, const std::vector<Index>& last, LrFunctions& all) {
  constexpr std::string_view what = "the last basis function";
  const std::int64_t point_size = in.count("the number of coordinates of a function");
  all.splines.sources.push_back(in.line());
  const std::string_view rational = in.next(what);
  if (!is_flag(rational)) throw obsolete(in.line());
  in.skip_numbers(point_size, what);
  all.splines.factors.push_back(in.numeral(what));
  const std::string_view weight = in.numeral(what);
  all.weights.push_back(rational == "1" ? weight : "1");
  std::vector<int> degree;
  for (const Index most : last) {
    const std::int64_t knots = in.count("the number of knots of a function");
    if (knots < 2) throw obsolete(in.line());
    check_degree(knots - 2, in.line());
    degree.push_back(static_cast<int>(knots - 2));
    for (std::int64_t k = 0, previous = 0; k < knots; ++k) {
      const std::int64_t index = in.count("a knot index of a function");
      if (index < previous || index > most) throw obsolete(in.line());
      all.splines.knots.push_back(static_cast<Index>(index));
      previous = index;
    }
  }
  return degree;
}

}  // namespace

std::vector<std::string> read_objects(std::string_view text, const char* wanted,
                                      const std::function<bool(std::int64_t, Scanner&)>& read) {
  Scanner in(text);
  in.at_end();
  reject_decimal_commas(in.rest(), line_at(text, text.size() - in.rest().size()));
  bool has_any = false;
  std::map<std::int64_t, Skipped> skipped;
  std::optional<InputError> why_none;  // for the first volume, or else for the first object
  do {
    const std::int64_t type = in.integer("the class of an object");
    const Index source = in.line();
    if (name_of(type) == nullptr) throw unsupported(type, source);
    if (in.integer("the major version") != 1 || in.integer("the minor version") != 0) {
      throw InputError("only version 1 0 of the .g2 format is known", in.line());
    }
    in.skip_numbers(in.count("the number of auxiliary values"), "the header");
    if (read(type, in)) {
      has_any = true;
      continue;
    }
    if (in.at_end() || !skip_body(type, in)) throw unsupported(type, source);
    ++skipped.try_emplace(type, Skipped{0, source}).first->second.count;
    if (!why_none || (is_volume(type) && why_none->kind() != InputError::Kind::volume))
      why_none = unsupported(type, source);
  } while (!in.at_end());
  if (!has_any) throw InputError(*why_none);
  std::vector<std::string> notices;
  for (const auto& [type, objects] : skipped) {
    notices.push_back(fmt::format(
        "line {} is passed over: class {} is {}, not {}{}", objects.first_source, type,
        name_of(type), wanted,
        objects.count > 1 ? fmt::format(" (the file has {} of them)", objects.count) : ""));
  }
  return notices;
}

std::pair<std::vector<KnotVector>, Weights> read_tensor(Scanner& in, std::string_view letters,
                                                        KnotReading& reading) {
  const std::int64_t point_size = in.count("the number of coordinates");
  const std::int64_t rational = in.count("the rational flag");
  if (point_size == 0 || rational > 1) {
    throw InputError("expected the number of coordinates and a rational flag, 0 or 1", in.line());
  }
  std::vector<KnotVector> knots;
  std::vector<int> degree;
  std::int64_t functions = 1;
  for (const char letter : letters) {
    degree.push_back(knots.emplace_back(read_knots(in, letter, reading)).degree);
    functions = std::min(functions * knots.back().functions, limits::file_bytes);
  }
  if (reading.options.functions) check_function_count(functions, degree, knots.front().source);
  Weights weights;
  for (std::int64_t k = 0; k < functions; ++k) {
    in.skip_numbers(point_size, "the last control point");
    if (rational == 1) weights.push_back(in.numeral("the last control point"));
  }
  return {std::move(knots), std::move(weights)};
}

Index read_lr_opening(Scanner& in) {
  if (!is_flag(in.next("the rational flag"))) throw obsolete(in.line());
  const Index source = in.line();
  in.skip_numbers(1, "the knot tolerance");
  return source;
}

std::vector<Rational> read_values(Scanner& in) {
  const std::int64_t count = in.count("the number of distinct knots");
  if (count < 2) throw InputError("an LR spline needs two distinct knots a direction", in.line());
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

LrFunctions read_lr_functions(Scanner& in, const std::vector<Index>& last,
                              const ReadOptions& options, Index source) {
  const std::int64_t functions = in.count("the number of basis functions");
  if (functions == 0) throw InputError("no basis function, and so no degree", in.line());
  LrFunctions all{{}, {functions}};
  all.degree = read_function(in, last, all);
  if (options.functions) check_function_count(functions, all.degree, source);
  for (std::int64_t k = 1; k < functions; ++k) {
    if (read_function(in, last, all) != all.degree) {
      throw InputError("the basis functions differ in degree", in.line());
    }
  }
  return all;
}

}  // namespace tmesh::io::g2
