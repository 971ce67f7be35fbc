// Estimates the condition of a basis, and lowers it on request. The condition is the largest
// eigenvalue over the least, of the mass matrix of the functions scaled to norm 1. It is found in
// floating point, and is not proved. The functions stay exact, and stay a basis (see repair.cpp).
#include <tmesh/conditioning.hpp>

#include <cmath>

#include "bases/conditioning/dissection.hpp"
#include "bases/conditioning/repair.hpp"
#include "bases/exact/primes.hpp"
#include "support/floating_point.hpp"

namespace tmesh::bases {
namespace {

using Numbers = std::span<const std::size_t>;

Spectrum spectrum_of(const std::vector<Function>& functions, Numbers some, Legendre& legendre,
                     const Deadline& deadline) {
  MassMatrix mass;
  for (const std::size_t k : some) {
    deadline.check();
    UnitVector unit = legendre.unit(functions[k]);
    Sparse<Real> row = mass.products(unit);
    mass.append(std::move(unit), std::move(row));
  }
  return mass.spectrum(deadline);
}

// An estimate that nobody asked for must not cost much more than the basis. A large matrix is cut
// into diagonal blocks, whose eigenvalues lie between its least and its largest. The first is
// taken, and those with a function in pieces, since these are the likeliest to be nearly dependent.
Condition quick_condition(const std::vector<Function>& functions, Legendre& legendre,
                          const Deadline& deadline) {
  constexpr std::size_t most_functions = 10'000;
  constexpr std::size_t most_products = 300'000'000;
  const std::vector<std::size_t> order = dissection(functions);
  Spectrum all;
  for (auto first = order.begin(), end = first; first != order.end(); first = end) {
    for (std::size_t products = 0; end != order.end() && products < most_products &&
                                   Numbers(first, end).size() < most_functions;) {
      products += legendre.cells(functions[*end++]) * legendre.stride() * legendre.stride();
    }
    const auto is_bspline = [&](std::size_t k) { return is_plain(functions[k]); };
    if (first != order.begin() && std::all_of(first, end, is_bspline)) continue;
    const Spectrum block = spectrum_of(functions, {first, end}, legendre, deadline);
    all = {std::min(all.least, block.least), std::max(all.largest, block.largest),
           block.is_resolved && end - first == std::ssize(order)};
    if (!block.is_resolved) break;
  }
  return all.condition();
}

// Brings the eigenvalues between high / most and high. These bounds are centred on the spectrum of
// the B-splines if that fits between them, and else on 1. But `high` is at most a little above the
// largest eigenvalue of the basis.
void reach(double asked, Legendre& legendre, const Deadline& deadline, const Progress& progress,
           ConditionedBasis& result) {
  std::vector<Function>& functions = result.family.functions;
  std::vector<std::size_t> order = dissection(functions);
  const Spectrum whole = spectrum_of(functions, order, legendre, deadline);
  result.condition = whole.condition();
  if (result.condition.meets(asked)) return;

  const Real most = std::min<Real>(asked, 1e-3 / epsilon);
  const bool has_pieces =
      std::erase_if(order, [&](std::size_t k) { return !is_plain(functions[k]); }) > 0;
  Spectrum kept = has_pieces ? spectrum_of(functions, order, legendre, deadline) : whole;
  if (kept.largest > most * kept.least) kept = {};
  const Real high = std::min(1.25 * whole.largest, std::sqrt(most * kept.least * kept.largest));
  auto replacements = repair(legendre, functions, high / most, high, deadline, progress);
  if (!replacements) return;

  progress("estimating the new condition");
  const auto exchange = [&] {
    for (auto& [k, function] : *replacements) std::swap(functions[k], function);
  };
  exchange();
  const Condition condition =
      spectrum_of(functions, dissection(functions), legendre, deadline).condition();
  if (!condition.meets(asked)) return exchange();
  result.condition = condition;
  result.changed = replacements->size();
  std::stable_partition(functions.begin(), functions.end(), is_plain);
}

}  // namespace

ConditionedBasis conditioned_basis(const Mesh& mesh, const BasisOptions& options) {
  const DefaultFloatingPoint environment;
  const std::optional<double>& most = options.condition;
  if (most && !(*most >= 1)) throw InputError("a condition is at least 1");
  const Progress progress = options.progress ? options.progress : [](const std::string&) {};
  progress("looking for B-splines");
  ConditionedBasis result{basis_from(default_prime, mesh, options.deadline, progress), {}};
  const std::vector<Function>& functions = result.family.functions;
  if (functions.empty()) return result;

  progress("estimating the condition");
  Legendre legendre(mesh);
  if (most) {
    reach(*most, legendre, options.deadline, progress, result);
    result.reached = result.condition.meets(*most);
  } else {
    result.condition = quick_condition(functions, legendre, options.deadline);
  }
  std::vector<std::size_t> supports;
  for (const Function& function : functions) supports.push_back(legendre.cells(function));
  std::sort(supports.begin(), supports.end());
  result.largest_support = supports.back();
  result.median_support = supports[supports.size() / 2];
  return result;
}

}  // namespace tmesh::bases
