// Keeps the core up to date under local edits. What each of the two deletion rules removes does not
// depend on the other, and a strand's deletion rests only on neighbours that were deleted before
// it. So each strand keeps the time at which each rule deleted it. An edit takes back the deletions
// that rested on what it changed, and tries the rules again there.
#include "stability/stabilize/live_core.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace tmesh::stability {

std::size_t LiveCore::place(Strand strand) const {
  const std::size_t layers = degree_.m + degree_.m_prime + 2;
  return strand.vertex * layers + strand.layer +
         (strand.direction == Direction::vertical ? degree_.m_prime + 1 : 0);
}

std::vector<Index> LiveCore::vertices(Strand strand) const {
  HalfEdge e{strand.vertex, strand.direction, false};
  while (mesh_.edge(e).order < strand.layer) e.vertex = mesh_.across(e);
  std::vector<Index> run{e.vertex};
  for (e.upwards = true; mesh_.edge(e).order < strand.layer; run.push_back(e.vertex)) {
    e.vertex = mesh_.across(e);
  }
  return run;
}

std::vector<Strand> LiveCore::crossing(Index vertex, Direction d) const {
  std::vector<Strand> strands;
  const int order = mesh_.least_order(vertex, perpendicular(d));
  for (int layer = degree_.along(d); layer > order; --layer) {
    strands.push_back({vertex, perpendicular(d), layer});
  }
  return strands;
}

bool LiveCore::contains(Strand strand) const {
  return time(generated, strand) == never && time(independent, strand) == never;
}

std::pair<int, int> LiveCore::columns(Rule rule, Strand strand, const std::vector<Index>& run,
                                      Time before) const {
  int gone = 0;
  int all = 0;
  for (const Index vertex : run) {
    for (const Strand other : crossing(vertex, strand.direction)) {
      gone += time(rule, other) < before ? 1 : 0;
      ++all;
    }
  }
  return {gone, all};
}

int LiveCore::need(Strand strand) const {
  return degree_.along(strand.direction) + 1 -
         columns(generated, strand, vertices(strand), never).first;
}

bool LiveCore::applies(Rule rule, Strand strand, const std::vector<Index>& run, Time before) const {
  const int theta = degree_.along(strand.direction) + 1;
  const auto [gone, all] = columns(rule, strand, run, before);
  return rule == generated ? gone >= theta : all - gone <= theta;
}

void LiveCore::set_time(Rule rule, Strand strand, const std::vector<Index>& run, Time time,
                        Worklist& work) {
  for (const Index vertex : run) {
    strand.vertex = vertex;
    const Time old = std::exchange(times_[rule][place(strand)], time);
    if (old == time) continue;
    std::ranges::copy(crossing(vertex, strand.direction),
                      std::back_inserter(old < time ? work.to_recheck : work.to_try));
  }
}

// Takes back the deletions by one rule that no longer hold, and then deletes what it can. Returns
// the strands that were tried.
std::vector<Strand> LiveCore::follow(Rule rule, const std::vector<Strand>& changed) {
  Worklist work{{}, changed};
  for (const Strand strand : changed) {
    const std::vector<Index> run = vertices(strand);
    const bool is_ray = !mesh_.is_interior(run.front()) || !mesh_.is_interior(run.back());
    set_time(rule, strand, run, is_ray && rule == generated ? ray : never, work);
  }
  for (std::size_t k = 0; k < work.to_recheck.size(); ++k) {
    const Strand strand = work.to_recheck[k];
    const Time when = time(rule, strand);
    if (when == ray || when == never) continue;
    const std::vector<Index> run = vertices(strand);
    if (applies(rule, strand, run, when)) continue;
    set_time(rule, strand, run, never, work);
    work.to_try.push_back(strand);
  }
  for (std::size_t k = 0; k < work.to_try.size(); ++k) {
    const Strand strand = work.to_try[k];
    if (time(rule, strand) != never || time(generated, strand) == ray) continue;
    const std::vector<Index> run = vertices(strand);
    if (applies(rule, strand, run, never)) set_time(rule, strand, run, ++clock_, work);
  }
  return std::move(work.to_try);
}

std::vector<Strand> LiveCore::update(const std::vector<Index>& changed) {
  const bool is_first = times_[generated].empty();
  for (std::vector<Time>& times : times_) times.resize(place({mesh_.size(), {}, 0}), never);
  std::vector<Strand> strands;
  for (const Index vertex : changed) {
    for (const Direction d : directions) {
      for (const Strand strand : crossing(vertex, d)) {
        const bool starts = mesh_.edge({vertex, strand.direction, false}).order >= strand.layer;
        if (starts || !is_first) strands.push_back(strand);
      }
    }
  }
  std::vector<Strand> core = follow(generated, strands);
  std::ranges::copy(follow(independent, strands), std::back_inserter(core));
  std::erase_if(core, [&](Strand strand) { return !contains(strand); });
  return core;
}

}  // namespace tmesh::stability
