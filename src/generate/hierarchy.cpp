#include "generate/hierarchy.hpp"

#include <algorithm>
#include <set>

#include "mesh/topology.hpp"

namespace tmesh::hierarchy {
namespace {

Rational width_of(const Mesh& mesh, const Cell& cell, Direction d) {
  return mesh.coordinates()[d][cell.high(d)] - mesh.coordinates()[d][cell.low(d)];
}

Rational widest(const Mesh& mesh, Direction d) {
  Rational most = 0;
  for (const Cell& cell : mesh.cells()) most = std::max(most, width_of(mesh, cell, d));
  return most;
}

bool is_aligned(const Mesh& mesh, Direction d, Index line, const Rational& period) {
  const std::vector<Rational>& axis = mesh.coordinates()[d];
  return Rational((axis[line] - axis.front()) / period).get_den() == 1;
}

}  // namespace

// Aligned cells of these sizes are nested or apart, so they are the leaves of a tree of splits.
bool is_hierarchical(const Mesh& mesh) {
  constexpr Direction s = Direction::horizontal;
  constexpr Direction t = Direction::vertical;
  const ByDirection<Rational> coarsest{widest(mesh, s), widest(mesh, t)};
  const auto is_leaf = [&](const Cell& cell) {
    const Rational times = coarsest[s] / width_of(mesh, cell, s);
    return times == coarsest[t] / width_of(mesh, cell, t) && times.get_den() == 1 &&
           mpz_popcount(times.get_num_mpz_t()) == 1 &&
           std::ranges::all_of(directions, [&](Direction d) {
             return is_aligned(mesh, d, cell.low(d), width_of(mesh, cell, d));
           });
  };
  const Cell box = mesh.topology().bounds();
  return mesh.topology().is_rectangle() && is_aligned(mesh, s, box.s1, coarsest[s]) &&
         is_aligned(mesh, t, box.t1, coarsest[t]) && std::ranges::all_of(mesh.cells(), is_leaf);
}

std::vector<Index> coarse_lines(const Mesh& mesh, Direction d) {
  const Rational period = widest(mesh, d);
  const Index last = mesh.topology().bounds().high(d);
  std::vector<Index> lines;
  for (Index line = 0; line <= last; ++line) {
    if (line == last || is_aligned(mesh, d, line, period)) lines.push_back(line);
  }
  return lines;
}

// Four of the coarsest cells may merge too, but only if the box is made of such blocks.
std::vector<Cell> last_splits(const Mesh& mesh) {
  const std::set<Cell> cells(mesh.cells().begin(), mesh.cells().end());
  const Cell box = mesh.topology().bounds();
  std::vector<Cell> blocks;
  for (const Cell& a : cells) {
    const auto b = cells.lower_bound({a.s1, a.t1, 0, 0});
    if (b == cells.end() || b->s0 != a.s1 || b->t0 != a.t1) continue;
    const auto is_block = [&](Direction d) {
      const Rational width = width_of(mesh, a, d);
      return width == width_of(mesh, *b, d) && is_aligned(mesh, d, a.low(d), 2 * width) &&
             is_aligned(mesh, d, box.high(d), 2 * width);
    };
    if (cells.contains({a.s1, a.t0, b->s1, a.t1}) && cells.contains({a.s0, a.t1, a.s1, b->t1}) &&
        std::ranges::all_of(directions, is_block))
      blocks.push_back({a.s0, a.t0, b->s1, b->t1});
  }
  return blocks;
}

}  // namespace tmesh::hierarchy
