#include "fast/deletion.hpp"

#include <utility>

namespace tmesh::fast {
namespace {

// Each rule counts towards its threshold, so a step reads one number for each neighbour.

// A deletion raises the absolute weights of its neighbours only, so each crossing is seen twice.
void delete_generated(const Bundles& bundles, Deletion& deletion) {
  std::vector<int> missing(bundles.size());  // theta - Omega
  std::vector<Index> current;
  for (Index b = 0; b < bundles.size(); ++b) {
    missing[b] = bundles.theta(b) - bundles.first_weight(b);
    if (missing[b] <= 0) current.push_back(b);
  }
  while (!current.empty()) {
    ++deletion.passes;
    for (const Index b : std::exchange(current, {})) {
      deletion.fate[b] = Fate::generated;
      deletion.pass[b] = deletion.passes;
      const int layers = bundles[b].layers;
      bundles.for_each_crossing(b, [&](Index other) {
        if (missing[other] > 0 && missing[other] <= layers) current.push_back(other);
        missing[other] -= layers;
      });
    }
  }
}

// A strand with at most theta columns takes them along, which lowers its neighbours' counts.
// The sum does not depend on the order: it is the rows deleted less the columns deleted.
void delete_independent(const Bundles& bundles, Deletion& deletion) {
  std::vector<int> surplus(bundles.size());  // columns - theta
  std::vector<Index> current;
  for (Index b = 0; b < bundles.size(); ++b) {
    surplus[b] = bundles.full_weight(b) - bundles.theta(b);
    if (surplus[b] <= 0) current.push_back(b);
  }
  while (!current.empty()) {
    for (const Index b : std::exchange(current, {})) {
      if (deletion.fate[b] != Fate::core) continue;
      deletion.fate[b] = Fate::independent;
      const int layers = bundles[b].layers;
      deletion.settled_h0 -= std::int64_t{layers} * surplus[b];
      bundles.for_each_crossing(b, [&](Index other) {
        if (surplus[other] > 0 && surplus[other] <= layers) current.push_back(other);
        surplus[other] -= layers;
      });
    }
  }
}

}  // namespace

Deletion delete_bundles(const Bundles& bundles) {
  Deletion deletion{std::vector<Fate>(bundles.size(), Fate::core),
                    std::vector<Index>(bundles.size())};
  delete_generated(bundles, deletion);
  delete_independent(bundles, deletion);
  return deletion;
}

}  // namespace tmesh::fast
