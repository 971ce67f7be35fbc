// The candidates through which a failing mesh is shrunk. Each is less complex than the mesh, and
// the measure of complexity cannot fall for ever, so shrinking ends.
#include <algorithm>
#include <set>
#include <tuple>

#include "algebra/denominators.hpp"
#include "generate/edit.hpp"
#include "generate/shrink.hpp"
#include "mesh/draft.hpp"

namespace tmesh {
namespace {

// The cells count first, then the degree, the runs with an order of their own, and the numbers.
auto complexity(const Mesh& mesh) {
  mpz_class height = 0;
  for (const Direction d : directions) {
    for (const Rational& x : mesh.coordinates()[d]) height += abs(x.get_num()) + x.get_den();
  }
  return std::tuple(mesh.cells().size(), mesh.degree().m + mesh.degree().m_prime,
                    draft_of(mesh).segments.size(), height);
}

// The affine image of an axis that starts at 0 and has coprime integers.
std::vector<Rational> on_least_integers(std::vector<Rational> axis) {
  const Rational start = axis.front();
  const mpz_class scale = common_denominator(axis);
  mpz_class divisor = 0;
  for (Rational& x : axis) {
    x = cleared(x - start, scale);
    divisor = gcd(divisor, x.get_num());
  }
  for (Rational& x : axis) x /= divisor;
  return axis;
}

// Only an affine map keeps a mesh hierarchical. In other meshes, single gaps may shrink too.
std::vector<std::vector<Rational>> simpler_axes(const std::vector<Rational>& axis,
                                                Keeping keeping) {
  if (keeping == Keeping::hierarchy) return {on_least_integers(axis)};
  std::vector<std::vector<Rational>> axes{unit_axis(axis), on_least_integers(axis)};
  for (std::size_t k = 1; k < axis.size(); ++k) {
    const Rational gap = axis[k] - axis[k - 1];
    for (const mpz_class& smaller : {mpz_class(1), mpz_class(sqrt(mpz_class(gap)) + 1)}) {
      std::vector<Rational>& closer = axes.emplace_back(axis);
      for (std::size_t later = k; later < axis.size(); ++later) closer[later] += smaller - gap;
    }
  }
  return axes;
}

Keeping keeping_of(const Scope& scope) {
  using enum MeshFamily;
  const auto within = [&](const std::set<MeshFamily>& kinds) {
    return std::ranges::all_of(scope.families, [&](MeshFamily f) { return kinds.contains(f); });
  };
  if (scope.families.empty() || !within({tensor, quadtree, levels})) return Keeping::nothing;
  return within({tensor}) ? Keeping::tensor : Keeping::hierarchy;
}

}  // namespace

std::vector<Degree> lower_degrees(Degree degree, Degree least) {
  const auto [m, m_prime] = degree;
  std::vector<Degree> lower{{m - 1, m_prime - 1}, {m - 1, m_prime}, {m, m_prime - 1}};
  std::erase_if(lower, [&](Degree d) { return d.m < least.m || d.m_prime < least.m_prime; });
  return lower;
}

std::vector<Candidate<Mesh>> simpler_meshes(const Mesh& mesh, const Scope& scope) {
  const Keeping keeping = keeping_of(scope);
  std::vector<Candidate<Mesh>> candidates = with_fewer_cells(mesh, keeping);
  const auto add = [&](std::function<Mesh(const Mesh&)> change) {
    candidates.emplace_back([mesh, change = std::move(change)] {
      const Mesh changed = change(mesh);
      return complexity(changed) < complexity(mesh) ? std::optional(changed) : std::nullopt;
    });
  };
  for (const Degree lower :
       lower_degrees(mesh.degree(), {scope.least_degree, scope.least_degree})) {
    if (scope.degree) break;
    add([lower, keeps_orders = scope.smoothness.has_value()](const Mesh& m) {
      if (!keeps_orders) return with_degree(m, lower);
      Draft draft = draft_of(m);
      draft.degree = lower;
      return Mesh(std::move(draft));
    });
  }
  for (const DraftSegment& run : draft_of(mesh).segments) {
    const int usual = mesh.smoothness().across(run.span.direction);
    add([span = run.span, usual](const Mesh& m) { return with_order(m, span, usual); });
  }
  for (const Direction d : directions) {
    for (std::vector<Rational>& axis : simpler_axes(mesh.coordinates()[d], keeping)) {
      add([d, axis = std::move(axis)](const Mesh& m) {
        Coordinates x = m.coordinates();
        x[d] = axis;
        return m.with_coordinates(std::move(x));
      });
    }
  }
  return candidates;
}

Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& fails) {
  return local_minimum(
      mesh, [&](const Mesh& m) { return simpler_meshes(m, scope); }, fails);
}

}  // namespace tmesh
