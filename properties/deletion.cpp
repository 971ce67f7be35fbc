// The paper's section 3: the quotient over MISs, deletion, the weighted CNDC and the bounds.
#include <tmesh/fast.hpp>

#include <algorithm>
#include <numeric>

#include "fast/weights.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"
#include "properties/literal_weights.hpp"
#include "reference/mis_quotient.hpp"

namespace tmesh::properties {
namespace {

using Subset = LiteralWeights::Subset;

// A mesh within the paper's assumptions, as the fast engine and as the definitions see it.
struct Setting {
  explicit Setting(const Mesh& mesh)
      : mis(fast::Bundles::of_mis(mesh)),
        deletion(fast::delete_bundles(mis)),
        quotient(mesh),
        weights(mesh, quotient.all()) {
    for (Index b = 0; b < mis.size(); ++b) {
      if (deletion.in_cndc(b)) cndc.insert(mis.span(b));
    }
  }

  fast::Bundles mis;
  fast::Deletion deletion;
  reference::MisQuotient quotient;
  LiteralWeights weights;
  Subset cndc;
};

template <void (*Claim)(Case&, const Setting&)>
bool in_paper_setting(Case& c) {
  if (!has_constant_orders(c.mesh.topology()) || !c.fits_reference()) return false;
  Claim(c, Setting(c.mesh));
  return true;
}

fast::Order random_order(const fast::Bundles& bundles, Random& random) {
  fast::Order order(bundles.size());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return order;
}

void mis_quotient(Case& c, const Setting& s) {
  require_equal(s.quotient.correction(s.quotient.all()), c.homology().h0(), "H(MIS; T) = H0(I)");
}

void single_deletion(Case& c, const Setting& s) {
  const fast::Order order = c.random.percent(50)
                                ? random_order(s.mis, c.random)
                                : fast::reversed_history(s.deletion, fast::CndcPlace::last);
  const std::vector<int> omega = fast::relative_weights(s.mis, order);
  Subset earlier;
  Subset A = s.quotient.all();
  std::vector<std::pair<Subset, Span>> deletions;
  for (const Index b : order) {
    const Span rho = s.mis.span(b);
    require_equal(omega[b], s.weights.absolute(rho, earlier), "the relative weight is as defined");
    if (omega[b] >= s.weights.theta(rho)) deletions.emplace_back(A, rho);
    A.erase(rho);
    earlier.insert(rho);
  }
  if (deletions.empty()) return;
  auto [before, rho] = c.random.pick(deletions);
  const std::int64_t correction = s.quotient.correction(before);
  before.erase(rho);
  require_equal(s.quotient.correction(before), correction, "a deletion keeps H(A; T)");
}

// The intersection lies inside the projection, so equal dimensions make them equal.
void cndc_relations(Case& c, const Setting& s) {
  const std::int64_t within = std::ssize(s.quotient.relations_within(s.cndc));
  require_equal(s.quotient.summands(s.cndc) - within, c.homology().h0(), "H(CNDC; T) = H0(I)");
  require_equal(within,
                static_cast<std::int64_t>(reference::rank(s.quotient.projected_relations(s.cndc))),
                "M(CNDC) meets R(T) in the projection of R(T)");
}

void monotone_weights(Case& c, const Setting& s) {
  std::vector<bool> remaining(s.mis.size(), true);
  Subset A = s.quotient.all();
  std::vector<int> before(s.mis.size());
  for (const Index removed : random_order(s.mis, c.random)) {
    for (Index b = 0; b < s.mis.size(); ++b) {
      if (!remaining[b]) continue;
      const int weight = fast::absolute_weight(s.mis, b, remaining);
      require_equal(weight, s.weights.absolute(s.mis.span(b), A), "Omega is as defined");
      require_at_most(std::exchange(before[b], weight), weight, "a deletion lowers no weight");
    }
    remaining[removed] = false;
    A.erase(s.mis.span(removed));
  }
}

void algorithm_passes(Case& /*c*/, const Setting& s) {
  std::map<Span, Index> pass;
  Subset A = s.quotient.all();
  require_equal(s.mis.size(), std::ssize(A), "both engines find the same number of MISs");
  for (Index number = 1; !s.weights.diagonalizable(A).empty(); ++number) {
    for (const Span& rho : s.weights.diagonalizable(A)) {
      pass[rho] = number;
      A.erase(rho);
    }
  }
  for (Index b = 0; b < s.mis.size(); ++b) {
    require_equal(s.deletion.pass[b], pass[s.mis.span(b)], "an MIS goes in Algorithm 1's pass");
  }
}

void any_deletion_order(Case& c, const Setting& s) {
  Subset A = s.quotient.all();
  while (!s.weights.diagonalizable(A).empty()) A.erase(c.random.pick(s.weights.diagonalizable(A)));
  require(A == s.cndc, "deleting one at a time, at random, leaves the weighted CNDC");
}

void stopping_condition(Case& /*c*/, const Setting& s) {
  for (const Span& rho : s.cndc) {
    require_at_most(s.weights.absolute(rho, s.cndc), s.weights.theta(rho) - 1,
                    "Omega < theta on the CNDC");
  }
}

void strands_follow_mis(Case& c, const Setting& s) {
  std::map<Span, int> layers;
  const fast::Reduction& reduction = c.reduction();
  for (Index b = 0; b < reduction.strands.size(); ++b) {
    const Span span = reduction.strands.span(b);
    layers[span] += reduction.strands[b].layers;
    require(reduction.deletion.in_cndc(b) == s.cndc.contains(span),
            "a strand shares its MIS's fate");
  }
  for (const Span& rho : s.quotient.all()) {
    require_equal(std::int64_t{layers[rho]} * s.weights.theta(rho), s.quotient.summands({rho}),
                  "the strands of an MIS have dim B_rho rows");
  }
}

bool top_smoothness(Case& c) {
  const Smoothness top = Smoothness::highest(c.mesh.degree());
  const auto is_top = [&](const OrderRun& run) {
    return run.order == top.across(run.span.direction);
  };
  if (!c.fits_reference() || !std::ranges::all_of(order_runs(c.mesh.topology()), is_top)) {
    return false;
  }
  const Setting s(c.mesh);
  Subset A = s.quotient.all();
  const auto has_enough = [&](const Span& rho) {
    return std::ssize(s.weights.mono(rho, A)) > c.mesh.degree().along(rho.direction);
  };
  while (std::ranges::any_of(A, has_enough)) A.erase(std::ranges::find_if(A, has_enough));
  require(A == s.cndc, "counting mono-vertices gives the weighted CNDC");
  return true;
}

bool bounds(Case& c) {
  using fast::CndcPlace;
  const fast::Bundles bundles = fast::Bundles::of_mis_or_strands(c.mesh);
  const fast::Deletion deletion = fast::delete_bundles(bundles);
  const std::int64_t paper = fast::cndc_bound(bundles, deletion, CndcPlace::last);
  const std::int64_t sharp = fast::cndc_bound(bundles, deletion, CndcPlace::first);
  require_at_most(0, c.h0(), "0 <= H0");
  require_at_most(c.h0(), sharp, "H0 <= the sharp bound");
  require_at_most(sharp, paper, "the sharp bound <= the paper's");
  require_equal(paper,
                fast::mourrain_bound(bundles, fast::reversed_history(deletion, CndcPlace::last)),
                "the paper's bound is Mourrain's in the same order");
  require_equal(sharp,
                fast::mourrain_bound(bundles, fast::reversed_history(deletion, CndcPlace::first)),
                "the sharp bound is Mourrain's with the CNDC first");
  require_at_most(c.h0(), fast::mourrain_bound(bundles, random_order(bundles, c.random)),
                  "H0 <= Mourrain's bound in any order");
  return true;
}

// The fast engine takes this for granted, so the other realization goes to the reference.
bool empty_core(Case& c) {
  const fast::Reduction& reduction = c.reduction();
  if (!reduction.parts.empty() || !c.mesh.is_disc() || !c.fits_reference()) return false;
  if (std::ranges::count(reduction.deletion.pass, 0) == 0) {
    require_equal(c.homology().h0(), 0, "an empty CNDC gives H0 = 0");
  }
  require_equal(reference::dimension(c.random.pick(realizations(c.mesh, c.random))),
                c.homology().dimension(), "another realization has the same dimension");
  return true;
}

}  // namespace

Properties deletion_properties() {
  return {
      {{"mis-quotient", "the quotient over the MISs is H0(I)"}, in_paper_setting<mis_quotient>},
      {{"single-deletion",
        "deleting an MIS of relative weight >= theta keeps the correction space"},
       in_paper_setting<single_deletion>},
      {{"cndc-relations", "M(CNDC) meets R(T) in its projection, with quotient H0(I)"},
       in_paper_setting<cndc_relations>},
      {{"monotone-weights", "absolute weights never fall as MISs are deleted"},
       in_paper_setting<monotone_weights>},
      {{"algorithm-passes", "the linear-time deletion has the passes of Algorithm 1"},
       in_paper_setting<algorithm_passes>},
      {{"any-deletion-order", "every order of deletion leaves the same CNDC"},
       in_paper_setting<any_deletion_order>},
      {{"stopping-condition", "no MIS of the CNDC reaches its threshold"},
       in_paper_setting<stopping_condition>},
      {{"strands-follow-mis", "with constant orders an MIS is beta parallel strands"},
       in_paper_setting<strands_follow_mis>},
      {{"top-smoothness", "at the highest order the weight counts mono-vertices"}, top_smoothness},
      {{"bounds", "0 <= H0 <= sharp bound <= the paper's bound = Mourrain's in that order"},
       bounds},
      {{"empty-core", "an empty CNDC or core gives one dimension on every realization"},
       empty_core}};
}

}  // namespace tmesh::properties
