// Steps of refinement. The new space holds the old one, and has the same boundary conditions.
#include <fmt/format.h>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {

Mesh split(const Mesh& mesh, const std::vector<std::size_t>& cells) {
  std::vector<bool> is_chosen(mesh.cells().size());
  for (const std::size_t k : cells) {
    if (k >= is_chosen.size())
      throw InputError(fmt::format("there is no cell {}: the last is {}", k, is_chosen.size() - 1));
    is_chosen[k] = true;
  }
  Draft draft = draft_of(mesh);
  draft.cells.clear();
  std::vector<Cell> quarters;
  for (std::size_t k = 0; k < is_chosen.size(); ++k) {
    const auto [s0, t0, s1, t1] = mesh.cells()[k];
    if (!is_chosen[k]) {
      draft.cells.push_back({s0, t0, s1, t1});
      continue;
    }
    const Index s = draft.add(Direction::horizontal, (mesh.s()[s0] + mesh.s()[s1]) / 2);
    const Index t = draft.add(Direction::vertical, (mesh.t()[t0] + mesh.t()[t1]) / 2);
    quarters.insert(quarters.end(),
                    {{s0, t0, s, t}, {s0, t, s, t1}, {s, t0, s1, t}, {s, t, s1, t1}});
  }
  draft.cells.insert(draft.cells.end(), quarters.begin(), quarters.end());
  return Mesh(std::move(draft));
}

Mesh insert(const Mesh& mesh, const Segment& segment) {
  Draft draft = draft_of(mesh);
  draft.add(segment);
  rank_coordinates(draft);
  const auto [d, line, from, to] = draft.segments.back().span;
  const Direction p = perpendicular(d);
  bool has_cell_below = false;
  bool has_cell_above = false;
  for (std::size_t k = 0; k < mesh.cells().size(); ++k) {
    Cell cell = draft.cells[k];
    if (to <= cell.low(d) || cell.high(d) <= from) continue;
    has_cell_below |= cell.low(p) < line && line <= cell.high(p);
    has_cell_above |= cell.low(p) <= line && line < cell.high(p);
    if (line <= cell.low(p) || cell.high(p) <= line || cell.low(d) < from || to < cell.high(d))
      continue;
    draft.cells[k].high(p) = cell.low(p) = line;
    draft.cells.push_back(cell);
  }
  if (!has_cell_below || !has_cell_above)
    throw InputError(fmt::format("the segment {} is not inside the domain", to_string(segment)));
  return Mesh(std::move(draft));
}

}  // namespace tmesh
