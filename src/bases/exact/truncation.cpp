// The trace of a B-spline is its Taylor coefficients across the boundary, up to the order of
// vanishing. The traces are eliminated from the smallest support on. One that depends on those
// before it belongs to a B-spline that reaches around a corner or past the end of a condition, and
// its relation takes smaller B-splines away from that one. This is truncation, as in a THB basis:
// the support hardly grows, and the coefficients are those of knot insertion.
#include "bases/exact/truncation.hpp"

#include "bases/exact/cofactors.hpp"
#include "bases/exact/echelon.hpp"
#include "bases/exact/relation.hpp"
#include "mesh/topology.hpp"

namespace tmesh::bases {
namespace {

class Traces {
 public:
  Traces(const Mesh& mesh, const Overlay& overlay) : overlay_(overlay) {
    for (const Cell& cell : mesh.cells()) {
      for (const Direction d : directions) {
        for (const bool is_high : {false, true}) add_side(mesh.topology(), cell, d, is_high);
      }
    }
    std::ranges::sort(sides_, {}, &Side::span);
    std::vector<Cell> cells;
    for (const Side& side : sides_) cells.push_back(side.cell);
    cells_ = RectangleTree(std::move(cells));
  }

  template <class Field>
  Sparse<typename Field::Value> of(const Term& term, const Cofactors<Field>& cofactors,
                                   Field field) const {
    using Value = typename Field::Value;
    Sparse<Value> trace;
    for (const Index k : cells_.meeting(support_of(term))) {
      const auto& [span, cell, order] = sides_[k];
      const Direction d = span.direction;
      const Direction p = perpendicular(d);
      const std::vector<Rational>& x = overlay_.family.values[p];
      const std::vector<Value> along = cofactors.polynomial(d, term.knots[d], cell.low(d));
      std::vector<Value> across = cofactors.polynomial(p, term.knots[p], cell.low(p));
      shift(across, field(Rational(x[span.line] - x[cell.low(p)])));
      for (int j = 0; j <= order && j < std::ssize(across); ++j) {
        for (int i = 0; i < std::ssize(along); ++i)
          trace.push_back({Key{k} << 14 | power_key(j, i), along[i] * across[j]});
      }
    }
    collect(trace);
    return trace;
  }

 private:
  // A side of a cell, in the ranks of the overlay, with the highest order on it.
  struct Side {
    Span span;
    Cell cell;
    int order;
  };

  void add_side(const Topology& topology, const Cell& cell, Direction d, bool is_high) {
    const Direction p = perpendicular(d);
    const std::vector<Node>& nodes = topology.nodes(d);
    const Index line = is_high ? cell.high(p) : cell.low(p);
    int order = -1;
    for (Index k = topology.first_at_or_after(d, line, cell.low(d)); nodes[k].at < cell.high(d);
         ++k) {
      if (nodes[k].next == Edge::boundary) order = std::max<int>(order, nodes[k].order);
    }
    const Cell own = overlay_.lifted(cell);
    if (order >= 0)
      sides_.push_back({{d, overlay_.ranks[p][line], own.low(d), own.high(d)}, own, order});
  }

  const Overlay& overlay_;
  std::vector<Side> sides_;
  RectangleTree cells_;
};

}  // namespace

std::vector<Function> truncated(const std::vector<Term>& bsplines, const Mesh& mesh,
                                const Overlay& overlay, Residues field, const Deadline& deadline) {
  if (bsplines.empty()) return {};
  const Traces traces(mesh, overlay);
  const Cofactors<Residues> modular(overlay, field);
  const Cofactors<Rationals> exact(overlay, {});
  Echelon echelon;
  std::vector<Function> found;
  for (std::size_t k = 0; k < bsplines.size(); ++k) {
    deadline.check();
    const Sparse<Modular> trace = traces.of(bsplines[k], modular, field);
    if (echelon.add(trace, k)) continue;
    std::vector<std::size_t> members = echelon.dependence(trace).value();
    members.push_back(k);
    std::vector<Sparse<Rational>> vectors;
    for (const std::size_t j : members)
      vectors.push_back(traces.of(bsplines[j], exact, Rationals{}));
    std::vector<Term>& terms = found.emplace_back().terms;
    for (Rational& c : exact_relation(vectors, field.p))
      terms.push_back({std::move(c), bsplines[members[terms.size()]].knots});
  }
  return found;
}

}  // namespace tmesh::bases
