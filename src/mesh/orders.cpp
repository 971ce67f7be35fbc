// Turns the orders of segments into those of edges, by a sweep along each line. Where segments
// overlap, the lowest order holds.
//
// A file may word an order as a multiplicity, as a number, or by leaving it to the default. The
// space is the same, but the three fare differently when the degree changes. So the wording is kept
// where it matters, and a mesh that is written out means what was read.
#include <algorithm>
#include <set>
#include <tuple>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

bool is_worded(const DraftSegment& run) { return run.multiplicity > 0 || run.pinned; }

// A wording is kept if it is true, and if a plain order would fare otherwise in another degree.
DraftSegment with_telling_wording(DraftSegment run, const Draft& draft) {
  const Direction d = run.span.direction;
  const bool by_default = !draft.states_smoothness && run.order == draft.smoothness.across(d);
  if (run.order != order_of_multiplicity(draft.degree.across(d), run.multiplicity) ||
      (by_default && run.multiplicity == 1)) {
    run.multiplicity = 0;
  }
  run.pinned &= by_default;
  return run;
}

// Sorted disjoint runs, each what `keep` makes of the lowest segment over it, if anything.
template <class Keep>
std::vector<DraftSegment> lowest_runs(const Draft& draft, Keep keep) {
  std::vector<std::tuple<Direction, Index, Index, Index>> ends;
  for (Index k = 0; k < draft.segments.size(); ++k) {
    if (!draft.segments[k].order) continue;
    const Span& span = draft.segments[k].span;
    ends.emplace_back(span.direction, span.line, span.from, k);
    ends.emplace_back(span.direction, span.line, span.to, k);
  }
  std::sort(ends.begin(), ends.end());

  std::vector<DraftSegment> runs;
  std::set<std::tuple<int, int, bool, Index>> covering;  // of equal orders, the worded come first
  for (std::size_t e = 0; e < ends.size(); ++e) {
    const auto [direction, line, at, k] = ends[e];
    const DraftSegment& segment = draft.segments[k];
    const std::tuple entry{*segment.order, -segment.multiplicity, !segment.pinned, k};
    if (covering.erase(entry) == 0) covering.insert(entry);
    if (covering.empty() || at == std::get<2>(ends[e + 1])) continue;

    std::optional<DraftSegment> run = keep(draft.segments[std::get<3>(*covering.begin())]);
    if (!run) continue;
    run->span = {direction, line, at, std::get<2>(ends[e + 1])};
    if (!runs.empty() && runs.back().order == run->order &&
        runs.back().multiplicity == run->multiplicity &&
        runs.back().span == Span{direction, line, runs.back().span.from, at}) {
      runs.back().span.to = run->span.to;
    } else {
      runs.push_back(*run);
    }
  }
  return runs;
}

}  // namespace

std::vector<DraftSegment> resolve_orders(const Draft& draft) {
  return lowest_runs(draft, [&](const DraftSegment& lowest) -> std::optional<DraftSegment> {
    if (lowest.order == draft.smoothness.across(lowest.span.direction)) return std::nullopt;
    return DraftSegment{lowest.span, lowest.order, lowest.source};
  });
}

std::vector<DraftSegment> resolve_wordings(const Draft& draft, const Topology& topology) {
  const auto keep = [&](const DraftSegment& lowest) {
    const DraftSegment run = with_telling_wording(lowest, draft);
    return is_worded(run) ? std::optional(run) : std::nullopt;
  };
  std::vector<DraftSegment> worded;
  if (std::ranges::none_of(draft.segments, [&](const auto& s) { return keep(s).has_value(); })) {
    return worded;
  }
  for (DraftSegment run : lowest_runs(draft, keep)) {
    const auto [d, line, from, to] = run.span;
    const std::vector<Node>& nodes = topology.nodes(d);
    const auto starts_edge = [&, line = line, to = to](Index k) {
      return nodes[k].line == line && nodes[k].next == Edge::interior && nodes[k + 1].at <= to;
    };
    for (Index k = topology.first_at_or_after(d, line, from);
         k < nodes.size() && nodes[k].line == line && nodes[k].at < to; ++k) {
      const Index first = k;
      while (starts_edge(k)) ++k;
      if (k == first) continue;
      run.span = topology.span(d, first, k);
      worded.push_back(run);
    }
  }
  return worded;
}

std::vector<DraftSegment> worded_runs(const Mesh& mesh) {
  std::vector<DraftSegment> runs;
  auto wording = mesh.wordings().begin();
  for (auto [rest, order] : order_runs(mesh.topology())) {
    for (; wording != mesh.wordings().end() &&
           wording->span < Span{rest.direction, rest.line, rest.to, 0};
         ++wording) {
      const auto& [span, multiplicity] = *wording;
      if (rest.from < span.from) {
        runs.push_back({{rest.direction, rest.line, rest.from, span.from}, order});
      }
      runs.push_back({span, order, 0, multiplicity, multiplicity == 0});
      rest.from = span.to;
    }
    if (rest.from < rest.to) runs.push_back({rest, order});
  }
  return runs;
}

bool is_default(const DraftSegment& run, const Mesh& mesh) {
  return !is_worded(run) && run.order == mesh.smoothness().across(run.span.direction);
}

}  // namespace tmesh
