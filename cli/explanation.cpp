#include "cli/explanation.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "fast/weights.hpp"

namespace tmesh::cli {

int Piece::weight_after(Index passes) const {
  int weight = first_weight;
  for (const auto& [when, gain] : gains) weight += when <= passes ? gain : 0;
  return weight;
}

Explanation::Explanation(const Mesh& subject)
    : mesh(subject),
      reduction(mesh),
      by_strands(!has_constant_orders(mesh.topology())),
      segments(maximal_segments(mesh.topology())) {
  const fast::Bundles bundles = by_strands ? reduction.strands : fast::Bundles::of_mis(mesh);
  const fast::Deletion deletion = fast::delete_bundles(bundles);
  passes = deletion.passes;
  bound = fast::cndc_bound(bundles, deletion, fast::CndcPlace::last);
  sharp_bound = fast::cndc_bound(bundles, deletion, fast::CndcPlace::first);

  std::map<Span, std::size_t> part_of;
  for (std::size_t k = 0; k < reduction.parts.size(); ++k) {
    for (const Index b : reduction.parts[k].bundles) part_of[reduction.strands.span(b)] = k;
  }
  for (Index b = 0; b < bundles.size(); ++b) {
    const Span span = bundles.span(b);
    Piece piece{span,
                by_strands ? bundles[b].lowest - 1 : mesh.order(span),
                bundles.theta(b),
                deletion.pass[b],
                std::nullopt,
                bundles.first_weight(b),
                {}};
    if (part_of.contains(span)) piece.part = part_of[span];
    bundles.for_each_crossing(b, [&](Index other) {
      if (!deletion.in_cndc(other)) {
        piece.gains.emplace_back(deletion.pass[other], bundles[other].layers);
      }
    });
    pieces.push_back(std::move(piece));
  }
  // Bundles on one span share their fate, so the lowest stands for all.
  std::ranges::stable_sort(pieces, {}, [](const Piece& piece) {
    const auto [d, line, from, to] = piece.span;
    return std::tuple(d, line, from, -std::int64_t{to});
  });
  const auto same_span = [](const Piece& a, const Piece& b) { return a.span == b.span; };
  pieces.erase(std::unique(pieces.begin(), pieces.end(), same_span), pieces.end());
}

}  // namespace tmesh::cli
