// Each change is drawn at random and may give no mesh, in which case another is drawn.
#include "properties/mutation.hpp"

#include <algorithm>

#include "generate/edit.hpp"
#include "generate/moves.hpp"
#include "support/limits.hpp"

namespace tmesh::properties {
namespace {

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
