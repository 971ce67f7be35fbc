// A structural isomorphism keeps the order and the ties of parallel segments, so it keeps the rank
// of each line; and it keeps incidences, so it keeps the ranks of each segment's ends. It exists
// exactly when the two meshes have the same cells in ranks.
#include "mesh/isomorphism.hpp"

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {

std::vector<Cell> sorted_cells(const Mesh& mesh) {
  std::vector<Cell> cells = mesh.cells();
  std::sort(cells.begin(), cells.end());
  return cells;
}

Mesh transposed(const Mesh& mesh) {
  Draft draft = draft_of(mesh);
  std::swap(draft.degree.m, draft.degree.m_prime);
  std::swap(draft.smoothness.vertical, draft.smoothness.horizontal);
  std::swap(draft.boundary.left, draft.boundary.bottom);
  std::swap(draft.boundary.right, draft.boundary.top);
  std::swap(draft.values.horizontal, draft.values.vertical);
  for (Cell& cell : draft.cells) cell = {cell.t0, cell.s0, cell.t1, cell.s1};
  for (auto* list : {&draft.segments, &draft.boundary_edges}) {
    for (DraftSegment& run : *list) run.span.direction = perpendicular(run.span.direction);
  }
  return Mesh(std::move(draft));
}

bool structurally_isomorphic(const Mesh& a, const Mesh& b, Directions allowed) {
  const std::vector<Cell> cells = sorted_cells(a);
  return cells == sorted_cells(b) ||
         (allowed == Directions::either && cells == sorted_cells(transposed(b)));
}

bool have_one_domain(const Mesh& a, const Mesh& b) {
  const auto outline = [](const Mesh& mesh) {
    std::vector<std::string> sides;
    for (const OrderRun& run : order_runs(mesh.with_boundary({}).topology(), Edge::boundary))
      sides.push_back(to_string(mesh.segment(run.span)));
    return sides;
  };
  return outline(a) == outline(b);
}

bool same_structural_class(const Mesh& a, const Mesh& b) {
  return structurally_isomorphic(a, b, Directions::preserved) &&
         boundary_conditions(a) == boundary_conditions(b) &&
         order_runs(a.topology()) == order_runs(b.topology());
}

}  // namespace tmesh
