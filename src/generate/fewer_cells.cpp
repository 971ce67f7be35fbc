// Meshes with fewer cells than a given one, with the largest changes first. A tensor-product mesh
// stays one if whole lines go. A hierarchical mesh stays one if it is cropped between its coarsest
// cells, or if the four children of a cell merge.
#include <algorithm>
#include <numeric>

#include "generate/edit.hpp"
#include "generate/hierarchy.hpp"
#include "generate/layouts.hpp"
#include "generate/moves.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

// Half of the lines, then a quarter, and so on, go from either side.
std::vector<Cell> crop_windows(const Mesh& mesh, Direction d, bool hierarchical) {
  const Cell whole = mesh.topology().bounds();
  std::vector<Index> lines(whole.high(d) + 1);
  std::iota(lines.begin(), lines.end(), 0);
  if (hierarchical) lines = hierarchy::coarse_lines(mesh, d);
  std::vector<Cell> windows;
  for (std::size_t cut = (lines.size() - 1) / 2; cut > 0; cut /= 2) {
    windows.push_back(families::halves(whole, d, lines[cut]).second);
    windows.push_back(families::halves(whole, d, lines[lines.size() - 1 - cut]).first);
  }
  return windows;
}

// The maximal segments, and then their first and last edges.
std::vector<Span> removable_spans(const Mesh& mesh, bool tensor) {
  std::vector<Span> spans;
  std::vector<Span> ends;
  for (const auto& [span, type, first, last] : maximal_segments(mesh.topology())) {
    if (type == SegmentType::boundary) continue;
    spans.push_back(span);
    if (tensor || last - first < 2) continue;
    ends.push_back(mesh.topology().span(span.direction, first, first + 1));
    ends.push_back(mesh.topology().span(span.direction, last - 1, last));
  }
  spans.insert(spans.end(), ends.begin(), ends.end());
  return spans;
}

}  // namespace

std::vector<Candidate<Mesh>> with_fewer_cells(const Mesh& mesh, Keeping keeping) {
  std::vector<Candidate<Mesh>> candidates;
  const auto add = [&](auto change) {
    candidates.emplace_back([mesh, change]() -> std::optional<Mesh> {
      std::optional<Mesh> changed = change(mesh);
      if (!changed || (mesh.is_disc() && !changed->is_disc())) return std::nullopt;
      return changed->cells().size() < mesh.cells().size() ? changed : std::nullopt;
    });
  };
  for (const Direction d : directions) {
    for (const Cell& window : crop_windows(mesh, d, keeping == Keeping::hierarchy))
      add([window](const Mesh& m) { return cropped(m, window); });
  }
  if (keeping == Keeping::hierarchy) {
    for (const Cell& block : hierarchy::last_splits(mesh))
      add([block](const Mesh& m) { return merged(m, block); });
  } else {
    for (const Span& span : removable_spans(mesh, keeping == Keeping::tensor))
      add([span](const Mesh& m) { return without_edges(m, span); });
  }
  return candidates;
}

}  // namespace tmesh
