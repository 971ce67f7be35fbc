// Plane by plane, the cells that end there are matched with those that start there.
#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/rectangle_tree.hpp"
#include "mesh/volumes/draft.hpp"
#include "support/limits.hpp"

namespace tmesh {
namespace {

struct Plane {
  std::vector<Cell> ending, starting;
  std::vector<const DraftFace*> stated;
};

std::vector<Cell> shared_rectangles(Plane& plane, std::size_t before) {
  const RectangleTree starting(std::move(plane.starting));
  std::vector<Cell> shared;
  for (const Cell& c : plane.ending) {
    for (const Index k : starting.meeting(c)) {
      const Cell& e = starting[k];
      shared.push_back(
          {std::max(c.s0, e.s0), std::max(c.t0, e.t0), std::min(c.s1, e.s1), std::min(c.t1, e.t1)});
    }
    limits::check(std::ssize(shared) + static_cast<std::int64_t>(before), limits::volume_faces,
                  "the volume is past the limit of {0} faces", 0);
  }
  return shared;
}

int order_given(const VolumeDraft& draft, int axis, const DraftFace& face) {
  return face.multiplicity > 0 ? order_of_multiplicity(draft.degree[axis], face.multiplicity)
                               : face.order;
}

// For each shared rectangle the statement of the lowest order that meets it, or null.
std::vector<const DraftFace*> statements_on(const VolumeDraft& draft, int axis, const Plane& plane,
                                            const std::vector<Cell>& shared) {
  std::vector<const DraftFace*> lowest(shared.size());
  if (plane.stated.empty()) return lowest;
  const RectangleTree tree(shared);
  for (const DraftFace* face : plane.stated) {
    const std::vector<Index> met = tree.meeting(seen_along(axis, face->block));
    if (met.empty() && !draft.lists_every_face) {
      throw InputError(
          fmt::format("the face {} lies between no two cells", draft.describe(face->block)),
          face->source);
    }
    for (const Index k : met) {
      if (lowest[k] == nullptr ||
          order_given(draft, axis, *face) < order_given(draft, axis, *lowest[k]))
        lowest[k] = face;
    }
  }
  return lowest;
}

// Where no smoothness is stated, the default is the multiplicity 1.
bool must_be_listed(const VolumeDraft& draft, const Face& face, const DraftFace* given) {
  if (face.order != draft.smoothness[face.across]) return true;
  return given != nullptr && given->multiplicity != (draft.states_smoothness ? 0 : 1);
}

}  // namespace

int flat_axis(const VolumeDraft& draft, const DraftFace& face) {
  const auto is_flat = [&](int axis) { return face.block.low[axis] == face.block.high[axis]; };
  if (std::ranges::count_if(axes, is_flat) == 1) return *std::ranges::find_if(axes, is_flat);
  throw InputError(
      fmt::format("the face {} must be flat in exactly one direction", draft.describe(face.block)),
      face.source);
}

std::vector<Face> faces_of(const VolumeDraft& draft, std::vector<StatedFace>& stated) {
  std::vector<Face> faces;
  for (const int axis : axes) {
    std::vector<Plane> planes(draft.values[axis].size());
    for (const Block& cell : draft.cells) {
      planes[cell.low[axis]].starting.push_back(seen_along(axis, cell));
      planes[cell.high[axis]].ending.push_back(seen_along(axis, cell));
    }
    for (const DraftFace& face : draft.faces) {
      if (flat_axis(draft, face) == axis) planes[face.block.low[axis]].stated.push_back(&face);
    }
    for (Index rank = 0; rank < planes.size(); ++rank) {
      const std::vector<Cell> shared = shared_rectangles(planes[rank], faces.size());
      const std::vector<const DraftFace*> given = statements_on(draft, axis, planes[rank], shared);
      const int usual = (draft.lists_every_face ? draft.degree : draft.smoothness)[axis];
      for (std::size_t k = 0; k < shared.size(); ++k) {
        const DraftFace* own = given[k];
        const Face& face =
            faces.emplace_back(Face{axis, in_plane(axis, rank, shared[k]),
                                    own != nullptr ? order_given(draft, axis, *own) : usual});
        if (must_be_listed(draft, face, own))
          stated.push_back({face.block, face.order, own != nullptr ? own->multiplicity : 0});
      }
    }
  }
  std::ranges::sort(stated, {}, &StatedFace::block);
  std::sort(faces.begin(), faces.end());
  return faces;
}

}  // namespace tmesh
