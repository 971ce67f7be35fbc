// Exact JSON: each number as it was written, and each value with its line. As MATLAB writes them,
// an object may stand for the list of it alone, and an empty list for null.
#pragma once

#include <tmesh/mesh.hpp>

#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/number.hpp"
#include "io/rounded_knots.hpp"

namespace tmesh::io::json {

struct Value {
  enum class Kind : std::uint8_t { null, scalar, list, object };

  Kind kind;
  Index line;
  std::string key;  // under which it stands in an object, in lower case
  std::string text = {};
  std::vector<Value> items = {};
};

/// Parses a document, whose root must be an object, and hands over its parts as they end, so that
/// a large file is never held as a tree. `item` gets those of a list under one of the `streamed`
/// keys; `member` gets each member of the root that is not null, with such a list left empty.
void parse(std::string_view text, std::initializer_list<std::string_view> streamed,
           const std::function<void(std::string_view key, const Value&)>& item,
           const std::function<void(const Value&)>& member);

/// The first of `keys` under which the root has a list; empty if there is none, or no valid JSON.
std::string first_list(std::string_view text, std::initializer_list<std::string_view> keys);

const std::string& scalar(const Value& value, std::string_view what);

/// The items of a member that must be a list.
std::span<const Value> list(const Value& value);

/// The member of an object, unless it is absent or null.
const Value* find(const Value& object, std::string_view key);

/// The same for one that must be there. `what` names the object.
const Value& required(const Value& object, std::string_view what, std::string_view key);

/// Throws unless the key is one for remarks.
void check_annotation(const Value& value);

/// Throws for a key that is repeated, or neither known nor one for remarks.
void check_keys(const Value& object, std::initializer_list<std::string_view> known);

Rational number(const Value& value, std::string_view what);
Direction direction(const Value& value);
Degree degree(const Value& value);
Smoothness smoothness(const Value& value);
std::pair<std::optional<Boundary>, std::optional<int>> boundary(const Value& value);
/// That of a segment or an insertion, if the object has the key.
std::optional<int> multiplicity(const Value& object);
/// Two lists of numbers, in s and in t.
Coordinates knots(const Value& value, KnotReading& reading);
Index coordinate(const Value& value, CoordinateTable& table);
Cell rectangle(const Value& value, ByDirection<CoordinateTable>& tables);

}  // namespace tmesh::io::json
