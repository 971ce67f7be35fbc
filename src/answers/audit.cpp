// The audit as the command gives it. The verdict comes from src/bases, for the numbers as they are
// printed or under the tolerance that was asked for. Printed numbers that look rounded are audited
// once more under a tolerance that fits their digits; that only ever adds a warning.
#include <tmesh/review.hpp>

#include <algorithm>

#include "mesh/rounding.hpp"

namespace tmesh::answers {
namespace {

using bases::Family;
using bases::Verdict;

// A few thousand rounded numbers show how they were printed.
int digits_of_coefficients(const Family& family) {
  int most = 0;
  int left = 2000;
  const auto meet = [&](const Rational& c) {
    const int digits = left > 0 ? rounded_digits(c) : 0;
    most = std::max(most, digits);
    left -= digits > 0 ? 1 : 0;
  };
  for (auto f = family.functions.begin(); f != family.functions.end() && left > 0; ++f) {
    for (const bases::Term& term : f->terms) meet(term.coefficient);
    for (const bases::Piece& piece : f->pieces) std::ranges::for_each(piece.bezier, meet);
  }
  return most;
}

// No tolerance makes dependent splines anything else. Independent B-splines that fit their mesh are
// dependent nearby only at a special position, which is not worth a second audit of a large family.
bool is_settled(const std::optional<Mesh>& mesh, const Family& family, const bases::Audit& exact,
                const Rational& tolerance) {
  constexpr std::size_t large = 2000;
  if (!exact.outside.empty()) return false;
  if (exact.verdict == Verdict::dependent) return true;
  return mesh && family.functions.size() > large &&
         std::ranges::all_of(family.functions, bases::is_plain) &&
         with_merged_lines(mesh, tolerance)->coordinates() == mesh->coordinates();
}

bool differ(const Findings& a, const Findings& b) {
  const auto answers = [](const bases::Properties& p) {
    return std::tuple(p.partition_of_unity, p.nonnegative, p.locally_independent);
  };
  return a.audit.verdict != b.audit.verdict || a.audit.outside.size() != b.audit.outside.size() ||
         (a.properties && answers(*a.properties) != answers(b.properties.value()));
}

}  // namespace

std::optional<bool> Findings::meets(const Requirements& wanted) const {
  using Answer = std::optional<bool>;
  std::vector<Answer> answers{audit.outside.empty()};
  if (audit.bounds && !audit.bounds->undecided.empty()) answers.emplace_back();
  if (wanted.basis || wanted.independent) {
    const auto what = wanted.basis ? bases::Requirement::basis : bases::Requirement::independent;
    answers.push_back(audit.verdict == Verdict::unknown ? Answer() : audit.meets(what));
  }
  if (wanted.basis && audit.dimension != audit.functions) answers.emplace_back(false);
  if (wanted.unity) answers.push_back(properties ? properties->partition_of_unity : Answer());
  if (wanted.nonnegative) answers.push_back(properties ? properties->nonnegative : Answer());
  if (wanted.local) answers.push_back(properties ? properties->locally_independent : Answer());
  if (std::ranges::count(answers, Answer(false)) > 0) return false;
  return std::ranges::count(answers, Answer()) > 0 ? Answer() : true;
}

Findings audit_with_properties(const std::optional<Mesh>& mesh, const Family& family,
                               const ReviewOptions& options) {
  const auto& [tolerance, properties, to_true, deadline] = options;
  Findings found{tolerance ? bases::audit_within(mesh, family, *tolerance, deadline)
                 : mesh    ? bases::audit(*mesh, family, deadline)
                           : bases::audit(family, deadline)};
  if (properties)
    found.properties =
        bases::properties_of(mesh, bases::true_form(family, to_true), tolerance, deadline);
  return found;
}

// Errors grow in a computation, so the first leaves room. The second leaves a larger margin.
std::vector<Rational> fitting_tolerances(const std::optional<Mesh>& mesh, const Family& family,
                                         const ReviewOptions& options) {
  const bool is_scaled = options.properties && options.to_true;
  std::vector<int> kinds{
      std::max(rounded_digits(family.values), mesh ? rounded_digits(mesh->coordinates()) : 0),
      is_scaled ? digits_of_coefficients(options.to_true(family)) : digits_of_coefficients(family)};
  std::erase(kinds, 0);
  if (kinds.empty()) return {};
  const int digits = std::ranges::min(kinds);
  return {tolerance_for(digits) * (digits >= 14 ? 100 : 10), tolerance_for(digits)};
}

void try_fitting_tolerances(const std::optional<Mesh>& mesh, const Family& family,
                            const ReviewOptions& options,
                            const std::function<bool(const Rational&)>& settles) {
  for (const Rational& tolerance : fitting_tolerances(mesh, family, options)) {
    try {
      if (settles(tolerance)) return;
    } catch (const InputError&) {
      continue;  // cells that thin were not printed with so few digits
    }
  }
}

Review audit_and_try_rounding(const std::optional<Mesh>& mesh, const Family& family,
                              const ReviewOptions& options) {
  Review result{audit_with_properties(mesh, family, options)};
  if (options.tolerance) return result;
  ReviewOptions tolerant = options;
  try_fitting_tolerances(mesh, family, options, [&](const Rational& tolerance) {
    if (!options.properties && is_settled(mesh, family, result.audit, tolerance)) return true;
    tolerant.tolerance = tolerance;
    result.tolerant = audit_with_properties(mesh, family, tolerant);
    return result.tolerant->audit.verdict != Verdict::unknown;
  });
  if (result.tolerant && !differ(result, *result.tolerant)) result.tolerant.reset();
  return result;
}

}  // namespace tmesh::answers
