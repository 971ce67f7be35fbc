// Random changes to a mesh, which may make it larger or leave its size. Each may give no mesh.
#include <algorithm>

#include "generate/edit.hpp"
#include "generate/hierarchy.hpp"
#include "generate/moves.hpp"
#include "mesh/isomorphism.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

std::optional<Mesh> swallow_cell(const Mesh& mesh, Random& random) {
  const Cell cell = random.pick(mesh.cells());
  const Direction d = directions[random.below(2)];
  return swallowed(mesh, cell, d, random.percent(50));
}

// Small numbers, at which drops are common, or irregular ones.
std::optional<Mesh> respace(const Mesh& mesh, Random& random) {
  return respaced(mesh, random.percent(80) ? Spacing::uniform : Spacing::symmetric, random);
}

std::optional<Mesh> split_cell(const Mesh& mesh, Random& random) {
  return quartered(mesh, random.pick(mesh.cells()));
}

std::optional<Mesh> undo_split(const Mesh& mesh, Random& random) {
  const std::vector<Cell> blocks = hierarchy::last_splits(mesh);
  return blocks.empty() ? std::nullopt : merged(mesh, random.pick(blocks));
}

std::optional<Mesh> drop_strip(const Mesh& mesh, Random& random) {
  const Direction d = directions[random.below(2)];
  const std::vector<Index> lines = hierarchy::coarse_lines(mesh, d);
  const std::size_t k = random.below(lines.size() - 1);
  return without_strip(mesh, d, lines[k], lines[k + 1]);
}

}  // namespace

std::optional<Span> random_run(const Mesh& mesh, Random& random) {
  const std::vector<OrderRun> runs = order_runs(mesh.topology());
  if (runs.empty()) return std::nullopt;
  return random.pick(runs).span;
}

std::optional<Mesh> insert_segment(const Mesh& mesh, Random& random) {
  const Cell cell = random.pick(sorted_cells(mesh));
  const Direction d = directions[random.below(2)];
  const std::vector<Rational>& along = mesh.coordinates()[d];
  const std::vector<Rational>& lines = mesh.coordinates()[perpendicular(d)];
  const Index low = cell.low(perpendicular(d));
  const Index high = cell.high(perpendicular(d));
  const Rational at = high - low > 1 && random.percent(50)
                          ? lines[low + 1 + random.below(high - low - 1)]
                          : Rational((lines[low] + lines[high]) / 2);
  const std::size_t to = std::min(along.size() - 1, cell.high(d) + random.below(4));
  return with_segment(mesh, {d, at, along[cell.low(d)], along[to]});
}

std::optional<Mesh> extend_segment(const Mesh& mesh, Random& random) {
  const std::optional<Span> span = random_run(mesh, random);
  const std::optional<Segment> piece =
      span ? continuation(mesh, *span, random.percent(50)) : std::nullopt;
  return piece ? with_segment(mesh, *piece) : std::nullopt;
}

std::optional<Mesh> remove_segment(const Mesh& mesh, Random& random) {
  const std::optional<Span> span = random_run(mesh, random);
  return span ? without_edges(mesh, *span) : std::nullopt;
}

std::optional<Mesh> step_aside(const Mesh& mesh, Keeping keeping, Random& random) {
  if (keeping == Keeping::tensor) return std::nullopt;
  std::optional<Mesh> result;
  for (int changes = random.between(1, 3), tries = 12; changes > 0 && tries > 0; --tries) {
    const auto change =
        keeping == Keeping::hierarchy
            ? random.pick({split_cell, split_cell, split_cell, undo_split, undo_split, undo_split,
                           undo_split, drop_strip})
            : random.pick({insert_segment, insert_segment, extend_segment, remove_segment,
                           swallow_cell, swallow_cell, swallow_cell, swallow_cell, respace});
    std::optional<Mesh> changed = change(result.value_or(mesh), random);
    if (!changed || (mesh.is_disc() && !changed->is_disc())) continue;
    result = std::move(changed);
    --changes;
  }
  return result;
}

std::vector<Mesh> neighbours(const Mesh& mesh, Keeping keeping, std::optional<std::int64_t> count,
                             std::uint64_t seed, const Deadline& deadline) {
  require_kept(mesh, keeping);
  std::vector<Mesh> found;
  const auto add = [&](const std::optional<Mesh>& other) {
    deadline.check();
    if (other && *other != mesh && is_kept(*other, keeping)) found.push_back(*other);
  };
  if (!count) {
    for (const Candidate<Mesh>& make : with_fewer_cells(mesh, keeping)) add(make());
  }
  Random random(seed);
  for (std::int64_t k = 0; count && std::ssize(found) < *count && k / 20 < *count; ++k)
    add(step_aside(mesh, keeping, random));
  return found;
}

Moves<Mesh> mesh_moves(const Scope& scope) {
  const Keeping keeping = keeping_of(scope);
  return {[scope](const Mesh& mesh) { return simpler_meshes(mesh, scope); },
          [keeping](const Mesh& mesh, Random& random) { return step_aside(mesh, keeping, random); },
          [](const Mesh& mesh) { return std::ssize(mesh.cells()); },
          keeping == Keeping::hierarchy ? 18 : 3};
}

}  // namespace tmesh
