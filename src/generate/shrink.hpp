// Shrinking: from a failing case to a simple one that still fails. `local_minimum` does the search
// for any type. The candidates for meshes follow it, and refinements.hpp has those for other types.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "generate/sampling.hpp"

namespace tmesh {

/// A simpler value, computed only when it is tried. It may turn out not to exist.
template <class T>
using Candidate = std::function<std::optional<T>()>;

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

/// Moves to a candidate that `keeps` accepts, until there is none. After a success the candidates
/// are tried from the same place on: those before it have just failed, and would mostly fail again.
template <class T, class Candidates, class Keeps>
T local_minimum(T value, Candidates candidates_of, Keeps keeps) {
  std::size_t place = 0;
  for (bool moved = true; moved;) {
    moved = false;
    const std::vector<Candidate<T>> candidates = candidates_of(value);
    for (std::size_t tried = 0; tried < candidates.size() && !moved; ++tried) {
      place %= candidates.size();
      std::optional<T> simpler = candidates[place]();
      moved = simpler && keeps(*simpler);
      if (moved) {
        value = std::move(*simpler);
      } else {
        ++place;
      }
    }
  }
  return value;
}

/// The kind of mesh that must survive shrinking.
enum class Keeping : std::uint8_t { nothing, tensor, hierarchy };

/// Cropped meshes, then the mesh less a segment, and then less the last edge at one end of a
/// segment. A hierarchy is coarsened instead. Each has fewer cells, and is on a disc if the mesh
/// is.
std::vector<Candidate<Mesh>> with_fewer_cells(const Mesh& mesh, Keeping keeping = Keeping::nothing);

/// Fewer cells, then lower degrees, fewer orders and smaller numbers. They keep to the scope's
/// degrees and smoothness, and stay tensor-product or hierarchical if the scope is.
std::vector<Candidate<Mesh>> simpler_meshes(const Mesh& mesh, const Scope& scope);

/// The local minimum under `simpler_meshes` among the meshes that fail.
Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& fails);

}  // namespace tmesh
