// What the two deletion rules do to each segment, for `explain` and the pictures. The passes of the
// first rule are told for MISs, as in the paper, where orders are constant along segments, and
// otherwise for bundles of strands. The parts of the core come from the fast engine's reduction.
#include <tmesh/fast.hpp>

#include <algorithm>
#include <map>
#include <tuple>

#include "answers/fast_answer.hpp"
#include "fast/correction.hpp"
#include "fast/weights.hpp"
#include "mesh/segments.hpp"

namespace tmesh::answers {
namespace {

// Bundles on one span share their fate, so the one with the lowest layers stands for all.
void keep_one_for_each_span(std::vector<Fate>& fates) {
  std::ranges::stable_sort(fates, {}, [](const Fate& fate) {
    const auto [d, line, from, to] = fate.span;
    return std::tuple(d, line, from, -std::int64_t{to});
  });
  const auto same_span = [](const Fate& a, const Fate& b) { return a.span == b.span; };
  fates.erase(std::unique(fates.begin(), fates.end(), same_span), fates.end());
}

Deletions deletions_of(const fast::DimensionFormula& formula) {
  const fast::Reduction& reduction = formula.reduction;
  const Mesh& mesh = reduction.strands.mesh();
  const bool by_strands = !has_constant_orders(mesh.topology()) || !reduction.tethers.empty();
  const fast::Bundles bundles = by_strands ? reduction.strands : fast::Bundles::of_mis(mesh);
  const auto order_of = [&](Index b) {
    return by_strands ? bundles[b].lowest - 1 : mesh.order(bundles.span(b));
  };
  std::vector<Deletions::Step> steps;
  const fast::Deletion deletion = fast::delete_bundles(bundles, [&](Index b, int columns) {
    steps.push_back({bundles.span(b), order_of(b), bundles[b].layers, bundles.theta(b), columns});
  });
  Deletions result{by_strands,
                   {},
                   deletion.passes,
                   reduction.parts.size(),
                   reduction.deletion.settled_h0,
                   fast::cndc_bound(bundles, deletion, fast::CndcPlace::last),
                   fast::cndc_bound(bundles, deletion, fast::CndcPlace::first),
                   std::move(steps)};

  std::map<Span, std::size_t> part_of;
  for (std::size_t k = 0; k < reduction.parts.size(); ++k) {
    for (const Index b : reduction.parts[k].bundles) part_of[reduction.strands.span(b)] = k;
  }
  for (Index b = 0; b < bundles.size(); ++b) {
    const Span span = bundles.span(b);
    Fate fate{span,
              order_of(b),
              bundles.theta(b),
              deletion.pass[b],
              std::nullopt,
              bundles.first_weight(b),
              {}};
    if (part_of.contains(span)) fate.part = part_of[span];
    bundles.for_each_crossing(b, [&](Index other) {
      if (deletion.in_cndc(other)) return;
      fate.gains.emplace_back(deletion.pass[other], bundles[other].layers);
    });
    result.fates.push_back(std::move(fate));
  }
  keep_one_for_each_span(result.fates);
  if (!formula.mesh.has_conditions()) return result;
  for (Fate& fate : result.fates) fate.span = formula.filled.in_mesh(fate.span);
  for (Deletions::Step& step : result.by_rule_2) step.span = formula.filled.in_mesh(step.span);
  // Under boundary conditions, H0 is what the dimension has beyond the mesh's own Euler term.
  const std::int64_t shift = formula.constant - fast::euler(formula.mesh);
  for (std::int64_t* h0 : {&result.settled_h0, &result.bound, &result.improved_bound}) *h0 += shift;
  const auto [m, m_prime] = mesh.degree();
  for (std::int64_t* bound : {&result.bound, &result.improved_bound})
    *bound += std::ssize(reduction.tethers) * (m + 1) * (m_prime + 1);
  return result;
}

void count_edges_and_vertices(const Topology& topology, Explanation& explanation) {
  const auto runs_through = [&](Direction d, Index k) {
    return topology.nodes(d)[k].next != Edge::none && topology.previous(d, k) != Edge::none;
  };
  for (const Direction d : directions)
    explanation.interior_edges[d] =
        std::ranges::count(topology.nodes(d), Edge::interior, &Node::next);
  const std::vector<Node>& nodes = topology.nodes(Direction::horizontal);
  for (Index k = 0; k < nodes.size(); ++k) {
    const bool crosses =
        runs_through(Direction::horizontal, k) && runs_through(Direction::vertical, nodes[k].twin);
    if (nodes[k].interior) ++(crosses ? explanation.crossings : explanation.t_junctions);
  }
}

}  // namespace

int Fate::weight_after(Index passes) const {
  int weight = first_weight;
  for (const auto& [when, gain] : gains) weight += when <= passes ? gain : 0;
  return weight;
}

Deletions deletions(const Mesh& mesh) { return deletions_of(fast::DimensionFormula(mesh)); }

Explanation explain(const Patch& patch, const Options& options) {
  const Mesh& mesh = patch.mesh;
  const auto [answer, formula] = fast_answer(patch, options);
  const std::vector<MaximalSegment> segments = maximal_segments(mesh.topology());
  const auto count = [&](SegmentType type) {
    return std::ranges::count(segments, type, &MaximalSegment::type);
  };
  const std::vector<std::uint8_t> on_mis = mis_counts(mesh.topology());
  Explanation explanation{answer,
                          count(SegmentType::cross_cut),
                          count(SegmentType::ray),
                          count(SegmentType::mis),
                          count(SegmentType::boundary),
                          std::ranges::count(on_mis, 1),
                          std::ranges::count(on_mis, 2),
                          deletions_of(formula)};
  count_edges_and_vertices(mesh.topology(), explanation);
  for (const fast::CorePart& part : formula.reduction.parts) {
    Deadline{options.stop}.check();
    const auto x = fast::normalized(part.coordinates(mesh.coordinates()));
    explanation.core.push_back(
        {part.shape.rows(), part.shape.columns(), fast::corank(part.shape, x)});
    explanation.rim_parts += formula.lies_on_rims(part) ? 1 : 0;
  }
  if (!mesh.is_disc() && !mesh.has_conditions()) {
    // The answer's H0 is that of the mesh, not of its filled box, so the bounds must be too.
    const fast::Bundles bundles = fast::Bundles::of_mis_or_strands(mesh);
    const fast::Deletion deletion = fast::delete_bundles(bundles);
    Deletions& result = explanation.deletions;
    result.bound = fast::cndc_bound(bundles, deletion, fast::CndcPlace::last);
    result.improved_bound = fast::cndc_bound(bundles, deletion, fast::CndcPlace::first);
  }
  return explanation;
}

}  // namespace tmesh::answers
