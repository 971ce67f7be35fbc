#include "properties/shrinking.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "fast/correction.hpp"
#include "mesh/draft.hpp"
#include "mesh/generators/edit.hpp"
#include "mesh/generators/families.hpp"
#include "mesh/segments.hpp"

namespace tmesh::properties {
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

class Proposals {
 public:
  Proposals(const Mesh& mesh, const Scope& scope) : mesh_(mesh), scope_(scope) {
    const auto within = [&](std::set<Family> kinds) {
      return !scope.families.empty() &&
             std::ranges::all_of(scope.families, [&](Family f) { return kinds.contains(f); });
    };
    tensor_ = within({Family::tensor});
    hierarchical_ = !tensor_ && within({Family::tensor, Family::quadtree, Family::levels});
  }

  std::vector<Candidate<Mesh>> all() && {
    for (const Direction d : directions) crops(d);
    if (hierarchical_) {
      coarsenings();
    } else {
      removals();
    }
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
      if (!changed || (mesh.is_disc() && !changed->is_disc())) return std::nullopt;
      return complexity(*changed) < complexity(mesh) ? changed : std::nullopt;
    });
  }

  Rational width(const Cell& cell, Direction d) const {
    return mesh_.coordinates()[d][cell.high(d)] - mesh_.coordinates()[d][cell.low(d)];
  }

  bool is_aligned(Direction d, Index line, const Rational& period) const {
    const std::vector<Rational>& axis = mesh_.coordinates()[d];
    return Rational((axis[line] - axis.front()) / period).get_den() == 1;
  }

  // Half of the lines, then a quarter, and so on, go from either side.
  void crops(Direction d) {
    const Cell whole{0, 0, static_cast<Index>(mesh_.s().size() - 1),
                     static_cast<Index>(mesh_.t().size() - 1)};
    Rational widest = 0;
    for (const Cell& cell : mesh_.cells()) widest = std::max(widest, width(cell, d));
    for (Index cut = whole.high(d) / 2; cut > 0; cut = hierarchical_ ? cut - 1 : cut / 2) {
      for (const bool low_side : {true, false}) {
        const Index line = low_side ? cut : whole.high(d) - cut;
        if (hierarchical_ && !is_aligned(d, line, widest)) continue;
        const auto [below, above] = families::halves(whole, d, line);
        add([window = low_side ? above : below](const Mesh& m) { return cropped(m, window); });
      }
    }
  }

  void remove(const Span& span) {
    add([span](const Mesh& m) { return without_edges(m, span); });
  }

  void removals() {
    const std::vector<MaximalSegment> segments = maximal_segments(mesh_.topology());
    for (const MaximalSegment& rho : segments) {
      if (rho.type != SegmentType::boundary) remove(rho.span);
    }
    for (const auto& [span, type, first, last] : segments) {
      if (tensor_ || type == SegmentType::boundary || last - first < 2) continue;
      remove(mesh_.topology().span(span.direction, first, first + 1));
      remove(mesh_.topology().span(span.direction, last - 1, last));
    }
  }

  // Four equal cells in an aligned block become one.
  void coarsenings() {
    const std::set<Cell> cells(mesh_.cells().begin(), mesh_.cells().end());
    for (const Cell& a : cells) {
      const auto d = cells.lower_bound({a.s1, a.t1, 0, 0});
      if (d == cells.end() || d->s0 != a.s1 || d->t0 != a.t1) continue;
      if (!cells.contains({a.s1, a.t0, d->s1, a.t1}) ||
          !cells.contains({a.s0, a.t1, a.s1, d->t1})) {
        continue;
      }
      const auto is_block = [&](Direction along) {
        return width(a, along) == width(*d, along) &&
               is_aligned(along, a.low(along), 2 * width(a, along));
      };
      if (!std::ranges::all_of(directions, is_block)) continue;
      add([a, d = *d](const Mesh& m) {
        const auto half = without_edges(m, {Direction::horizontal, a.t1, a.s0, d.s1});
        return half ? without_edges_at(*half, m.segment({Direction::vertical, a.s1, a.t0, d.t1}))
                    : std::nullopt;
      });
    }
  }

  // Ranks shift when a line goes, so the span is found again from its coordinates.
  static std::optional<Mesh> without_edges_at(const Mesh& mesh, const Segment& vertical) {
    const auto rank = [](const std::vector<Rational>& axis, const Rational& x) {
      return static_cast<Index>(std::lower_bound(axis.begin(), axis.end(), x) - axis.begin());
    };
    return without_edges(mesh, {Direction::vertical, rank(mesh.s(), vertical.at),
                                rank(mesh.t(), vertical.from), rank(mesh.t(), vertical.to)});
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
    if (!hierarchical_) set_axis(d, random_axis(axis.size(), 1, unused));
    std::vector<Rational> integers;
    const fast::IntegerCoordinates normal = fast::normalized(mesh_.coordinates());
    for (const fast::Integer& x : normal[d]) integers.emplace_back(x.to_mpz());
    set_axis(d, integers);
    for (std::size_t k = 1; k < axis.size() && !hierarchical_; ++k) {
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
  bool tensor_ = false;
  bool hierarchical_ = false;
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

}  // namespace tmesh::properties
