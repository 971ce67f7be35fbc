// Estimates the condition of a basis, and lowers it. The condition is the largest eigenvalue over
// the least, of the mass matrix of the functions scaled to norm 1. It is found in floating point,
// and is not proved. The functions stay exact, and stay a basis (see repair.cpp).
#include <tmesh/conditioning.hpp>

#include <cmath>

#include "bases/conditioning/dissection.hpp"
#include "bases/conditioning/repair.hpp"
#include "bases/exact/primes.hpp"
#include "support/floating_point.hpp"

namespace tmesh::bases {
namespace {

using Numbers = std::span<const std::size_t>;

class Conditioner {
 public:
  Conditioner(Legendre& legendre, std::vector<Function>& functions, const Deadline& deadline,
              const Progress& progress)
      : legendre_(legendre), functions_(functions), deadline_(deadline), progress_(progress) {}

  Condition condition() const { return spectrum_.condition(); }

  // Returns how many functions changed for the sake of `most`.
  std::size_t run(std::optional<double> most) {
    const std::vector<Numbers> all = blocks();
    if (all.size() == 1 || most) {
      spectrum_ = spectrum_of(arranged_.order);
    } else {
      estimate_by(all);
    }
    if (all.size() == 1) mend_pieces();
    return most ? lower(*most, std::numeric_limits<std::size_t>::max()) : 0;
  }

 private:
  // The functions in pieces should be about as good as the B-splines, which all stay. Nobody asked
  // for this, so it is given up where exact numbers would grow long.
  void mend_pieces() {
    constexpr double good_enough = 1e5;
    constexpr std::size_t budget = 10'000'000;
    if (condition().meets(good_enough)) return;
    const Condition of_bsplines = spectrum_of_bsplines().condition();
    const double most = std::max(good_enough, 10 * of_bsplines.estimate);
    if (!of_bsplines.is_lower_end) lower(most, budget);
  }

  Spectrum spectrum_of(Numbers some) const {
    MassMatrix mass(legendre_, arranged_.supports);
    for (const std::size_t k : some) {
      deadline_.check();
      UnitVector unit = legendre_.unit(functions_[k]);
      Sparse<Real> row = mass.products(unit);
      mass.append(k, std::move(unit), std::move(row));
    }
    return mass.spectrum(deadline_);
  }

  Spectrum spectrum_of_bsplines() {
    std::vector<std::size_t> some = arranged_.order;
    if (std::erase_if(some, [&](std::size_t k) { return !is_plain(functions_[k]); }) == 0)
      return spectrum_;
    if (!of_bsplines_) of_bsplines_ = spectrum_of(some);
    return *of_bsplines_;
  }

  // About what the row of function k costs, in a block with so many before it.
  std::size_t products_for(std::size_t k, std::size_t before) const {
    const std::size_t entries =
        std::min(before, arranged_.supports.meeting(arranged_.supports[k]).size());
    return entries * entries / 2 +
           functions_[k].pieces.size() * legendre_.stride() * legendre_.stride();
  }

  // An estimate that nobody asked for must not cost much more than the basis. So a large matrix is
  // cut into diagonal blocks.
  std::vector<Numbers> blocks() const {
    constexpr std::size_t most_functions = 10'000;
    constexpr std::size_t most_products = 300'000'000;
    std::vector<Numbers> all;
    for (Numbers rest = arranged_.order; !rest.empty(); rest = rest.subspan(all.back().size())) {
      std::size_t size = 0;
      for (std::size_t products = 0;
           size < std::min(rest.size(), most_functions) && products < most_products; ++size) {
        deadline_.check();
        products += products_for(rest[size], size);
      }
      all.push_back(rest.first(size));
    }
    return all;
  }

  // Their eigenvalues lie between the least and the largest of the whole. The first is taken, and
  // those with a function in pieces, since these are the likeliest to be nearly dependent.
  void estimate_by(const std::vector<Numbers>& blocks) {
    const auto is_bspline = [&](std::size_t k) { return is_plain(functions_[k]); };
    for (const Numbers& some : blocks) {
      if (&some != blocks.data() && std::ranges::all_of(some, is_bspline)) continue;
      const Spectrum block = spectrum_of(some);
      spectrum_ = {std::min(spectrum_.least, block.least),
                   std::max(spectrum_.largest, block.largest), false};
      if (!block.is_resolved) break;
    }
  }

  // Brings the eigenvalues between high / most and high. These bounds are centred on the spectrum
  // of the B-splines if that fits between them, and else on 1. But `high` is at most a little above
  // the largest eigenvalue of the basis.
  std::size_t lower(double asked, std::size_t budget) {
    if (condition().meets(asked)) return 0;
    const Real most = std::min<Real>(asked, 1e-3 / epsilon);
    Spectrum kept = spectrum_of_bsplines();
    if (kept.largest > most * kept.least) kept = {};
    const Real high =
        std::min(1.25 * spectrum_.largest, std::sqrt(most * kept.least * kept.largest));
    std::optional<Repair> found =
        repair(legendre_, functions_, arranged_, {high / most, high, budget}, deadline_, progress_);
    if (!found || !found->spectrum.condition().meets(asked)) return 0;
    for (auto& [k, function] : found->replacements) functions_[k] = std::move(function);
    arranged_ = Arrangement(functions_);
    spectrum_ = found->spectrum;
    return found->replacements.size();
  }

  Legendre& legendre_;
  std::vector<Function>& functions_;
  const Deadline& deadline_;
  const Progress& progress_;
  Arrangement arranged_{functions_};
  Spectrum spectrum_;
  std::optional<Spectrum> of_bsplines_;
};

}  // namespace

ConditionedBasis conditioned_basis(const Mesh& mesh, const BasisOptions& options) {
  const DefaultFloatingPoint environment;
  const std::optional<double>& most = options.condition;
  if (most && !(*most >= 1)) throw InputError("a condition is at least 1");
  const Progress progress = options.progress ? options.progress : [](const std::string&) {};
  progress("looking for B-splines");
  ConditionedBasis result{basis_from(default_prime, mesh, options.deadline, progress), {}};
  std::vector<Function>& functions = result.family.functions;
  if (functions.empty()) return result;

  progress("estimating the condition");
  Legendre legendre(mesh);
  Conditioner conditioner(legendre, functions, options.deadline, progress);
  result.changed = conditioner.run(most);
  result.condition = conditioner.condition();
  result.reached = !most || result.condition.meets(*most);
  std::stable_partition(functions.begin(), functions.end(), is_plain);

  std::vector<std::size_t> supports;
  for (const Function& function : functions) supports.push_back(legendre.cells(function));
  std::sort(supports.begin(), supports.end());
  result.largest_support = supports.back();
  result.median_support = supports[supports.size() / 2];
  return result;
}

}  // namespace tmesh::bases
