// Whether a function lies in the space of a mesh.
#pragma once

#include <tmesh/bases.hpp>

#include "bases/exact/cofactors.hpp"
#include "mesh/filled_box.hpp"
#include "mesh/layers.hpp"

namespace tmesh::bases {

class Membership {
 public:
  Membership(const Mesh& mesh, const Overlay& overlay);

  /// The largest jump that the space forbids, or nothing for a spline. Its `function` is left at 0.
  std::optional<Jump> worst_jump(const Function& given) const;

  /// A sufficient test without arithmetic: the function has only terms whose knot lines all exist.
  bool fits(const Function& function) const;

  /// The filled mesh. Its lines and its layers are given in the ranks of the overlay.
  const Mesh& box() const { return filled_.box; }
  const ByDirection<std::vector<Index>>& ranks() const { return ranks_; }
  const std::vector<Tether>& tethers() const { return filled_.tethers; }
  const Layers& layers() const { return layers_; }

  /// The rectangles whose polynomials that box has beyond the mesh's splines.
  std::vector<Cell> surplus() const;

 private:
  struct Break;
  struct Scale;

  void find_breaks(Direction d, const Sparse<Rational>& cofactors,
                   std::vector<Break>& breaks) const;
  Rational relative_size(const Break& where, const Scale& scale) const;
  Jump located(const Break& where) const;

  const Overlay& overlay_;
  Mesh mesh_;
  FilledBox filled_;
  ByDirection<std::vector<Index>> ranks_;
  Layers layers_;
  Cofactors<Rationals> cofactors_;
  RectangleTree tethered_;  // a piece of each hole with a tether
};

}  // namespace tmesh::bases
