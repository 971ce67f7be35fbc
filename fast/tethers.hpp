// The conditions that holes hold zero, as further rows of the cofactor matrix.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "fast/core.hpp"

namespace tmesh::fast {

/// Rule 1 for tethers. Returns whether it deleted any.
bool drop_generated(std::vector<Tether>& tethers, const Bundles& bundles, const Deletion& deletion);

/// What the joints connect. The tethers are numbered after the bundles.
class Ties {
 public:
  Ties(const Bundles& bundles, const std::vector<Tether>& tethers);

  std::span<const Index> of(Index member) const;

  /// Takes the tethers out of the part's sorted `bundles`, and gives it their joints and lines.
  void make_joints(CorePart& part) const;

 private:
  const Bundles& bundles_;
  const std::vector<Tether>& tethers_;
  std::map<Index, std::vector<Index>> neighbours_;
  std::vector<std::vector<const Joint*>> joints_;  // by their first tether
};

}  // namespace tmesh::fast
