#include "mesh/volumes/overlay.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"

namespace tmesh::bases {
namespace {

void rerank_knots(std::vector<Index>& knots, int degree, int axis, const std::vector<Index>& rank) {
  if (std::ssize(knots) != degree + 2) {
    throw InputError(fmt::format("degree {} takes {} knots in {}, not {}", degree, degree + 2,
                                 letter_of(axis), knots.size()));
  }
  for (Index& knot : knots) {
    if (knot >= rank.size()) throw InputError(fmt::format("the index {} is out of range", knot));
    knot = rank[knot];
  }
  if (!std::ranges::is_sorted(knots))
    throw InputError(fmt::format("the knots in {} decrease", letter_of(axis)));
}

}  // namespace

VolumeFamily ranked_in_volume(VolumeFamily family, const std::vector<Index>& lines) {
  ByAxis<std::vector<Index>> ranks;
  for (const int axis : axes) {
    check_volume_degree(family.degree[axis], 0);
    std::ranges::for_each(family.values[axis], reduce);
    ranks[axis] = sort_distinct(family.values[axis]);
  }
  for (std::size_t k = 0; k < family.functions.size(); ++k) try {
      for (auto& [coefficient, knots] : family.functions[k]) {
        reduce(coefficient);
        for (const int axis : axes)
          rerank_knots(knots[axis], family.degree[axis], axis, ranks[axis]);
      }
      std::erase_if(family.functions[k], [](const VolumeTerm& term) {
        return std::ranges::any_of(term.knots, [](auto& x) { return x.front() == x.back(); });
      });
    } catch (const InputError& error) {
      throw error.in_function(k).at_line(k < lines.size() ? lines[k] : 0);
    }
  return family;
}

VolumeOverlay::VolumeOverlay(const std::optional<Volume>& volume, VolumeFamily given)
    : family(ranked_in_volume(std::move(given))) {
  if (!volume) {
    for (const int axis : axes)
      bounds.high[axis] =
          static_cast<Index>(std::max<std::size_t>(family.values[axis].size(), 1) - 1);
    return;
  }
  degree_ = volume->degree();
  for (const int axis : axes)
    std::ranges::copy(volume->coordinates()[axis], std::back_inserter(family.values[axis]));
  family = ranked_in_volume(std::move(family));
  ByAxis<std::vector<Index>> ranks;
  for (const int axis : axes) {
    const std::vector<Rational>& all = family.values[axis];
    for (const Rational& x : volume->coordinates()[axis])
      ranks[axis].push_back(static_cast<Index>(std::ranges::lower_bound(all, x) - all.begin()));
  }
  const auto lifted = [&](Block block) {
    for (const int axis : axes) {
      block.low[axis] = ranks[axis][block.low[axis]];
      block.high[axis] = ranks[axis][block.high[axis]];
    }
    return block;
  };
  bounds = lifted(volume->bounds());
  std::vector<Face> faces = volume->faces();
  for (Face& face : faces) face.block = lifted(face.block);
  faces_ = FacesByPlane(faces);
}

std::optional<Block> VolumeOverlay::support(const VolumeTerm& term) const {
  Block block{};
  for (const int axis : axes) {
    block.low[axis] = std::max(term.knots[axis].front(), bounds.low[axis]);
    block.high[axis] = std::min(term.knots[axis].back(), bounds.high[axis]);
    if (block.low[axis] >= block.high[axis]) return std::nullopt;
  }
  return block;
}

std::vector<Cell> VolumeOverlay::off_sheet(int across, Index plane, int layer,
                                           const Cell& window) const {
  if (layer > degree_[across]) return {window};
  if (plane == bounds.low[across]) return {};
  return uncovered(window, faces_.sheet(across, plane, layer, window));
}

// At a knot of multiplicity k, the derivatives from degree + 1 - k on jump.
bool VolumeOverlay::fits(const VolumeTerm& term) const {
  const std::optional<Block> block = support(term);
  if (!block) return true;
  for (const int axis : axes) {
    if (family.degree[axis] > degree_[axis]) return false;
    const std::vector<Index>& knots = term.knots[axis];
    for (auto first = knots.begin(), end = first; first != knots.end(); first = end) {
      end = std::upper_bound(first, knots.end(), *first);
      const int layer = family.degree[axis] + 1 - static_cast<int>(end - first);
      if (bounds.low[axis] < *first && *first < bounds.high[axis] &&
          !off_sheet(axis, *first, layer, seen_along(axis, *block)).empty())
        return false;
    }
  }
  return true;
}

}  // namespace tmesh::bases
