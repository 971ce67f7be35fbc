// Each change is drawn at random and may give no mesh, in which case another is drawn.
#include "properties/mutation.hpp"

#include <algorithm>

#include "generate/edit.hpp"
#include "mesh/isomorphism.hpp"
#include "mesh/segments.hpp"
#include "support/limits.hpp"

namespace tmesh::properties {
namespace {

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

std::optional<Mesh> move_line(const Mesh& mesh, Random& random) {
  Coordinates x = mesh.coordinates();
  std::vector<Rational>& axis = x[directions[random.below(2)]];
  if (axis.size() < 3) return std::nullopt;
  const std::size_t k = 1 + random.below(axis.size() - 2);
  axis[k] = axis[k - 1] + (axis[k + 1] - axis[k - 1]) * random.between(1, 5) / 6;
  return mesh.with_coordinates(std::move(x));
}

std::optional<Mesh> change_order(const Mesh& mesh, Random& random) {
  const std::optional<Span> span = random_run(mesh, random);
  if (!span) return std::nullopt;
  return with_order(mesh, *span, random.between(-1, mesh.degree().across(span->direction) + 1));
}

std::optional<Mesh> change_degree(const Mesh& mesh, Random& random) {
  const auto moved = [&](int degree) {
    return std::clamp(degree + random.between(-1, 1), 0, limits::degree);
  };
  return with_degree(mesh, {moved(mesh.degree().m), moved(mesh.degree().m_prime)});
}

}  // namespace

std::optional<Mesh> refined(const Mesh& mesh, Random& random) {
  std::optional<Mesh> extended = random.percent(50) ? extend_segment(mesh, random) : std::nullopt;
  return extended ? extended : insert_segment(mesh, random);
}

Mesh mutated(const Mesh& mesh, Random& random) {
  Mesh result = mesh;
  for (int changes = random.between(1, 3); changes > 0;) {
    const auto change = random.pick(
        {insert_segment, extend_segment, remove_segment, move_line, change_order, change_degree});
    if (std::optional<Mesh> changed = change(result, random)) {
      result = std::move(*changed);
      --changes;
    }
  }
  return result;
}

}  // namespace tmesh::properties
