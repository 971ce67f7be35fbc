// The last step that all readers share: from a draft and its statements to a patch.
#pragma once

#include <tmesh/io.hpp>

#include <optional>
#include <string_view>

#include "mesh/draft.hpp"

namespace tmesh::io {

/// What a typed file says about its space.
struct Statements {
  std::optional<Degree> degree;
  std::optional<Smoothness> smoothness;
  std::optional<Boundary> boundary = std::nullopt;
  std::optional<int> holes = std::nullopt;
};

/// The error for a file that does not say what its degree is.
InputError missing_degree(const std::string& advice = "state it in the file, or pass --degree");

/// Takes in a line like "degree 3 3" or "smoothness: C1". False for any other line.
bool read_statement(std::string_view line, Index source, Statements& statements);

/// What two lines are that snapping brings together: two knots, whose multiplicities add up, or
/// two prints of one.
enum class Twins : std::uint8_t { add_up, one_line };

/// The draft at values that bring some of its lines together. Along one line the largest
/// multiplicity holds, and those of different lines add up.
Draft with_twins_added(Draft draft, Coordinates values);

/// What `--snap` makes of the values, each by itself; nothing if it changes none.
std::optional<Coordinates> snap_each(const Coordinates& values);

/// Validates a draft, in which a segment has an order, a multiplicity or neither.
Patch make_patch(Draft draft, const Statements& statements, const ReadOptions& options,
                 std::optional<Coordinates> snapped_values, Twins twins);

/// For the formats that people type.
Patch make_stated_patch(Draft draft, const Statements& statements, const ReadOptions& options);

/// For bare cells, whose columns may be in an order that was not foreseen if no header names them.
Patch make_bare_patch(Draft draft, const Statements& statements, const ReadOptions& options);

/// For a format that holds one patch. A list in braces would copy it.
inline std::vector<Patch> only(Patch patch) {
  std::vector<Patch> patches;
  patches.push_back(std::move(patch));
  return patches;
}

/// Whether another way to understand the same file gives a mesh too, and a different one.
template <class Read>
bool is_ambiguous(const Patch& patch, Read other_way) {
  try {
    return other_way().mesh != patch.mesh;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace tmesh::io
