// Upper bounds on H0 that need no coordinates. Put the bundles in a total order. The relative
// weight omega of a bundle counts its cofactors that lie on no earlier one (Definition 3.5). By
// Lemma 3.6 they span all but theta - omega rows of each of its strands, and Mourrain's bound is
// the sum of these shortfalls, where they are positive.
//
// If the order is that of Algorithm 1 in reverse, every deleted bundle has the term zero, so only
// the weighted CNDC counts (Theorem 3.23). That stays true with the CNDC first, where its weights
// can only be larger ("An improved bound" in docs/internals/mathematics.md).
#include "fast/weights.hpp"

#include <algorithm>
#include <numeric>

namespace tmesh::fast {
namespace {

std::int64_t term(const Bundles& bundles, Index b, int omega) {
  return std::int64_t{std::max(0, bundles.theta(b) - omega)} * bundles[b].layers;
}

}  // namespace

// The generation lemma needs the powers in an unbroken run from the top, so at each vertex the
// count stops at the first layer that remains. With constant orders that is all or nothing.
int absolute_weight(const Bundles& bundles, Index b, const std::vector<bool>& remaining) {
  const Bundle& bundle = bundles[b];
  int weight = 0;
  for (Index k = bundle.first; k <= bundle.last; ++k) {
    int run = bundles.mu(bundle.direction, k);
    bundles.for_each_across(bundle.direction, k, [&](Index other) {
      const int above = bundles.theta(b) - bundles[other].lowest - bundles[other].layers;
      if (remaining[other]) run = std::min(run, above);
    });
    weight += run;
  }
  return weight;
}

std::vector<int> relative_weights(const Bundles& bundles, const Order& order) {
  std::vector<int> omega(bundles.size());
  std::vector<bool> earlier(bundles.size());
  for (const Index b : order) {
    omega[b] = absolute_weight(bundles, b, earlier);
    earlier[b] = true;
  }
  return omega;
}

std::int64_t mourrain_bound(const Bundles& bundles, const Order& order) {
  const std::vector<int> omega = relative_weights(bundles, order);
  std::int64_t bound = 0;
  for (const Index b : order) bound += term(bundles, b, omega[b]);
  return bound;
}

Order reversed_history(const Deletion& deletion, CndcPlace place) {
  Order order(deletion.pass.size());
  std::iota(order.begin(), order.end(), 0);
  const auto age = [&](Index b) {
    return deletion.in_cndc(b) && place == CndcPlace::first ? deletion.passes + 1
                                                            : deletion.pass[b];
  };
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return age(a) > age(b); });
  return order;
}

std::int64_t cndc_bound(const Bundles& bundles, const Deletion& deletion, CndcPlace place) {
  const std::vector<int> omega = relative_weights(bundles, reversed_history(deletion, place));
  std::int64_t bound = 0;
  for (Index b = 0; b < bundles.size(); ++b) {
    if (deletion.in_cndc(b)) bound += term(bundles, b, omega[b]);
  }
  return bound;
}

}  // namespace tmesh::fast
