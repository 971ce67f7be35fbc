// Let M be the mass matrix of the functions admitted so far. Functions are admitted one by one, as
// long as M - low and high - M stay positive definite. One that fails is multiplied by a power of 2
// and loses integer multiples of those before it, until it passes; one that is orthogonal to them
// all always does. This change is exact, and triangular with no zero on the diagonal, so the result
// is a basis whatever floating point proposes.
#include "bases/conditioning/repair.hpp"

#include <cmath>
#include <numeric>
#include <set>

#include "bases/conditioning/ldlt.hpp"

namespace tmesh::bases {
namespace {

using Multiples = std::vector<std::pair<mpz_class, const IntegerForm*>>;

IntegerForm combination(const Multiples& multiples, const Deadline& deadline) {
  const std::size_t stride = multiples.front().second->stride();
  std::map<Index, std::vector<mpz_class>> sums;
  for (const auto& [factor, form] : multiples) {
    deadline.check();
    const mpz_class* c = form->coefficients.data();
    for (const Index tile : form->tiles) {
      for (mpz_class& sum : sums.try_emplace(tile, stride).first->second)
        mpz_addmul(sum.get_mpz_t(), factor.get_mpz_t(), (c++)->get_mpz_t());
    }
  }
  IntegerForm result;
  for (auto& [tile, sum] : sums) {
    if (std::ranges::all_of(sum, [](const mpz_class& c) { return c == 0; })) continue;
    result.tiles.push_back(tile);
    std::ranges::move(sum, std::back_inserter(result.coefficients));
  }
  return result;
}

std::size_t cost_of(const Multiples& multiples) {
  std::size_t words = 0;
  for (const auto& [factor, form] : multiples) {
    for (const mpz_class& c : form->coefficients)
      words += mpz_size(factor.get_mpz_t()) * mpz_size(c.get_mpz_t());
  }
  return words;
}

class Admission {
 public:
  Admission(Legendre& legendre, const std::vector<Function>& basis, const RectangleTree& supports,
            const Band& band, const Deadline& deadline)
      : legendre_(legendre),
        basis_(basis),
        deadline_(deadline),
        band_(band),
        above_(band.low),
        below_(band.high),
        mass_(legendre, supports) {}

  // While function k would put an eigenvalue past a bound, the function with most weight in the
  // offending combination is turned out, which may be k. The first `fixed` members stay.
  void admit_or_turn_out(std::size_t k, std::size_t fixed, std::vector<std::size_t>& turned_out) {
    UnitVector unit = legendre_.unit(basis_[k]);
    const Sparse<Real> row = mass_.products(unit);
    while (const Ldlt* factors = refusing(row)) {
      const std::vector<Real> x = factors->solve(row);
      const auto most = std::ranges::max_element(x.begin() + fixed, x.end(), {},
                                                 [](Real c) { return std::abs(c); });
      if (most == x.end() || !(std::abs(*most) > 1)) return turned_out.push_back(k);
      const auto j = static_cast<Index>(most - x.begin());
      above_.remove(j);
      below_.remove(j);
      mass_.strike_out(j);
      turned_out.push_back(members_[j].function);
    }
    admit({k}, std::move(unit), row);
  }

  // Function k loses its projection on the members within a window. The window starts as its
  // support, and grows until the function is admitted.
  bool admit_or_change(std::size_t k, Repair& result) {
    Candidate f = candidate(legendre_.integers(basis_[k]));
    std::set<Index> window(f.form.tiles.begin(), f.form.tiles.end());
    Real fineness = 0.1;
    for (bool is_first = true; const Ldlt* factors = refusing(f.row); is_first = false) {
      if (!is_first && !grow(window, factors->solve(f.row))) fineness /= 10;
      if (fineness < epsilon || spent_ > band_.budget) return false;
      subtract_projection(f, within(window), fineness);
    }
    if (f.is_changed) result.replacements[k] = legendre_.function(f.form);
    Member member{k, std::move(f.form), f.unit.length};
    admit(std::move(member), std::move(f.unit), f.row);
    return true;
  }

  std::size_t size() const { return members_.size(); }
  Spectrum spectrum() const {
    return {band_.low + above_.least(deadline_), mass_.largest(deadline_)};
  }

 private:
  struct Member {
    std::size_t function;
    IntegerForm form = {};  // of a B-spline only once it is needed
    Rational length = 0;    // of the form
  };

  struct Candidate {
    IntegerForm form;
    UnitVector unit;
    Sparse<Real> row;
    bool is_changed = false;
  };

  Candidate candidate(IntegerForm form) {
    UnitVector unit = legendre_.unit(form);
    Sparse<Real> row = mass_.products(unit);
    return {std::move(form), std::move(unit), std::move(row)};
  }

  const Ldlt* refusing(const Sparse<Real>& row) {
    deadline_.check();
    if (!(above_.offer(row) > 0)) return &above_;
    return below_.offer(row) < 0 ? nullptr : &below_;
  }

  // Both factors were offered the row last.
  void admit(Member member, UnitVector unit, const Sparse<Real>& row) {
    above_.accept();
    below_.accept();
    mass_.append(member.function, std::move(unit), row);
    members_.push_back(std::move(member));
  }

  std::vector<Index> tiles_of(Index j) const {
    const UnitVector& unit = mass_[j];
    return unit.tensor ? legendre_.tiles().meeting(unit.tensor->support) : unit.tiles;
  }

  // Adds a quarter to the window, from the supports that weigh most in the offending combination.
  bool grow(std::set<Index>& window, const std::vector<Real>& x) const {
    std::vector<std::pair<Real, Index>> order;
    for (Index j = 0; j < x.size(); ++j) {
      if (std::abs(x[j]) > 0) order.emplace_back(-std::abs(x[j]), j);
    }
    std::sort(order.begin(), order.end());
    const std::size_t before = window.size();
    for (const auto& [weight, j] : order) {
      const std::vector<Index> tiles = tiles_of(j);
      window.insert(tiles.begin(), tiles.end());
      if (4 * window.size() > 5 * before) break;
    }
    return window.size() > before;
  }

  std::vector<Index> within(const std::set<Index>& window) const {
    const auto is_inside = [&](Index tile) { return window.contains(tile); };
    Cell box = legendre_.tiles()[*window.begin()];
    for (const Index tile : window) box = hull(box, legendre_.tiles()[tile]);
    std::vector<Index> found;
    for (Index j = 0; j < members_.size(); ++j) {
      const std::optional<Tensor>& tensor = mass_[j].tensor;
      if (mass_.is_out(j) || (tensor && !overlap(box, tensor->support))) continue;
      if (std::ranges::all_of(tiles_of(j), is_inside)) found.push_back(j);
    }
    return found;
  }

  // The members are well conditioned and each remainder is exact, so that steps in floating point
  // add up to any precision. They end once the remainder's norm stands out from the noise.
  void subtract_projection(Candidate& f, const std::vector<Index>& some, Real fineness) {
    std::vector<std::optional<Index>> places(members_.size());
    for (Index k = 0; k < some.size(); ++k) places[some[k]] = k;
    const auto part_of = [&](const Sparse<Real>& row) {
      Sparse<Real> part;
      for (const auto& [j, value] : row) {
        if (const auto place = places[j]) part.push_back({*place, value});
      }
      return part;
    };
    Ldlt factors(0);
    for (const Index j : some) {
      deadline_.check();
      factors.offer(part_of(mass_.row(j)));
      factors.accept();
    }
    for (bool is_rough = true; is_rough;) {
      const Sparse<Real> row = part_of(f.row);
      const std::vector<Real> x = factors.solve(row);
      const Real noise = 10 * epsilon * std::inner_product(x.begin(), x.end(), x.begin(), 1.L);
      const Real square = factors.offer(row);
      const Multiples multiples =
          rounded(f, some, x, fineness * std::sqrt(std::max(square, noise)));
      if (multiples.size() == 1) return;
      const Rational before = f.unit.length * multiples.back().first;
      spent_ += cost_of(multiples);
      if (spent_ > band_.budget) return;
      f = candidate(combination(multiples, deadline_));
      f.is_changed = true;
      is_rough = square < noise && 2 * f.unit.length < before;
    }
  }

  // Multipliers are rounded to the grid, or finer: f, which comes last, is scaled up just until
  // each member is shorter than `grid` times it. That keeps the numbers short.
  Multiples rounded(const Candidate& f, const std::vector<Index>& some, const std::vector<Real>& x,
                    Real grid) {
    std::vector<std::pair<Real, const Member*>> used;
    long scale = 0;
    for (std::size_t k = 0; k < x.size(); ++k) {
      if (!std::isfinite(x[k]) || std::abs(x[k]) < grid) continue;
      Member& member = members_[some[k]];
      if (member.length == 0) {
        deadline_.check();
        member.form = legendre_.integers(basis_[member.function]);
        member.length = legendre_.unit(member.form).length;
      }
      used.emplace_back(x[k], &member);
      scale = std::max(scale, exponent_above(member.length / f.unit.length) - std::ilogb(grid));
    }
    Multiples multiples;
    for (const auto& [weight, member] : used) {
      const Rational factor = to_rational(-weight, scale) * f.unit.length / member->length;
      multiples.emplace_back(mpz_class(factor), &member->form);
    }
    multiples.emplace_back(mpz_class(1) << scale, &f.form);
    return multiples;
  }

  Legendre& legendre_;
  const std::vector<Function>& basis_;
  const Deadline& deadline_;
  Band band_;
  std::size_t spent_ = 0;
  Ldlt above_, below_;
  MassMatrix mass_;
  std::vector<Member> members_;
};

}  // namespace

// The B-splines come first, so that none gives way to a function in pieces. Of those that were
// turned out the small come first, so that they do not take on the supports of the large.
std::optional<Repair> repair(Legendre& legendre, const std::vector<Function>& basis,
                             const Arrangement& arranged, const Band& band,
                             const Deadline& deadline, const Progress& progress) {
  progress("choosing the functions that stay");
  Admission admission(legendre, basis, arranged.supports, band, deadline);
  std::vector<std::size_t> out;
  for (const bool plain : {true, false}) {
    const std::size_t fixed = admission.size();
    for (const std::size_t k : arranged.order) {
      if (is_plain(basis[k]) == plain) admission.admit_or_turn_out(k, fixed, out);
    }
  }
  std::vector<std::pair<std::size_t, std::size_t>> by_size;
  for (const std::size_t k : out) by_size.emplace_back(legendre.cells(basis[k]), k);
  std::sort(by_size.begin(), by_size.end());
  Repair result;
  for (std::size_t done = 0; done < out.size(); ++done) {
    progress("changing function " + std::to_string(done + 1) + " of " + std::to_string(out.size()));
    if (!admission.admit_or_change(by_size[done].second, result)) return std::nullopt;
  }
  progress("estimating the new condition");
  result.spectrum = admission.spectrum();
  return result;
}

}  // namespace tmesh::bases
