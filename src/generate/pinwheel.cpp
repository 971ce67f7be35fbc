// Meshes with cycles of four MISs, made so as to have a core. A segment escapes rule 1 if its
// mono-vertices weigh less than theta, and rule 2 if all its vertices weigh more than theta. So
// each segment gets as many mono-vertices as rule 1 allows.
#include <algorithm>

#include "generate/layouts.hpp"

namespace tmesh::families {
namespace {

// The two lines of each direction that carry a cycle, as positions along each axis.
using Cycle = ByDirection<std::pair<Index, Index>>;

class Layout {
 public:
  Layout(Cycles kind, Degree degree, Smoothness smoothness, Random& random) : random_(random) {
    cycles_.resize(kind == Cycles::single ? 1 : 2);
    const Direction row = directions[random.below(2)];
    for (const Direction d : directions) {
      const int mu = std::max(1, degree.along(d) - smoothness.across(perpendicular(d)));
      mono_[d] = std::max(1, degree.along(d) / mu);
      place_lines(d, kind, d == row);
    }
  }

  // The outer cycle comes first, so that the inner one can end on it.
  std::vector<Segment> segments() {
    std::vector<Segment> all;
    for (const Cycle& cycle : cycles_) {
      const std::vector<Segment> earlier = all;
      for (const Direction d : directions) {
        const auto [first, second] = cycle[perpendicular(d)];
        for (const Index line : {first, second}) all.push_back(grow(d, line, cycle[d], earlier));
      }
    }
    for (const Direction d : directions) {
      for (Index line = 1; line < size_[perpendicular(d)]; ++line) {
        if (is_cross_cut(perpendicular(d), line)) all.push_back({d, line, 0, size_[d]});
      }
    }
    return all;
  }

  Rectangle box() const { return {0, 0, size_.horizontal, size_.vertical}; }

 private:
  void place_lines(Direction d, Cycles kind, bool side_by_side_here) {
    Index at = 0;
    const auto after = [&](int least, int most) { return at += 1 + random_.between(least, most); };
    const int reach = (mono_[d] + 1) / 2;
    const int inside = mono_[d] > 2 && random_.percent(25) ? 1 : 0;
    auto& [first, second] = cycles_.front()[d];
    const int longest = std::min(mono_[d], reach + 1);  // some cycles are unstable only if lopsided
    first = after(reach, longest);
    if (kind == Cycles::nested) {
      cycles_.back()[d].first = after(0, 0);
      cycles_.back()[d].second = after(inside, inside);
      second = after(0, 0);
    } else {
      second = after(inside, inside);
      cycles_.back()[d] = cycles_.front()[d];
      if (kind == Cycles::side_by_side && side_by_side_here) {
        cycles_.back()[d].first = after(reach, 2 * reach);
        cycles_.back()[d].second = after(inside, inside);
      }
    }
    size_[d] = after(reach, reach);
  }

  bool is_cross_cut(Direction along, Index at) const {
    return std::ranges::none_of(cycles_, [&](const Cycle& cycle) {
      return cycle[along].first == at || cycle[along].second == at;
    });
  }

  // From between its two crossings, a segment grows to either side over the lines that it meets.
  Segment grow(Direction d, Index line, std::pair<Index, Index> ends,
               const std::vector<Segment>& earlier) {
    const auto meets = [&](Index at) {
      return is_cross_cut(d, at) || std::ranges::any_of(earlier, [&](const Segment& other) {
               return other.direction != d && other.at == at && other.from < line &&
                      line < other.to;
             });
    };
    auto [from, to] = ends;
    int missing = mono_[d];
    for (Index at = from + 1; at < to; ++at) missing -= meets(at) ? 1 : 0;
    while (missing > 0 && (from > 1 || to + 1 < size_[d])) {
      const bool down = from > 1 && (to + 1 == size_[d] || random_.percent(50));
      missing -= meets(down ? --from : ++to) ? 1 : 0;
    }
    return {d, line, from, to};
  }

  Random& random_;
  std::vector<Cycle> cycles_;
  ByDirection<int> mono_;
  ByDirection<Index> size_;
};

}  // namespace

Cells pinwheel(Cycles cycles, Degree degree, Smoothness smoothness, Random& random) {
  for (;;) {
    Layout layout(cycles, degree, smoothness, random);
    try {
      return Mesh::from_segments(degree, smoothness, layout.box(), layout.segments()).cells();
    } catch (const InputError&) {
      continue;  // two segments met in an L
    }
  }
}

}  // namespace tmesh::families
