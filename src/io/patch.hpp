// The last step that all readers share: from a draft and its statements to a patch.
#pragma once

#include <tmesh/volume_io.hpp>

#include <optional>
#include <string_view>

#include "mesh/draft.hpp"

namespace tmesh::io {

/// What a typed file says about its space.
struct Statements {
  std::optional<Degree> degree = std::nullopt;
  std::optional<Smoothness> smoothness = std::nullopt;
  std::optional<Boundary> boundary = std::nullopt;
  std::optional<int> holes = std::nullopt;
  /// One number states both forms.
  std::optional<std::array<int, 3>> volume_degree = std::nullopt;
  std::optional<std::array<int, 3>> volume_smoothness = std::nullopt;
  /// A line that suits only a planar mesh, and one that suits only a volume; or 0.
  Index planar_line = 0;
  Index volume_line = 0;
};

/// The error of a planar reader that meets a third variable, and the reverse.
inline InputError volume_error(const std::string& cause, std::size_t line) {
  return {InputError::Kind::volume, cause, line};
}
inline InputError planar_error(const std::string& cause, std::size_t line) {
  return {InputError::Kind::planar, cause, line};
}

/// Throws if the options have three numbers where a planar mesh takes two.
void check_planar_options(const ReadOptions& options);

/// Throws for an option that has no meaning for a volume.
void check_volume_options(const ReadOptions& options);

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
template <class AnyPatch>
std::vector<AnyPatch> only(AnyPatch patch) {
  std::vector<AnyPatch> patches;
  patches.push_back(std::move(patch));
  return patches;
}

inline const Mesh& domain_of(const Patch& patch) { return patch.mesh; }
inline const Volume& domain_of(const VolumePatch& patch) { return patch.volume; }

/// Whether another way to understand the same file gives a mesh too, and a different one.
template <class AnyPatch, class Read>
bool is_ambiguous(const AnyPatch& patch, Read other_way) {
  try {
    return domain_of(other_way()) != domain_of(patch);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace tmesh::io
