// The moves of a walk over meshes. refinements.hpp has those for what libraries read.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "generate/sampling.hpp"
#include "generate/walker.hpp"

namespace tmesh {

/// The ranges [first, end) to try to leave out of a list: its halves, then its quarters, and so on
/// down to single items. Those of one size run from the back to the front.
inline std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> runs_to_drop(std::size_t count) {
  std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> runs;
  const auto all = static_cast<std::ptrdiff_t>(count);
  for (std::ptrdiff_t size = (all + 1) / 2; size > 0; size /= 2) {
    for (std::ptrdiff_t end = all; end >= size; end -= size) runs.emplace_back(end - size, end);
  }
  return runs;
}

/// One degree less in both directions, in s alone and in t alone, but none below `least`.
std::vector<Degree> lower_degrees(Degree degree, Degree least);

/// What the meshes of some families have in common, and a walk must keep.
enum class Keeping : std::uint8_t { nothing, tensor, hierarchy, splits, lr };

Keeping keeping_of(const Scope& scope);

/// True only with a proof. A hierarchy is a grid of equal cells, split in four again and again.
bool is_kept(const Mesh& mesh, Keeping keeping);

/// Throws an InputError that says what the mesh lacks.
void require_kept(const Mesh& mesh, Keeping keeping);

/// Cropped meshes, then the mesh less a segment, and then less the last edge at one end of a
/// segment. A hierarchy is coarsened instead. Each has fewer cells, and is on a disc if the mesh
/// is.
std::vector<Candidate<Mesh>> with_fewer_cells(const Mesh& mesh, Keeping keeping = Keeping::nothing);

/// Fewer cells, then lower degrees, fewer orders and smaller numbers. They keep to the scope's
/// degrees and smoothness, and stay tensor-product or hierarchical if the scope is.
std::vector<Candidate<Mesh>> simpler_meshes(const Mesh& mesh, const Scope& scope);

/// A run of interior edges of one order, if there is one.
std::optional<Span> random_run(const Mesh& mesh, Random& random);

// Single random changes. A seed of `fuzz` gives the same mutations only while their draws stay.
std::optional<Mesh> insert_segment(const Mesh& mesh, Random& random);
std::optional<Mesh> extend_segment(const Mesh& mesh, Random& random);
std::optional<Mesh> remove_segment(const Mesh& mesh, Random& random);

/// One to three random changes, which keep a disc, a tensor-product mesh and a hierarchy.
std::optional<Mesh> step_aside(const Mesh& mesh, Keeping keeping, Random& random);

/// With a count, up to so many meshes a step aside. Without one, all with fewer cells. Each is
/// proved to be of the kind that is kept.
std::vector<Mesh> neighbours(const Mesh& mesh, Keeping keeping, std::optional<std::int64_t> count,
                             std::uint64_t seed, const Deadline& deadline);

/// Those two kinds of moves, with the number of cells as the size.
Moves<Mesh> mesh_moves(const Scope& scope);

}  // namespace tmesh
