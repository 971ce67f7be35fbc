// Each edit changes a draft, and builds a new volume from it. So every result has passed the same
// validation as a file.
#include <algorithm>

#include "generate/volumes/volumes.hpp"
#include "mesh/segments.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh {
namespace {

template <class Change>
void change_blocks(VolumeDraft& draft, Change change) {
  std::ranges::for_each(draft.cells, change);
  for (DraftFace& face : draft.faces) change(face.block);
}

// The slab between the planes k and k + 1 is pressed flat.
Volume without_slab(const Volume& volume, int axis, Index k) {
  VolumeDraft draft = draft_of(volume);
  const auto lies_within = [&](const Block& b) {
    return k <= b.low[axis] && b.high[axis] <= k + 1;
  };
  std::erase_if(draft.cells, lies_within);
  std::erase_if(draft.faces, [&](const DraftFace& face) { return lies_within(face.block); });
  draft.values[axis][k + 1] = draft.values[axis][k];
  return Volume(std::move(draft));
}

// Two cells become one, if the face is a whole side of each.
std::optional<Volume> without_face(const Volume& volume, const Face& face) {
  VolumeDraft draft = draft_of(volume);
  const int axis = face.across;
  const auto with_side = [&](ByAxis<Index> Block::*side) {
    return std::ranges::find_if(draft.cells, [&](const Block& cell) {
      return (cell.*side)[axis] == face.block.low[axis] &&
             seen_along(axis, cell) == seen_along(axis, face.block);
    });
  };
  const auto lower = with_side(&Block::high);
  const auto upper = with_side(&Block::low);
  if (lower == draft.cells.end() || upper == draft.cells.end()) return std::nullopt;
  lower->high = upper->high;
  draft.cells.erase(upper);
  std::erase_if(draft.faces, [&](const DraftFace& stated) { return stated.block == face.block; });
  return Volume(std::move(draft));
}

Volume with_lower_degree(const Volume& volume, int axis) {
  VolumeDraft draft = draft_of(volume);
  --draft.degree[axis];
  draft.smoothness[axis] = std::max(-1, draft.smoothness[axis] - 1);
  for (DraftFace& face : draft.faces) {
    if (face.block.low[axis] == face.block.high[axis]) face.order = std::max(-1, face.order - 1);
  }
  return Volume(std::move(draft));
}

Volume with_default_order(const Volume& volume, const Face& face) {
  VolumeDraft draft = draft_of(volume);
  std::erase_if(draft.faces, [&](const DraftFace& stated) { return stated.block == face.block; });
  return Volume(std::move(draft));
}

std::vector<Candidate<Volume>> simpler_volumes(const Volume& volume, const Scope& scope) {
  std::vector<Candidate<Volume>> all;
  for (const int axis : axes) {
    const Index slabs = volume.bounds().high[axis];
    for (Index k = 0; slabs > 1 && k < slabs; ++k)
      all.emplace_back([=] { return without_slab(volume, axis, k); });
    if (volume.degree()[axis] > scope.least_degree && !scope.volume_degree &&
        !scope.volume_smoothness)
      all.emplace_back([=] { return with_lower_degree(volume, axis); });
    VolumeCoordinates x = volume.coordinates();
    x[axis] = unit_axis(x[axis]);
    if (x != volume.coordinates()) all.emplace_back([=] { return volume.with_coordinates(x); });
  }
  for (const Face& face : volume.faces()) {
    all.emplace_back([=] { return without_face(volume, face); });
    if (face.order != volume.smoothness()[face.across])
      all.emplace_back([=] { return with_default_order(volume, face); });
  }
  return all;
}

}  // namespace

Volume extruded(const Mesh& mesh, const std::vector<Rational>& u, int degree, int order) {
  const auto [m, m_prime] = mesh.degree();
  VolumeDraft draft{{m, m_prime, degree},
                    {mesh.smoothness().vertical, mesh.smoothness().horizontal, order},
                    {mesh.s(), mesh.t(), u}};
  const auto top = static_cast<Index>(u.size() - 1);
  for (const Cell& c : mesh.cells()) {
    for (Index k = 0; k < top; ++k) draft.cells.push_back({{c.s0, c.t0, k}, {c.s1, c.t1, k + 1}});
  }
  for (const auto& [span, own] : order_runs(mesh.topology())) {
    const int across = span.direction == Direction::vertical ? 0 : 1;
    Block block{{span.from, span.from, 0}, {span.to, span.to, top}};
    block.low[across] = block.high[across] = span.line;
    draft.faces.push_back({block, own});
  }
  return Volume(std::move(draft));
}

Volume permuted(const Volume& volume, const ByAxis<int>& from) {
  const auto permute = [&](auto& items) {
    items = {items[from[0]], items[from[1]], items[from[2]]};
  };
  VolumeDraft draft = draft_of(volume);
  permute(draft.degree);
  permute(draft.smoothness);
  permute(draft.values);
  change_blocks(draft, [&](Block& block) {
    permute(block.low);
    permute(block.high);
  });
  return Volume(std::move(draft));
}

Volume mirrored(const Volume& volume, int axis) {
  VolumeDraft draft = draft_of(volume);
  for (Rational& x : draft.values[axis]) x = -x;
  return Volume(std::move(draft));
}

Volume mutated_volume(Volume volume, Random& random) {
  for (int changes = random.between(1, 3); changes > 0; --changes) {
    const int kind = volume.faces().empty() ? 0 : random.between(0, 2);
    if (kind == 1) {
      volume = without_face(volume, random.pick(volume.faces())).value_or(volume);
      continue;
    }
    VolumeDraft draft = draft_of(volume);
    if (kind == 0) {
      const int axis = random.between(0, 2);
      Block& lower = draft.cells[random.below(draft.cells.size())];
      Block upper = lower;
      std::vector<Rational>& x = draft.values[axis];
      x.emplace_back(Rational((x[lower.low[axis]] + x[lower.high[axis]]) / 2));
      lower.high[axis] = upper.low[axis] = static_cast<Index>(x.size() - 1);
      draft.cells.push_back(upper);
    } else {
      const Face face = random.pick(volume.faces());
      draft.faces.push_back({face.block, random_order(volume.degree()[face.across], random)});
    }
    volume = Volume(std::move(draft));
  }
  return volume;
}

Moves<Volume> volume_moves(const Scope& scope) {
  return {.simpler = [scope](const Volume& volume) { return simpler_volumes(volume, scope); },
          .size = [](const Volume& volume) { return std::ssize(volume.cells()); }};
}

}  // namespace tmesh
