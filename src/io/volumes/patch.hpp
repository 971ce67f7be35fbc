// The last step that all readers of volumes share: from a draft and its statements to a patch.
#pragma once

#include "io/knot_vector.hpp"
#include "io/number.hpp"
#include "io/spline_patch.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh::io {

inline ByAxis<CoordinateTable> tables_for(VolumeCoordinates& values) {
  return {CoordinateTable(values[0]), CoordinateTable(values[1]), CoordinateTable(values[2])};
}

/// What `--snap` makes of the values, each by itself.
VolumeCoordinates snap_all(VolumeCoordinates values);

/// Validates a draft. The options override the statements.
VolumePatch make_volume_patch(VolumeDraft draft, const Statements& statements,
                              const ReadOptions& options,
                              std::optional<VolumeCoordinates> snapped_values = std::nullopt);

/// For a spline library's file. The draft has its degree, and each face a multiplicity.
VolumePatch make_spline_volume(VolumeDraft draft, const BSplines& splines,
                               const ReadOptions& options,
                               std::optional<VolumeCoordinates> snapped_values = std::nullopt);

/// The distinct knots as values, and a face right across the box for each inner one. No cells.
VolumeDraft planes_of(const ByAxis<KnotVector>& knots);

/// With the tensor-product B-splines as its functions, where s runs fastest. Knots that `--snap`
/// brings together become one multiple knot.
VolumePatch tensor_volume(ByAxis<KnotVector> knots, const ReadOptions& options);

}  // namespace tmesh::io
