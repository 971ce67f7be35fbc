#include "mesh/filling.hpp"

#include <map>

#include "mesh/draft.hpp"
#include "mesh/topology.hpp"

namespace tmesh {
namespace {

// The stretches of a vertical sweep line that lie outside the domain, each by its lower end.
class Gaps {
 public:
  explicit Gaps(Index top) { open(0, 0, top); }

  // Across a vertical boundary edge, inside and outside change places.
  void cross(Index s, Index from, Index to) {
    const auto above = open_.upper_bound(from);
    if (above != open_.begin() && from < std::prev(above)->second.t1) {
      const Cell gap = close(std::prev(above), s);
      open(s, gap.t0, from);
      open(s, to, gap.t1);
      return;
    }
    if (above != open_.begin() && std::prev(above)->second.t1 == from) {
      from = close(std::prev(above), s).t0;
    }
    if (above != open_.end() && above->first == to) to = close(above, s).t1;
    open(s, from, to);
  }

  std::vector<Cell> finish(Index s) && {
    while (!open_.empty()) close(open_.begin(), s);
    return std::move(closed_);
  }

 private:
  using Open = std::map<Index, Cell>;

  void open(Index s, Index from, Index to) {
    if (from < to) open_[from] = {s, from, s, to};
  }

  Cell close(Open::iterator gap, Index s) {
    Cell cell = gap->second;
    cell.s1 = s;
    if (cell.s0 < s) closed_.push_back(cell);
    open_.erase(gap);
    return cell;
  }

  Open open_;
  std::vector<Cell> closed_;
};

}  // namespace

std::vector<Cell> filling(const Mesh& mesh) {
  if (mesh.topology().is_rectangle()) return {};
  const std::vector<Node>& nodes = mesh.topology().nodes(Direction::vertical);
  Gaps gaps(static_cast<Index>(mesh.t().size() - 1));
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    if (nodes[k].next == Edge::boundary) gaps.cross(nodes[k].line, nodes[k].at, nodes[k + 1].at);
  }
  return std::move(gaps).finish(nodes.back().line);
}

Mesh filled(const Mesh& mesh) {
  Draft draft = draft_of(mesh);
  for (const Cell& cell : filling(mesh)) {
    draft.cells.push_back(cell);
    for (const Direction d : directions) {
      for (const Index line : {cell.low(perpendicular(d)), cell.high(perpendicular(d))}) {
        draft.segments.push_back({{d, line, cell.low(d), cell.high(d)}, -1});
      }
    }
  }
  return Mesh(std::move(draft));
}

}  // namespace tmesh
