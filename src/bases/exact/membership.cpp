// Membership is decided exactly, from a function's cofactors. The part of order i of the jump
// across s = s_a is the sum over b and j of c(a,i,b,j) (t-t_b)_+^j. A function is a spline of the
// mesh exactly when each such sum, and each of the other direction, vanishes wherever its line
// lacks the layer. It counts as zero outside the domain, so in the filled mesh a boundary condition
// is one more edge.
#include "bases/exact/membership.hpp"

#include "bases/exact/bezier.hpp"
#include "mesh/topology.hpp"

namespace tmesh::bases {

// A stretch on which such a sum is one polynomial, not zero, and whose start lacks the layer.
struct Membership::Break {
  Span span;
  int layer;
  std::vector<Rational> jump;  // in powers of the distance from the start
};

Membership::Membership(const Mesh& mesh, const Overlay& overlay)
    : overlay_(overlay),
      mesh_(mesh),
      filled_(mesh),
      ranks_(ranks_among(box().coordinates(), overlay.family.values)),
      layers_(box(), ranks_),
      cofactors_(overlay, {}) {
  const auto& [s, t] = ranks_;
  std::vector<Cell> starts;
  for (const Tether& c : filled_.tethers)
    starts.push_back({s[c.s], t[c.t], s[c.s + 1], t[c.t + 1]});
  tethered_ = RectangleTree(std::move(starts));
}

std::vector<Cell> Membership::surplus() const {
  const auto& [s, t] = ranks_;
  std::vector<Cell> all(filled_.margin, overlay_.box);
  for (const Cell& c : filled_.holes) all.push_back({s[c.s0], t[c.t0], s[c.s1], t[c.t1]});
  return all;
}

void Membership::find_breaks(Direction d, const Sparse<Rational>& cofactors,
                             std::vector<Break>& breaks) const {
  const std::vector<Rational>& x = overlay_.family.values[d];
  std::vector<std::tuple<Key, Key, const Rational*>> by_line;
  for (const auto& [key, value] : cofactors) {
    by_line.emplace_back(factor_of(key, perpendicular(d)), factor_of(key, d), &value);
  }
  std::ranges::sort(by_line);
  std::vector<Rational> g(overlay_.family.degree.along(d) + 1);
  for (auto it = by_line.begin(); it != by_line.end(); ++it) {
    const auto [across, along, value] = *it;
    g[power_of(along)] += *value;
    const bool is_last = it + 1 == by_line.end() || std::get<0>(it[1]) != across;
    const Index from = rank_of(along);
    const Index to = is_last ? overlay_.box.high(d) : rank_of(std::get<1>(it[1]));
    if (from == to || all_zero(g)) continue;
    const Index covered = layers_.reach(d, power_of(across), rank_of(across), from);
    if (covered < to) {
      breaks.push_back({{d, rank_of(across), covered, to}, power_of(across), g});
      shift(breaks.back().jump, Rational(x[covered] - x[from]));
    }
    if (is_last) {
      std::ranges::fill(g, 0);
    } else {
      shift(g, Rational(x[to] - x[from]));
    }
  }
}

// What the sizes of a function's jumps are measured by.
struct Membership::Scale {
  Rational largest;
  ByDirection<std::vector<Index>> knots;  // increasing

  explicit Scale(const Function& function) : largest(largest_coefficient(function)) {
    for_each_part(function, [&](const Cell&, const auto& lines) {
      for (const Direction d : directions)
        knots[d].insert(knots[d].end(), lines[d].begin(), lines[d].end());
    });
    for (const Direction d : directions) std::sort(knots[d].begin(), knots[d].end());
  }
};

// A jump of order k is scaled by span^k and by the function's largest coefficient, so that it has
// no unit. The span is the wider of the function's two knot intervals beside the line.
Rational Membership::relative_size(const Break& where, const Scale& scale) const {
  const auto [d, line, from, to] = where.span;
  const Direction p = perpendicular(d);
  const Coordinates& x = overlay_.family.values;
  const std::vector<Index>& knots = scale.knots[p];
  const auto [first, end] = std::equal_range(knots.begin(), knots.end(), line);
  const Rational span =
      std::max<Rational>(x[p][line] - x[p][first == knots.begin() ? line : first[-1]],
                         x[p][end == knots.end() ? line : *end] - x[p][line]);
  Rational size = size_of(bernstein_form(where.jump, x[d][to] - x[d][from]));
  for (int k = 0; k < where.layer; ++k) size *= span;
  return size / scale.largest;
}

Jump Membership::located(const Break& where) const {
  const auto [d, line, from, to] = where.span;
  const Direction p = perpendicular(d);
  const Coordinates& x = overlay_.family.values;
  Jump jump{0, {d, x[p][line], x[d][from], x[d][to]}, where.layer, 0};
  jump.past_degree = where.layer > box().degree().across(d);
  const Index own_line = last_up_to(ranks_[p], line);
  if (ranks_[p][own_line] != line) {
    const std::vector<Rational>& lines = box().coordinates()[p];
    jump.offset =
        std::min<Rational>(x[p][line] - lines[own_line], lines[own_line + 1] - x[p][line]);
    return jump;
  }
  const Topology& topology = box().topology();
  const std::vector<Node>& nodes = topology.nodes(d);
  const Index next = topology.first_at_or_after(d, own_line, last_up_to(ranks_[d], from) + 1);
  if (next == nodes.size() || nodes[next].line != own_line) return jump;
  if (topology.previous(d, next) == Edge::none) {
    jump.edge.to = std::min(jump.edge.to, box().coordinates()[d][nodes[next].at]);
  } else {
    const Node& start = nodes[next - 1];
    jump.edge = box().segment(topology.span(d, next - 1, next),
                              start.next == Edge::boundary ? -1 : start.order);
  }
  return jump;
}

// Under boundary conditions, a spline of the filled mesh must also be zero on the frame, and in the
// holes with tethers.
bool Membership::fits(const Function& function) const {
  const Cell inner = overlay_.lifted(mesh_.topology().bounds());
  return function.pieces.empty() && std::ranges::all_of(function.terms, [&](const Term& term) {
           return (filled_.margin == 0 || hull(support_of(term), inner) == inner) &&
                  tethered_.meeting(support_of(term)).empty() &&
                  layers_.fit(overlay_.family.degree, {term.knots.horizontal, term.knots.vertical});
         });
}

std::optional<Jump> Membership::worst_jump(const Function& given) const {
  if (fits(given)) return std::nullopt;
  Function function = given;
  clear_denominators(function);
  const Sparse<Rational> cofactors = cofactors_(function);
  std::vector<Break> breaks;
  for (const Direction d : directions) find_breaks(d, cofactors, breaks);
  if (breaks.empty()) return std::nullopt;
  const Scale scale(function);
  std::optional<Jump> worst;
  for (const Break& where : breaks) {
    const Rational size = relative_size(where, scale);
    if (worst && size <= worst->relative_size) continue;
    worst = located(where);
    worst->relative_size = size;
  }
  return worst;
}

}  // namespace tmesh::bases
