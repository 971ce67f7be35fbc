// The values of JSON files that have three entries, or six, in a volume.
#pragma once

#include "io/json.hpp"
#include "io/volumes/patch.hpp"

namespace tmesh::io::json {

/// One integer for all axes, or three.
ByAxis<int> by_axis(const Value& value, int (*parse)(std::string_view, std::size_t));

/// A list of six numbers.
Block corners(const Value& value, ByAxis<CoordinateTable>& tables);

/// Three lists of numbers.
ByAxis<std::span<const Value>> knot_lists(const Value& value);

}  // namespace tmesh::io::json
