// Closed formulas from the literature, each on its own class of meshes. docs/internals/paper.md
// states them. The hierarchical classes cannot be told from a finished mesh, so they are built
// here.
#include <tmesh/fast.hpp>

#include <algorithm>
#include <functional>
#include <set>

#include "generate/layouts.hpp"
#include "mesh/draft.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"
#include "properties/literal_weights.hpp"
#include "reference/mis_quotient.hpp"

namespace tmesh::properties {
namespace {

bool is_uniform_rectangle(const Mesh& mesh) {
  return mesh.topology().is_rectangle() && draft_of(mesh).segments.empty();
}

// The count by cofactors, from the segments and vertices alone.
std::int64_t cofactor_count(const Mesh& mesh) {
  const auto mu = [&](Direction d) -> std::int64_t {
    return std::max(0, mesh.degree().across(d) - mesh.smoothness().across(d));
  };
  std::int64_t count = cell_size(mesh);
  for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
    const Direction d = rho.span.direction;
    if (rho.type == SegmentType::cross_cut) count += (mesh.degree().along(d) + 1) * mu(d);
    if (rho.type == SegmentType::mis) count -= (mesh.degree().along(d) + 1) * mu(d);
  }
  return count +
         std::ranges::count_if(mesh.topology().nodes(Direction::horizontal), &Node::interior) *
             mu(Direction::horizontal) * mu(Direction::vertical);
}

bool low_smoothness(Case& c) {
  const auto [m, m_prime] = c.mesh.degree();
  const auto [a, b] = c.mesh.smoothness();
  if (!is_uniform_rectangle(c.mesh) || m < 2 * a + 1 || m_prime < 2 * b + 1) return false;
  require_equal(fast::dimension(c.mesh), cofactor_count(c.mesh), "dimension = the cofactor count");
  return true;
}

bool diagonalizable(Case& c) {
  if (!is_uniform_rectangle(c.mesh) || !c.fits_reference()) return false;
  std::set<Span> A = reference::MisQuotient(c.mesh).all();
  const LiteralWeights weights(c.mesh, A);
  while (!weights.diagonalizable(A).empty()) A.erase(weights.diagonalizable(A).front());
  if (!A.empty()) return false;
  require_equal(c.homology().dimension(), cofactor_count(c.mesh), "dimension = the cofactor count");
  return true;
}

using Place = std::pair<int, int>;

// Square cells, level by level: `split[l]` holds the cells of level l that are split in four.
struct Hierarchy {
  int size;  // of the first grid
  std::vector<std::set<Place>> split;

  bool has(std::size_t level, Place p) const {
    if (p.first < 0 || p.second < 0) return false;
    if (level == 0) return p.first < size && p.second < size;
    return split[level - 1].contains({p.first / 2, p.second / 2});
  }

  Mesh mesh(int degree, int order) const {
    families::Cells cells;
    families::Cells current = families::grid(size, size, 1U << split.size());
    for (const std::set<Place>& level : split) {
      for (const Cell& cell : std::exchange(current, {})) {
        const Index side = cell.s1 - cell.s0;
        if (level.contains({cell.s0 / side, cell.t0 / side})) {
          families::add_quarters(cell, current);
        } else {
          cells.push_back(cell);
        }
      }
    }
    cells.insert(cells.end(), current.begin(), current.end());
    return families::mesh_of(cells, {degree, degree}, {order, order});
  }

  // The refined regions, connected across sides, that are one square block and lie at least
  // `margin` cells from the boundary.
  std::int64_t isolated_blocks(int block, int margin) const {
    std::int64_t count = 0;
    for (std::size_t level = 0; level < split.size(); ++level) {
      for (const Place& corner : split[level])
        count += is_isolated(level, corner, block, margin) ? 1 : 0;
    }
    return count;
  }

  bool is_isolated(std::size_t level, Place corner, int block, int margin) const {
    const auto [i, j] = corner;
    if (std::min(i, j) < margin || std::max(i, j) + block + margin > size << level) return false;
    for (int a = -1; a <= block; ++a) {
      for (int b = -1; b <= block; ++b) {
        const int outside = (a < 0 || a == block ? 1 : 0) + (b < 0 || b == block ? 1 : 0);
        if (outside < 2 && split[level].contains({i + a, j + b}) != (outside == 0)) return false;
      }
    }
    return true;
  }
};

// Splits random blocks of cells whose corners are multiples of `step`, and checks after each, so
// that the first mesh to fail is a small one.
bool check_hierarchies(int degree, int order, int block, int step, Case& c,
                       const std::function<void(const Hierarchy&, const Mesh&)>& claim) {
  Random& random = c.random;
  Hierarchy hierarchy{block * random.between(3, 4), std::vector<std::set<Place>>(3)};
  for (int tries = 0; tries < 12; ++tries) {
    const std::size_t level = random.below(hierarchy.split.size());
    Place corner{random.between(0, hierarchy.size), random.between(0, hierarchy.size)};
    if (level > 0 && !hierarchy.split[level - 1].empty()) {
      const std::set<Place>& parents = hierarchy.split[level - 1];
      const Place parent = random.pick(std::vector<Place>(parents.begin(), parents.end()));
      corner = {2 * parent.first + random.between(0, 1), 2 * parent.second + random.between(0, 1)};
    }
    std::vector<Place> cells;
    for (int k = 0; k < block * block; ++k) {
      cells.emplace_back(corner.first / step * step + k / block,
                         corner.second / step * step + k % block);
    }
    if (!std::ranges::all_of(cells, [&](Place p) { return hierarchy.has(level, p); })) continue;
    hierarchy.split[level].insert(cells.begin(), cells.end());
    c.own_mesh = hierarchy.mesh(degree, order);
    claim(hierarchy, *c.own_mesh);
  }
  return true;
}

bool check_blocks(int degree, int block, int step, Case& c) {
  return check_hierarchies(
      degree, degree - 1, block, step, c, [&](const Hierarchy& hierarchy, const Mesh& mesh) {
        require_equal(fast::dimension(mesh),
                      cofactor_count(mesh) + hierarchy.isolated_blocks(block, 1),
                      "dimension = the cofactor count + the isolated blocks");
      });
}

bool biquadratic(Case& c) { return check_blocks(2, 1, 1, c); }

bool aligned_blocks(Case& c) {
  const int degree = c.random.between(3, 4);
  return check_blocks(degree, degree - 1, degree - 1, c);
}

bool bicubic(Case& c) { return check_blocks(3, 2, 1, c); }

// The vertices with four edges.
std::int64_t crossings_of(const Mesh& mesh) {
  const Topology& topology = mesh.topology();
  const auto passes = [&](Direction d, Index k) {
    return topology.previous(d, k) == Edge::interior && topology.nodes(d)[k].next == Edge::interior;
  };
  const std::vector<Node>& nodes = topology.nodes(Direction::horizontal);
  std::int64_t count = 0;
  for (Index k = 0; k < nodes.size(); ++k)
    count += passes(Direction::horizontal, k) && passes(Direction::vertical, nodes[k].twin) ? 1 : 0;
  return count;
}

std::int64_t vanishing_dimension(const Mesh& mesh) {
  const int r = mesh.smoothness().vertical;
  return fast::dimension(mesh.with_boundary({r, r, r, r}));
}

template <int Order>
bool vanishing_by_crossings(Case& c) {
  return check_hierarchies(2 * Order + 1, Order, 1, 1, c, [](const Hierarchy&, const Mesh& mesh) {
    require_equal(vanishing_dimension(mesh), crossings_of(mesh) * (Order + 1) * (Order + 1),
                  "dimension = (r+1)^2 for each crossing");
  });
}

bool vanishing_biquadratic(Case& c) {
  return check_hierarchies(2, 1, 1, 1, c, [](const Hierarchy& hierarchy, const Mesh& mesh) {
    const std::int64_t segments = std::ssize(maximal_segments(mesh.topology())) - 4;
    require_equal(vanishing_dimension(mesh),
                  crossings_of(mesh) - segments + 1 + hierarchy.isolated_blocks(1, 0),
                  "dimension = V - E + 1 + the isolated split cells");
  });
}

}  // namespace

Properties formula_properties() {
  return {
      {{"low-smoothness", "H0 = 0 if m >= 2r+1 in both directions (Deng, Chen, Feng)"},
       low_smoothness},
      {{"diagonalizable", "H0 = 0 on a diagonalizable mesh (Li, Deng)"}, diagonalizable},
      {{"biquadratic-hierarchical", "H0 counts the isolated split cells (Deng, Chen, Jin)"},
       biquadratic},
      {{"aligned-blocks", "H0 counts the isolated blocks of (m-1)^2 cells (Wu, Deng, Chen)"},
       aligned_blocks},
      {{"bicubic-hierarchical", "H0 counts the isolated 2 x 2 blocks (Zeng, Deng, Li, Deng)"},
       bicubic},
      {{"vanishing-bilinear", "C0 and zero on the boundary: V, the crossings (Deng, Chen, Jin)"},
       vanishing_by_crossings<0>},
      {{"vanishing-bicubic", "C1 and zero to order 1 on the boundary: 4 V (the same)"},
       vanishing_by_crossings<1>},
      {{"vanishing-biquadratic", "the same: V - E + 1 + the isolated split cells"},
       vanishing_biquadratic}};
}

}  // namespace tmesh::properties
