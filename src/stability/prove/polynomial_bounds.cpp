// Proves in exact arithmetic that a polynomial has no zero on a box. With each variable scaled to
// [-1, 1], no monomial exceeds 1 in size, so it is enough that the constant term outweighs all
// others. A polynomial is also a convex combination of its Bernstein coefficients, so it is enough
// that those have one strict sign.
#include "stability/prove/polynomial_bounds.hpp"

#include "stability/budget.hpp"

namespace tmesh::stability {
namespace {

// The sum of the absolute values of the coefficients.
Integer norm(const Polynomial& p) {
  Integer largest;
  Integer sum;
  fmpz_mpoly_heights(largest.get(), sum.get(), p.get(), p.ring().get());
  return sum;
}

// About the centre, with each variable from -1 to 1, the constant term outweighs all others.
bool by_taylor(Polynomial p, const std::vector<Ends>& box) {
  const Ring ring = p.ring();
  for (std::size_t v = 0; v < box.size(); ++v) {
    if (p.size() > Budget::terms_in_bound) return false;
    const Polynomial low = ring.constant(box[v].low);
    const Polynomial high = ring.constant(box[v].high);
    p = p.substituted(v, low + high + (high - low) * ring.variable(v), ring.constant(2));
  }
  return 2 * abs(p(std::vector<Integer>(ring.size())).to_mpz()) > norm(p).to_mpz();
}

// The Bernstein coefficients have one sign. That is exact where each variable has degree 1.
bool by_bernstein(Polynomial p, const std::vector<Ends>& box) {
  const Ring ring = p.ring();
  std::size_t terms = 1;
  for (std::size_t v = 0; v < box.size(); ++v) {
    if ((terms *= p.degree(v) + 1) > Budget::terms_in_bound) return false;
  }
  for (std::size_t v = 0; v < box.size(); ++v) {
    p = p.substituted(v, ring.constant(box[v].low) + ring.constant(box[v].high) * ring.variable(v),
                      ring.constant(1) + ring.variable(v));
  }
  return p.size() == terms && p.coefficient_sign() != 0;
}

}  // namespace

bool has_no_zero(const Polynomial& p, const std::vector<Ends>& box) {
  return !is_zero(p) && (by_taylor(p, box) || by_bernstein(p, box));
}

}  // namespace tmesh::stability
