#include "io/functions_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"
#include "support/text.hpp"

namespace tmesh::io {

using json::Value;

void FunctionsFile::read(std::string_view text, const Take& degree, const Take& function) {
  bool is_listed = false;
  const auto member = [&](const Value& value) {
    if (value.key == "degree") {
      degree(value);
    } else if (value.key == "functions") {
      list(value);
      is_listed = true;
    } else if (value.key == "version") {
      if (parse_integer(scalar(value, "the version"), "the version", value.line) != 1) {
        throw InputError("only version 1 of the functions file is known", value.line);
      }
    } else if (is_among(value.key, {"cells", "box", "segments"})) {
      throw InputError(fmt::format("'{}' belongs to a mesh, not to a functions file", value.key),
                       value.line);
    } else {
      check_annotation(value);
    }
  };
  json::parse(
      text, {"functions"}, [&](std::string_view, const Value& value) { function(value); }, member);
  if (!is_listed)
    throw InputError("a functions file is an object with the keys degree and functions");
}

FunctionParts FunctionsFile::parts_of(const Value& function) {
  lines.push_back(function.line);
  check_function_count(std::ssize(lines), Degree{}, function.line);
  const Value* terms = find(function, "terms");
  const Value* pieces = find(function, "pieces");
  const bool single = find(function, "knots") != nullptr;
  if (function.kind == Value::Kind::object) {
    check_keys(function, {"knots", single ? "coefficient" : "knots", "terms", "pieces"});
  }
  const auto lists_parts = [](const Value& item) {
    return item.kind == Value::Kind::list && is_among(item.key, {"terms", "pieces"});
  };
  if (!single && terms == nullptr && pieces == nullptr &&
      std::ranges::none_of(function.items, lists_parts)) {
    throw InputError("a function is an object with the key knots, terms or pieces", function.line);
  }
  FunctionParts parts;
  if (single) parts.terms.push_back(&function);
  for (const Value& term : terms != nullptr ? list(*terms) : std::span<const Value>()) {
    required(term, "a term", "knots");
    check_keys(term, {"coefficient", "knots"});
    parts.terms.push_back(&term);
  }
  if (pieces != nullptr) parts.pieces = list(*pieces);
  return parts;
}

Rational coefficient_of(const Value& value, const ReadOptions& options) {
  const Rational exact = parse_coefficient(scalar(value, "a coefficient"), value.line);
  return options.snap ? snapped(exact) : exact;
}

}  // namespace tmesh::io
