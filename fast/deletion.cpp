#include "fast/deletion.hpp"

namespace tmesh::fast {
namespace {

// A deletion raises the absolute weights of its neighbours only, so each crossing is seen twice.
void delete_generated(const Bundles& bundles, std::vector<int> weight, Deletion& deletion) {
  std::vector<Index> current;
  for (Index b = 0; b < bundles.size(); ++b) {
    bundles.for_each_crossing(b, [&](Index other) { weight[b] -= bundles[other].layers; });
    if (weight[b] >= bundles.theta(b)) current.push_back(b);
  }
  while (!current.empty()) {
    ++deletion.passes;
    std::vector<Index> next;
    for (const Index b : current) {
      deletion.fate[b] = Fate::generated;
      deletion.pass[b] = deletion.passes;
      bundles.for_each_crossing(b, [&](Index other) {
        if (weight[other] >= bundles.theta(other)) return;
        weight[other] += bundles[b].layers;
        if (weight[other] >= bundles.theta(other)) next.push_back(other);
      });
    }
    current = std::move(next);
  }
}

// A strand with at most theta columns takes them along, which lowers its neighbours' counts.
void delete_independent(const Bundles& bundles, std::vector<int> columns, Deletion& deletion) {
  std::vector<Index> queue;
  const auto consider = [&](Index b) {
    if (deletion.fate[b] != Fate::core || columns[b] > bundles.theta(b)) return;
    deletion.fate[b] = Fate::independent;
    queue.push_back(b);
  };
  for (Index b = 0; b < bundles.size(); ++b) consider(b);
  // The sum does not depend on the order: it is the rows deleted less the columns deleted.
  for (std::size_t k = 0; k < queue.size(); ++k) {
    const Index b = queue[k];
    deletion.settled_h0 += std::int64_t{bundles[b].layers} * (bundles.theta(b) - columns[b]);
    bundles.for_each_crossing(b, [&](Index other) {
      columns[other] -= bundles[b].layers;
      consider(other);
    });
  }
}

}  // namespace

Deletion delete_bundles(const Bundles& bundles) {
  Deletion deletion{std::vector<Fate>(bundles.size(), Fate::core),
                    std::vector<Index>(bundles.size())};
  std::vector<int> weight(bundles.size());
  for (Index b = 0; b < bundles.size(); ++b) weight[b] = bundles.full_weight(b);
  delete_generated(bundles, weight, deletion);
  delete_independent(bundles, std::move(weight), deletion);
  return deletion;
}

}  // namespace tmesh::fast
