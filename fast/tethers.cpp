// A tether asks that the jumps across its edges add up to zero. That is (m+1)(m'+1) further rows,
// so in the dual of H0 it is one polynomial G(s, t). On a strand that it crosses, the polynomials
// left and right of it differ by a Taylor coefficient of G along that line. The two pieces are
// strands of their own for rule 1. See "Holes" in docs/internals/mathematics.md.
#include "fast/tethers.hpp"

#include <algorithm>

#include "support/sorted.hpp"

namespace tmesh::fast {

// Where both pieces are zero, G has a root in t for each layer. With m'+1 roots it is zero.
bool drop_generated(std::vector<Tether>& tethers, const Bundles& bundles,
                    const Deletion& deletion) {
  std::vector<int> roots(tethers.size());
  for (const auto& [left, crossing] : bundles.joints()) {
    if (crossing.size() == 1 && !deletion.in_cndc(left) && !deletion.in_cndc(left + 1))
      roots[crossing[0]] += bundles[left].layers;
  }
  std::vector<Tether> all = std::exchange(tethers, {});
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (roots[k] <= bundles.mesh().degree().m_prime) tethers.push_back(std::move(all[k]));
  }
  return tethers.size() < all.size();
}

Ties::Ties(const Bundles& bundles, const std::vector<Tether>& tethers)
    : bundles_(bundles), tethers_(tethers), joints_(tethers.size()) {
  for (const Joint& joint : bundles.joints()) {
    joints_[joint.tethers[0]].push_back(&joint);
    const auto tie = [&, first = bundles.size() + joint.tethers[0]](Index other) {
      neighbours_[first].push_back(other);
      neighbours_[other].push_back(first);
    };
    tie(joint.left);
    tie(joint.left + 1);
    for (const Index k : joint.tethers) tie(bundles.size() + k);
  }
}

std::span<const Index> Ties::of(Index member) const {
  const auto found = neighbours_.find(member);
  return found == neighbours_.end() ? std::span<const Index>() : found->second;
}

void Ties::make_joints(CorePart& part) const {
  const std::vector<Index> own(std::ranges::lower_bound(part.bundles, bundles_.size()),
                               part.bundles.end());
  part.bundles.resize(part.bundles.size() - own.size());
  part.shape.tethers = static_cast<Index>(own.size());
  const auto piece = [&](Index b) {
    return std::ranges::binary_search(part.bundles, b) ? count_below(part.bundles, b)
                                                       : Shape::Link::zero;
  };
  const int top = bundles_.mesh().degree().m_prime;
  for (const Index member : own) {
    // The lines around its start see to it that each axis has two.
    const Tether& tether = tethers_[member - bundles_.size()];
    part.lines.horizontal.insert(part.lines.horizontal.end(), {tether.s, tether.s + 1});
    part.lines.vertical.insert(part.lines.vertical.end(), {tether.t, tether.t + 1});
    for (const Joint* joint : joints_[member - bundles_.size()]) {
      const Bundle& left = bundles_[joint->left];
      const Index line = part.lines.vertical.emplace_back(bundles_.span(joint->left).line);
      const int depth = top + 1 - left.lowest - left.layers;
      std::vector<Index> numbers;
      for (const Index k : joint->tethers) numbers.push_back(count_below(own, bundles_.size() + k));
      part.shape.joints.push_back({{left.direction, line, depth, left.layers, 0, 0, 0},
                                   tether.s,
                                   piece(joint->left),
                                   piece(joint->left + 1),
                                   std::move(numbers)});
    }
  }
}

}  // namespace tmesh::fast
