#include "generate/shrink.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "generate/edit.hpp"
#include "mesh/draft.hpp"

namespace tmesh {
namespace {

// Shrinking ends because this falls at each step.
auto complexity(const Mesh& mesh) {
  mpz_class height = 0;
  for (const Direction d : directions) {
    for (const Rational& x : mesh.coordinates()[d]) height += abs(x.get_num()) + x.get_den();
  }
  return std::tuple(mesh.cells().size(), mesh.degree().m + mesh.degree().m_prime,
                    draft_of(mesh).segments.size(), height);
}

std::vector<Rational> on_least_integers(std::vector<Rational> axis) {
  const Rational start = axis.front();
  Rational unit = 0;
  for (Rational& x : axis) {
    x -= start;
    unit = Rational(gcd(unit.get_num(), x.get_num()), lcm(unit.get_den(), x.get_den()));
  }
  for (Rational& x : axis) x /= unit;
  return axis;
}

class Proposals {
 public:
  Proposals(const Mesh& mesh, const Scope& scope) : mesh_(mesh), scope_(scope) {
    const auto within = [&](std::set<MeshFamily> kinds) {
      return !scope.families.empty() &&
             std::ranges::all_of(scope.families, [&](MeshFamily f) { return kinds.contains(f); });
    };
    if (within({MeshFamily::tensor, MeshFamily::quadtree, MeshFamily::levels})) {
      keeping_ = within({MeshFamily::tensor}) ? Keeping::tensor : Keeping::hierarchy;
    }
  }

  std::vector<Candidate<Mesh>> all() && {
    candidates_ = with_fewer_cells(mesh_, keeping_);
    degrees();
    orders();
    for (const Direction d : directions) numbers(d);
    return std::move(candidates_);
  }

 private:
  template <class Change>
  void add(Change change) {
    candidates_.emplace_back([mesh = mesh_, change]() -> std::optional<Mesh> {
      std::optional<Mesh> changed = change(mesh);
      return changed && complexity(*changed) < complexity(mesh) ? changed : std::nullopt;
    });
  }

  void degrees() {
    if (scope_.degree) return;
    const auto [m, m_prime] = mesh_.degree();
    for (const Degree lower : {Degree{m - 1, m_prime - 1}, {m - 1, m_prime}, {m, m_prime - 1}}) {
      if (std::min(lower.m, lower.m_prime) < scope_.least_degree) continue;
      add([lower, fixed = scope_.smoothness.has_value()](const Mesh& mesh) {
        if (!fixed) return with_degree(mesh, lower);
        Draft draft = draft_of(mesh);
        draft.degree = lower;
        return Mesh(std::move(draft));
      });
    }
  }

  void orders() {
    for (const DraftSegment& run : draft_of(mesh_).segments) {
      add([span = run.span](const Mesh& m) {
        return with_order(m, span, m.smoothness().across(span.direction));
      });
    }
  }

  void set_axis(Direction d, std::vector<Rational> axis) {
    add([d, axis = std::move(axis)](const Mesh& m) {
      Coordinates x = m.coordinates();
      x[d] = axis;
      return m.with_coordinates(std::move(x));
    });
  }

  void numbers(Direction d) {
    const std::vector<Rational>& axis = mesh_.coordinates()[d];
    Random unused(0);
    const bool is_free = keeping_ != Keeping::hierarchy;
    if (is_free) set_axis(d, random_axis(axis.size(), 1, unused));
    set_axis(d, on_least_integers(axis));
    for (std::size_t k = 1; k < axis.size() && is_free; ++k) {
      const Rational gap = axis[k] - axis[k - 1];
      for (const mpz_class& smaller : {mpz_class(1), mpz_class(sqrt(mpz_class(gap)) + 1)}) {
        std::vector<Rational> closer = axis;
        for (std::size_t later = k; later < axis.size(); ++later) closer[later] += smaller - gap;
        set_axis(d, std::move(closer));
      }
    }
  }

  const Mesh& mesh_;
  const Scope& scope_;
  Keeping keeping_ = Keeping::nothing;
  std::vector<Candidate<Mesh>> candidates_;
};

}  // namespace

std::vector<Candidate<Mesh>> simpler_meshes(const Mesh& mesh, const Scope& scope) {
  return Proposals(mesh, scope).all();
}

Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& fails) {
  return local_minimum(
      mesh, [&](const Mesh& m) { return simpler_meshes(m, scope); }, fails);
}

}  // namespace tmesh
