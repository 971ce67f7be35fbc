// A control mesh as it was described: a draft in index space, whose box starts at (0, 0).
#pragma once

#include <optional>

#include "mesh/draft.hpp"

namespace tmesh {

/// Its maximal segments, sorted, with the sides of the box.
ByDirection<std::vector<Span>> joined_segments(const Draft& draft);

/// Where the outer p+1 lines are nested rectangles, carries them from side to side. Returns whether
/// it did.
bool carry_frame(Draft& draft);

/// Cuts the faces at each L into rectangles, by edges of the order ControlMesh::no_edge. False if
/// that cannot be done, since both degrees are even and the faces are the anchors.
bool close_faces(Draft& draft);

/// A point where two segments meet end to end and none crosses, if one there would change anchors.
std::optional<Cell> straight_joint(const Draft& draft);

/// n segments can make n^2 anchors, so they are counted before the mesh is made.
void check_anchor_count(const Draft& draft);

}  // namespace tmesh
