// The strands of the cofactor matrix as the verified checker has it, one for each layer.
//
// Unlike the bundles of the fast engine, they include the runs that end on the boundary, and the
// left and bottom sides of the box, which have every layer.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <vector>

#include "mesh/topology.hpp"

namespace tmesh::fast::certify {

enum class Role : std::uint8_t {
  free,         // it reaches the right or the top side, and has no rows
  generated,    // rule 1 deletes it
  independent,  // rule 2 deletes it
  core
};

struct Strand {
  Index first, last;  // its end nodes
  Index pass;         // of the rule that deletes it, from 1
  Direction direction;
  std::uint8_t layer;
  Role role;
};

class Strands {
 public:
  /// The domain must be a rectangle. Both rules are applied.
  explicit Strands(const Mesh& box);

  const Mesh& mesh() const { return mesh_; }
  Index size() const { return static_cast<Index>(strands_.size()); }
  const Strand& operator[](Index k) const { return strands_[k]; }
  Span span(Index k) const;
  int theta(Index k) const { return mesh_.degree().along(strands_[k].direction) + 1; }

  /// Calls visit(strand) for each strand that shares a column with strand k.
  template <class Visit>
  void for_each_crossing(Index k, Visit visit) const {
    const Strand& strand = strands_[k];
    const Across& across = across_[strand.direction];
    for (std::size_t e = across.starts[strand.first]; e < across.starts[strand.last + 1]; ++e) {
      visit(across.strands[e]);
    }
  }

 private:
  // For each node, the perpendicular strands through it.
  struct Across {
    std::vector<std::size_t> starts;
    std::vector<Index> strands;
  };

  void find_runs(Direction d);
  void find_crossings(Direction d);
  void apply_rule(Role role, std::vector<std::int64_t> missing);

  Mesh mesh_;
  std::vector<Strand> strands_;
  ByDirection<Across> across_;
};

}  // namespace tmesh::fast::certify
