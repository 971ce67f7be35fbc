#include <fmt/format.h>

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh {

Mesh section(const Volume& volume, int axis, const Rational& at) {
  const std::vector<Rational>& x = volume.coordinates().at(axis);
  if (at < x.front() || at > x.back()) {
    throw InputError(fmt::format("{0} = {1} misses the volume, where {0} runs from {2} to {3}",
                                 letter_of(axis), at.get_str(), x.front().get_str(),
                                 x.back().get_str()));
  }
  const auto slab =
      static_cast<Index>(std::upper_bound(x.begin(), x.end() - 1, at) - x.begin() - 1);
  const auto is_cut = [&](const Block& b) { return b.low[axis] <= slab && slab < b.high[axis]; };
  const int s = axis == 0 ? 1 : 0;
  const int t = axis == 2 ? 1 : 2;
  Draft draft;
  draft.degree = {volume.degree()[s], volume.degree()[t]};
  draft.smoothness = {volume.smoothness()[s], volume.smoothness()[t]};
  draft.states_smoothness = volume.states_smoothness();
  draft.values = {volume.coordinates()[s], volume.coordinates()[t]};
  for (const Block& b : volume.cells()) {
    if (is_cut(b)) draft.cells.push_back({b.low[s], b.low[t], b.high[s], b.high[t]});
  }
  for (const auto& [across, b, order] : volume.faces()) {
    if (!is_cut(b) || order == volume.smoothness()[across]) continue;
    const int along = across == s ? t : s;
    const Direction d = across == s ? Direction::vertical : Direction::horizontal;
    draft.segments.push_back({{d, b.low[across], b.low[along], b.high[along]}, order});
  }
  return Mesh(std::move(draft));
}

}  // namespace tmesh
