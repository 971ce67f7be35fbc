// The audit as the command gives it. The verdict comes from src/bases, for the numbers as they are
// printed or under the tolerance that was asked for. Printed numbers that look rounded are audited
// once more under a tolerance that fits their digits; that only ever adds a warning.
#include <tmesh/review.hpp>

#include <algorithm>

#include "mesh/rounding.hpp"
#include "support/prose.hpp"

namespace tmesh::answers {
namespace {

using bases::Family;
using bases::Verdict;

// How some numbers were printed. A few thousand rounded ones show that.
struct Print {
  int digits = 0;
  bool is_single = true;
  int left = 2000;

  void meet(const Rational& x) {
    const int own = left > 0 ? rounded_digits(x) : 0;
    if (own == 0) return;
    digits = std::max(digits, own);
    is_single = is_single && tmesh::is_single(x);
    --left;
  }

  bool is_of_floats() const { return is_single && digits > single_digits; }
};

Print print_of(const Coordinates& values) {
  Print print;
  for (const Direction d : directions) {
    for (const Rational& x : values[d]) print.meet(x);
  }
  return print;
}

Print print_of_coefficients(const Family& family) {
  Print print;
  for (auto f = family.functions.begin(); f != family.functions.end() && print.left > 0; ++f) {
    for (const bases::Term& term : f->terms) print.meet(term.coefficient);
    for (const bases::Piece& piece : f->pieces) {
      for (const Rational& c : piece.bezier) print.meet(c);
    }
  }
  return print;
}

// A tolerance is relative to the side of the box, but a coordinate is rounded relative to its own
// size. This power of ten makes up for a box that is small beside its distance from 0.
Rational magnification(const Coordinates& values) {
  Rational factor = 1;
  for (const Direction d : directions) {
    if (values[d].size() < 2) continue;
    const auto [low, high] = std::ranges::minmax(values[d]);
    const Rational leading = to_digits(std::max<Rational>(abs(low), abs(high)), 1, Towards::down);
    while (low < high && 5 * factor * (high - low) < 2 * leading) factor *= 10;
  }
  return factor;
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

const char* verdict_name(bases::Verdict verdict) {
  constexpr const char* names[] = {"outside",     "dependent", "incomplete",
                                   "independent", "basis",     "unknown"};
  return names[static_cast<int>(verdict)];
}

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
  const Print mesh_print = mesh ? print_of(mesh->coordinates()) : Print();
  const Print knots = print_of(family.values);
  const Print factors =
      is_scaled ? print_of_coefficients(options.to_true(family)) : print_of_coefficients(family);
  const Rational scale = magnification(mesh ? mesh->coordinates() : family.values);

  std::vector<Rational> all;
  const auto add = [&](int of_lines, int of_factors) {
    const auto unit = [](int digits) { return digits == 0 ? Rational(0) : tolerance_for(digits); };
    const Rational tight = std::max<Rational>(scale * unit(of_lines), unit(of_factors));
    const bool are_doubles = std::max(unit(of_lines), unit(of_factors)) == tolerance_for(14);
    for (const Rational& tolerance : {Rational(tight * (are_doubles ? 100 : 10)), tight}) {
      if (sgn(tolerance) == 0 || tolerance >= 1) continue;
      if (std::ranges::count(all, tolerance) == 0) all.push_back(tolerance);
    }
  };
  // Deep halving gives knots that look like floats, so the printed digits get a try too.
  const int of_lines = std::max(mesh_print.digits, knots.digits);
  add(mesh_print.is_of_floats() || knots.is_of_floats() ? single_digits : of_lines,
      factors.is_of_floats() ? single_digits : factors.digits);
  add(of_lines, factors.digits);
  return all;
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
