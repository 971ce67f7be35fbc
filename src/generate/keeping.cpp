// Whether a mesh is of the kind that a family makes.
#include <algorithm>
#include <map>
#include <set>

#include "generate/hierarchy.hpp"
#include "generate/refinements.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

// If any order of cuts makes the mesh, then so does one that starts with any cut through it all.
bool is_made_by_splits(const std::vector<Cell>& all) {
  for (std::vector<std::vector<Cell>> open{all}; !open.empty();) {
    std::vector<Cell> cells = std::move(open.back());
    open.pop_back();
    const auto cut_across = [&](Direction d) {
      std::ranges::sort(cells, {}, [d](const Cell& cell) { return cell.low(d); });
      Index reach = cells.front().high(d);
      auto first = cells.begin();
      for (auto cell = first; cell != cells.end(); ++cell) {
        if (cell->low(d) == reach) open.emplace_back(std::exchange(first, cell), cell);
        reach = std::max(reach, cell->high(d));
      }
      if (first != cells.begin()) open.emplace_back(first, cells.end());
      return first != cells.begin();
    };
    if (cells.size() > 1 && std::ranges::none_of(directions, cut_across)) return false;
  }
  return true;
}

// Each run is inserted as far as lines are there to end on, again and again. Another order of
// insertions might succeed where this one fails.
bool is_made_by_insertions(const Mesh& mesh) {
  io::Insertions box{mesh.degree(), {}, {}};
  for (const Direction d : directions) {
    const std::vector<Rational>& x = mesh.coordinates()[d];
    for (const Rational& end : {x.front(), x.back()})
      box.knots[d].insert(box.knots[d].end(), mesh.degree().along(d) + 1, end);
  }
  LrRefinement refinement(box);
  std::vector<OrderRun> open = order_runs(mesh.topology());
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    std::erase_if(open, [&](const OrderRun& run) {
      const Segment whole = mesh.segment(run.span);
      const Direction d = whole.direction;
      std::vector<Rational> stops;
      for (Index k = run.span.from; k <= run.span.to; ++k) {
        const Rational& x = mesh.coordinates()[d][k];
        if (refinement.passes(perpendicular(d), x, whole.at)) stops.push_back(x);
      }
      if (stops.size() < 2 || !refinement.insert({d, whole.at, stops.front(), stops.back(),
                                                  mesh.degree().across(d) - run.order}))
        return false;
      has_grown = true;
      return stops.front() == whole.from && stops.back() == whole.to;
    });
  }
  return open.empty();
}

}  // namespace

Keeping keeping_of(const Scope& scope) {
  using enum MeshFamily;
  const auto within = [&](const std::set<MeshFamily>& kinds) {
    return std::ranges::all_of(scope.families, [&](MeshFamily f) { return kinds.contains(f); });
  };
  return scope.families.empty()                       ? Keeping::nothing
         : within({tensor})                           ? Keeping::tensor
         : within({tensor, quadtree, levels})         ? Keeping::hierarchy
         : within({tensor, lr})                       ? Keeping::lr
         : within({tensor, quadtree, levels, splits}) ? Keeping::splits
                                                      : Keeping::nothing;
}

bool is_kept(const Mesh& mesh, Keeping keeping) {
  if (keeping == Keeping::nothing) return true;
  if (!mesh.topology().is_rectangle()) return false;
  if (keeping == Keeping::tensor)
    return mesh.cells().size() == (mesh.s().size() - 1) * (mesh.t().size() - 1);
  if (keeping == Keeping::hierarchy) return hierarchy::is_hierarchical(mesh);
  return keeping == Keeping::splits ? is_made_by_splits(mesh.cells()) : is_made_by_insertions(mesh);
}

void require_kept(const Mesh& mesh, Keeping keeping) {
  constexpr const char* kinds[] = {
      "", "a tensor-product mesh",
      "hierarchical: a grid of equal cells, which are split in four at their middles",
      "made by cutting a rectangle in two, again and again",
      "found to be made by insertions that each split a B-spline"};
  if (is_kept(mesh, keeping)) return;
  throw InputError(std::string("the mesh is outside --family, since it is not ") +
                   kinds[static_cast<int>(keeping)]);
}

}  // namespace tmesh
