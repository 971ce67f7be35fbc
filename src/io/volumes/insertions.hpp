// A volume as an LR library takes it: tensor knots, and rectangles to insert in their order.
#pragma once

#include <tmesh/volume_io.hpp>

#include "mesh/volumes/draft.hpp"

namespace tmesh::io {

struct VolumeInsertions {
  /// Ranked, and without cells. Its faces are the insertions, each with a multiplicity.
  VolumeDraft draft;
  ByAxis<std::vector<Index>> knots;  // clamped, with repetitions
};

VolumeInsertions read_volume_insertions(std::string_view text, const ReadOptions& options);

/// The cells into which the knots and the insertions cut the box.
VolumePatch patch_of(const VolumeInsertions& insertions, const ReadOptions& options = {});

std::string to_json(const VolumeInsertions& insertions);

}  // namespace tmesh::io
