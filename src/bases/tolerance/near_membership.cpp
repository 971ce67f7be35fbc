// A function is within the tolerance of the space if a combination of exact splines leaves no more
// than that. Least squares proposes the combination, and the remainder is bounded in balls. It is
// outside if its jumps keep every spline farther away than the tolerance. Where neither can be
// shown, it is undecided.
#include "bases/tolerance/near_membership.hpp"

#include <tmesh/conditioning.hpp>

#include <stdexcept>

#include "bases/exact/minimal_bsplines.hpp"
#include "bases/tolerance/distance_bound.hpp"
#include "mesh/functions.hpp"
#include "support/prose.hpp"

namespace tmesh::bases {
namespace {

// The splines to fit with. All minimal B-splines are taken, since an independent subset is worse
// conditioned. `spanning` adds the rest of a well-conditioned basis, which needs no large weights.
Family splines_of(const Mesh& mesh, bool spanning, const Deadline& deadline) {
  Family family = spanning ? conditioned_basis(mesh, {1e8, deadline}).family
                           : Family{mesh.degree(), mesh.coordinates(), {}};
  std::erase_if(family.functions, is_plain);
  for (Term& term : minimal_bsplines(mesh, deadline).inside)
    family.functions.push_back({{std::move(term)}, {}});
  return family;
}

void add_multiple(const Function& function, const Rational& factor, Function& sum) {
  for (const Term& term : function.terms) sum.terms.emplace_back(term).coefficient *= factor;
  for (const Piece& piece : function.pieces) {
    for (Rational& c : sum.pieces.emplace_back(piece).bezier) c *= factor;
  }
}

}  // namespace

const NearMembership::Splines& NearMembership::splines(bool spanning) {
  std::optional<Splines>& made = spanning ? spanning_ : bsplines_;
  if (made) return *made;
  Family family = splines_of(mesh_, spanning, deadline_);
  const Coordinates& x = overlay_.family.values;
  for (const Direction d : directions)
    family.values[d].insert(family.values[d].end(), x[d].begin(), x[d].end());
  made = Splines{{mesh_, std::move(family)}};
  const Membership membership(mesh_, made->overlay);
  Extraction extraction(made->overlay, tiling_);
  made->balls.reserve(made->overlay.family.functions.size());
  std::vector<const Ball*> all;
  for (const Function& function : made->overlay.family.functions) {
    deadline_.check();
    if (is_plain(function) && membership.worst_jump(function))
      throw std::logic_error("a minimal B-spline is no spline");
    all.push_back(&made->balls.emplace_back(extraction.ball(function)));
  }
  made->fitter = LeastSquares(std::move(all));
  return *made;
}

std::optional<NearMembership::Finding> NearMembership::accepted(const Fit& fit, const Splines& by,
                                                                const Ball& ball,
                                                                bool with_spline) const {
  if (!(fit.residual < 1)) return std::nullopt;
  const Real relative = fit.residual / (1 - ball.radius);
  Finding finding{to_digits(to_rational(relative), 2, Towards::up), {}, {}};
  if (*finding.distance > tolerance_) return std::nullopt;
  // Rounding a weight to so many digits errs by less than the bound on the residual allows for.
  constexpr int digits = std::numeric_limits<Real>::digits10 + 2;
  for (std::size_t k = 0; with_spline && k < fit.members.size(); ++k) {
    const Rational c = to_rational(fit.weights[k]) * ball.unit / by.balls[fit.members[k]].unit;
    if (c == 0) continue;
    add_multiple(by.overlay.family.functions[fit.members[k]],
                 to_digits(c, digits, Towards::nearest), finding.spline);
  }
  return finding;
}

// B-splines near the support fit almost every function, so they are tried before the slower tests.
NearMembership::Finding NearMembership::find(const Function& function, const Ball& ball,
                                             bool with_spline) {
  const auto itself = [&] { return Finding{0, {}, with_spline ? function : Function()}; };
  if (ball.tiles.empty() || membership_.fits(function)) return itself();
  const Splines& near = splines(false);
  Cell window = ball.support;
  for (int tries = 0; tries < 3 && (tries == 0 || near.fitter.widen(window)); ++tries) {
    if (auto found = accepted(near.fitter.fit(ball, window), near, ball, with_spline))
      return *found;
  }

  std::optional<Jump> jump = membership_.worst_jump(function);
  if (!jump) return itself();
  const ExactForm form = extraction_.exact(function);
  const Rational size = size_of(form.coefficients);
  const Rational least = distance_bound(form, tolerance_ * size, mesh_, overlay_, tiling_) / size;
  if (least > tolerance_) return {{}, std::move(jump), {}};

  // Once a fit leaves about what the jumps account for, no wider one will leave much less.
  const Splines& all = splines(true);
  window = ball.support;
  for (Fit fit; fit.residual > 1000 * std::max(to_real(least), epsilon);) {
    deadline_.check();
    fit = all.fitter.fit(ball, window);
    if (auto found = accepted(fit, all, ball, with_spline)) return *found;
    if (!all.fitter.widen(window)) break;
  }
  return {};
}

}  // namespace tmesh::bases
