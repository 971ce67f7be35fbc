// Keeps the core up to date under local edits. What each of the two deletion rules removes does not
// depend on the other, and a strand's deletion rests only on neighbours that were deleted before
// it. So each strand keeps the time at which each rule deleted it. An edit takes back the deletions
// that rested on what it changed, and tries the rules again there.
#include "stability/stabilize/live_core.hpp"

namespace tmesh::stability {

LiveCore::Place LiveCore::place(Strand strand) const {
  const std::size_t layers = degree_.m + degree_.m_prime + 2;
  return strand.vertex * layers + strand.layer +
         (strand.direction == Direction::vertical ? degree_.m_prime + 1 : 0);
}

Strand LiveCore::strand_at(Place at) const {
  const std::size_t layers = degree_.m + degree_.m_prime + 2;
  const auto vertex = static_cast<Index>(at / layers);
  const auto layer = static_cast<int>(at % layers);
  if (layer <= degree_.m_prime) return {vertex, Direction::horizontal, layer};
  return {vertex, Direction::vertical, layer - degree_.m_prime - 1};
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

bool LiveCore::stays(Place at) const {
  return times_[generated][at] == never && times_[independent][at] == never;
}

void LiveCore::trace(Strand strand) {
  const std::vector<Index> along = vertices(strand);
  const auto run = std::make_shared<Run>(
      Run{degree_.along(strand.direction) + 1,
          !mesh_.is_interior(along.front()) || !mesh_.is_interior(along.back())});
  for (const Index vertex : along) {
    const Place own = run->places.emplace_back(place({vertex, strand.direction, strand.layer}));
    runs_[own] = run;
    for (const Strand other : crossing(vertex, strand.direction))
      run->columns.emplace_back(own, place(other));
  }
}

int LiveCore::gone(Rule rule, const Run& run, Time before) const {
  int count = 0;
  for (const auto& [own, other] : run.columns) count += times_[rule][other] < before ? 1 : 0;
  return count;
}

int LiveCore::need(Strand strand) const {
  const Run& run = *runs_[place(strand)];
  return run.theta - gone(generated, run, never);
}

bool LiveCore::applies(Rule rule, const Run& run, Time before) const {
  const int count = gone(rule, run, before);
  return rule == generated ? count >= run.theta : std::ssize(run.columns) - count <= run.theta;
}

// A strand that an edit has joined may have had several times.
void LiveCore::set_time(Rule rule, const Run& run, Time time, Worklist& work) {
  std::vector<Time>& times = times_[rule];
  for (const auto& [own, other] : run.columns) {
    if (times[own] != time) (times[own] < time ? work.to_recheck : work.to_try).push_back(other);
  }
  for (const Place own : run.places) times[own] = time;
}

// Takes back the deletions by one rule that no longer hold, and then deletes what it can. Returns
// the strands that were tried.
std::vector<LiveCore::Place> LiveCore::follow(Rule rule, const std::vector<Place>& changed) {
  Worklist work{{}, changed};
  for (const Place at : changed)
    set_time(rule, *runs_[at], runs_[at]->is_ray && rule == generated ? ray : never, work);
  for (std::size_t k = 0; k < work.to_recheck.size(); ++k) {
    const Place at = work.to_recheck[k];
    const Time when = times_[rule][at];
    if (when == ray || when == never || applies(rule, *runs_[at], when)) continue;
    set_time(rule, *runs_[at], never, work);
    work.to_try.push_back(at);
  }
  for (std::size_t k = 0; k < work.to_try.size(); ++k) {
    const Place at = work.to_try[k];
    if (times_[rule][at] != never || times_[generated][at] == ray) continue;
    if (applies(rule, *runs_[at], never)) set_time(rule, *runs_[at], ++clock_, work);
  }
  return std::move(work.to_try);
}

std::vector<Strand> LiveCore::update(const std::vector<Index>& changed) {
  const bool is_first = runs_.empty();
  runs_.resize(place({mesh_.size(), {}, 0}));
  for (std::vector<Time>& times : times_) times.resize(runs_.size(), never);
  std::vector<Place> places;
  for (const Index vertex : changed) {
    for (const Direction d : directions) {
      for (const Strand strand : crossing(vertex, d)) {
        if (is_first && mesh_.edge({vertex, strand.direction, false}).order < strand.layer)
          continue;
        trace(strand);
        places.push_back(place(strand));
      }
    }
  }
  std::vector<Strand> core;
  for (const std::vector<Place>& tried : {follow(generated, places), follow(independent, places)}) {
    for (const Place at : tried) {
      if (stays(at)) core.push_back(strand_at(at));
    }
  }
  return core;
}

}  // namespace tmesh::stability
