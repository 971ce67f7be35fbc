// The lines that a ray meets, for many rays at once.
#pragma once

#include <tmesh/mesh.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

namespace tmesh {

/// Sorted, with those joined that touch on a line.
inline std::vector<Span> joined(std::vector<Span> spans) {
  std::ranges::sort(spans);
  std::vector<Span> all;
  for (const Span& span : spans) {
    if (all.empty() || all.back().line != span.line || all.back().to < span.from)
      all.push_back(span);
    all.back().to = std::max(all.back().to, span.to);
  }
  return all;
}

/// Spans, each under its line.
using Met = std::multimap<Index, const Span*>;

/// Calls visit(k, met) for each of some positions along parallel spans, with those that hold it,
/// ends included.
template <class Visit>
void sweep_along(const std::vector<Span>& spans, const std::vector<Index>& positions, Visit visit) {
  std::vector<std::size_t> order(positions.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t k) { return positions[k]; });
  std::vector<const Span*> waiting;
  for (const Span& span : spans) waiting.push_back(&span);
  std::ranges::sort(waiting, std::greater{}, &Span::from);

  Met met;
  std::multimap<Index, Met::iterator> ends;
  for (const std::size_t k : order) {
    for (; !waiting.empty() && waiting.back()->from <= positions[k]; waiting.pop_back())
      ends.emplace(waiting.back()->to, met.emplace(waiting.back()->line, waiting.back()));
    for (; !ends.empty() && ends.begin()->first < positions[k]; ends.erase(ends.begin()))
      met.erase(ends.begin()->second);
    visit(k, met);
  }
}

/// The first `count` lines beyond one, among those met whose span counts. There may be fewer.
template <class Counts>
std::vector<Index> lines_beyond(const Met& met, Index line, bool upwards, std::size_t count,
                                Counts counts) {
  std::vector<Index> lines;
  for (auto it = upwards ? met.upper_bound(line) : met.lower_bound(line);
       lines.size() < count && it != (upwards ? met.end() : met.begin());) {
    const Span& span = *(upwards ? it++ : --it)->second;
    if (counts(span)) lines.push_back(span.line);
  }
  return lines;
}

}  // namespace tmesh
