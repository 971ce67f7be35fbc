// The candidates through which a failing mesh is shrunk. Each is less complex than the mesh, and
// the measure of complexity cannot fall for ever, so shrinking ends.
#include <algorithm>
#include <tuple>

#include "algebra/denominators.hpp"
#include "generate/edit.hpp"
#include "generate/moves.hpp"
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

// The gap below line k becomes 1, or else about its square root.
std::vector<Rational> with_smaller_gap(std::vector<Rational> axis, std::size_t k, bool to_one) {
  const Rational gap = axis[k] - axis[k - 1];
  const mpz_class smaller = to_one ? mpz_class(1) : mpz_class(sqrt(mpz_class(gap)) + 1);
  for (; k < axis.size(); ++k) axis[k] += smaller - gap;
  return axis;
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
    const auto respace = [&](Respace change) {
      add([d, change = std::move(change)](const Mesh& m) {
        Coordinates x = m.coordinates();
        x[d] = change(x[d]);
        return m.with_coordinates(std::move(x));
      });
    };
    // Only an affine map keeps a mesh hierarchical.
    if (keeping != Keeping::hierarchy) respace(unit_axis);
    respace(on_least_integers);
    const std::vector<Rational>& x = mesh.coordinates()[d];
    for (std::size_t k = 1; keeping != Keeping::hierarchy && k < x.size(); ++k) {
      if (x[k] - x[k - 1] == 1) continue;
      for (const bool to_one : {true, false})
        respace(
            [=](const std::vector<Rational>& axis) { return with_smaller_gap(axis, k, to_one); });
    }
  }
  return candidates;
}

}  // namespace tmesh
