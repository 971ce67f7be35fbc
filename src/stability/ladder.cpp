// The ladder is the table of steps, cheapest first, that decide whether a core part has one rank on
// a domain. A search that finds two points of different exact ranks makes the part unstable, and
// only a prover can make it stable. Steps that fail within their budget are tried again in the next
// round. docs/internals/mathematics.md describes each step.
#include "stability/ladder.hpp"

#include <algorithm>
#include <stdexcept>

#include "stability/prove/provers.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// A part that is stable on the whole class is stable in any region of it.
std::optional<Proof> by_whole_class(Study& study) {
  Study& whole = study.whole();
  climb(whole, study.budget.round);
  return whole.verdict() == Verdict::stable ? std::optional(whole.proof()) : std::nullopt;
}

using enum Step::On;

const Step all_steps[] = {
    {"given", "the rank at the given coordinates", search_given},
    {"counting", "counting", by_counting},
    {"bounds", "bounds on the matrix", by_matrix_bounds, region, 0, rows::bounded},
    {"rounding", "the search at round coordinates", search_round_numbers},
    {"blocks", "the search in blocks", search_blocks, whole_class, rows::small},
    {"signs", "Z3, on the signs", by_signs, whole_class, rows::small},
    {"elimination", "symbolic elimination", by_elimination, whole_class, 0, rows::symbolic},
    {"factor-bounds", "bounds on the minors", by_factor_bounds, region, 0, rows::symbolic},
    {"descent", "the search for a sign change", search_by_descent, region, 0, rows::symbolic},
    {"elimination", "elimination in the region", by_elimination, region, 0, rows::medium},
    {"sign-change", "the search for a sign change", search_sign_changes, whole_class, 0,
     rows::symbolic},
    {"minor", "the search for a minor without zeros", by_steady_minor, whole_class, 0,
     rows::symbolic},
    {"slices", "the search on slices", search_slices, whole_class, 0, rows::symbolic},
    {"lines", "the search along lines", search_lines, whole_class, 0, rows::symbolic},
    {"resultants", "resultants", by_resultants, whole_class, 0, rows::symbolic},
    {"z3", "Z3", by_z3, both, 0, rows::symbolic},
    {"z3-model", "the search near a model of Z3", search_near_models, both, 0, rows::symbolic},
    {"whole-class", "the study of the whole class", by_whole_class, region}};

}  // namespace

bool Step::applies_to(const Study& study) const {
  const std::int64_t size = study.shape().rows();
  return (on == On::both || (on == On::region) == (study.box() != nullptr)) &&
         more_rows_than < size && size <= most_rows;
}

void Step::take(Study& study) const {
  std::optional<Proof> proof;
  if (const Prover* prove = std::get_if<Prover>(&work)) {
    proof = (*prove)(study);
  } else {
    std::get<Search>(work)(study);
  }
  if (proof && study.has_drop()) throw std::logic_error("a part is both stable and unstable");
  if (!proof && !study.has_drop()) return;
  study.verdict_ = proof ? Verdict::stable : Verdict::unstable;
  study.decided_by_ = name;
  if (proof) study.proof_ = std::move(*proof);
}

std::span<const Step> ladder() { return all_steps; }

std::span<const Step> ladder_up_to(std::string_view name) {
  const auto step = std::ranges::find(ladder(), name, &Step::name);
  if (step == ladder().end()) throw std::logic_error("the ladder has no step " + std::string(name));
  return {ladder().begin(), step + 1};
}

void climb(Study& study, int round, std::span<const Step> steps, const Observer& observe) {
  study.budget.round = round;
  for (const Step& step : steps) {
    if (study.verdict() != Verdict::unknown) return;
    if (!step.applies_to(study)) continue;
    if (observe) observe(step);
    step.take(study);
  }
}

}  // namespace tmesh::stability
