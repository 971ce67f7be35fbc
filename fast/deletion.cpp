// The two rules that take strands out of the cofactor matrix without looking at a coordinate.
//
// Rule 1 is the paper's Algorithm 1. A cofactor of a strand is mono if its other strand is absent
// or deleted, and the absolute weight Omega counts those. Once Omega reaches theta, they span the
// strand's rows (Lemma 3.6), so the strand goes and H0 stays the same. What this rule leaves is the
// weighted CNDC.
//
// Rule 2 is its dual. If a strand has c <= theta columns left, the same lemma makes them
// independent. The strand goes with those columns, and adds theta - c to H0. What both rules leave
// is the core. docs/internals/mathematics.md has the proofs.
#include "fast/deletion.hpp"

#include <climits>

#include "fast/passes.hpp"

namespace tmesh::fast {
namespace {

// A deletion raises the absolute weights of the bundles that cross it, and of no others. So each
// crossing is visited at most twice.
void delete_generated(const Bundles& bundles, Deletion& deletion) {
  std::vector<int> missing(bundles.size());  // theta - Omega
  for (Index b = 0; b < bundles.size(); ++b)
    missing[b] = bundles.theta(b) - bundles.first_weight(b);
  deletion.passes = delete_in_passes(bundles, missing, [&](Index b, Index pass) -> int {
    deletion.fate[b] = Fate::generated;
    deletion.pass[b] = pass;
    return bundles[b].layers;
  });
}

// A strand with at most theta columns takes them along, which lowers its neighbours' counts.
// The sum does not depend on the order: it is the rows deleted less the columns deleted.
void delete_independent(const Bundles& bundles, Deletion& deletion, const OnRuleTwo& observe) {
  std::vector<int> surplus(bundles.size());  // columns - theta
  for (Index b = 0; b < bundles.size(); ++b) surplus[b] = bundles.full_weight(b) - bundles.theta(b);
  // The pieces at a joint have further columns there, which never go.
  for (const Joint& joint : bundles.joints())
    surplus[joint.left] = surplus[joint.left + 1] = INT_MAX;
  delete_in_passes(bundles, surplus, [&](Index b, Index /*pass*/) {
    if (deletion.fate[b] != Fate::core) return 0;
    deletion.fate[b] = Fate::independent;
    if (observe) observe(b, surplus[b] + bundles.theta(b));
    const int layers = bundles[b].layers;
    deletion.settled_h0 -= std::int64_t{layers} * surplus[b];
    return layers;
  });
}

}  // namespace

Deletion delete_bundles(const Bundles& bundles, const OnRuleTwo& observe) {
  Deletion deletion{std::vector<Fate>(bundles.size(), Fate::core),
                    std::vector<Index>(bundles.size())};
  delete_generated(bundles, deletion);
  delete_independent(bundles, deletion, observe);
  return deletion;
}

}  // namespace tmesh::fast
