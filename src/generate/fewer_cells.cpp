#include "generate/shrink.hpp"

#include <algorithm>
#include <set>

#include "generate/edit.hpp"
#include "generate/layouts.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

class Cuts {
 public:
  Cuts(const Mesh& mesh, Keeping keeping)
      : mesh_(mesh),
        tensor_(keeping == Keeping::tensor),
        hierarchical_(keeping == Keeping::hierarchy) {}

  std::vector<Candidate<Mesh>> all() && {
    for (const Direction d : directions) crops(d);
    if (hierarchical_) {
      coarsenings();
    } else {
      removals();
    }
    return std::move(candidates_);
  }

 private:
  template <class Change>
  void add(Change change) {
    candidates_.emplace_back([mesh = mesh_, change]() -> std::optional<Mesh> {
      std::optional<Mesh> changed = change(mesh);
      if (!changed || (mesh.is_disc() && !changed->is_disc())) return std::nullopt;
      return changed->cells().size() < mesh.cells().size() ? changed : std::nullopt;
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

  const Mesh& mesh_;
  bool tensor_;
  bool hierarchical_;
  std::vector<Candidate<Mesh>> candidates_;
};

}  // namespace

std::vector<Candidate<Mesh>> with_fewer_cells(const Mesh& mesh, Keeping keeping) {
  return Cuts(mesh, keeping).all();
}

}  // namespace tmesh
