#include "stability/prove/bounds.hpp"

#include "stability/budget.hpp"

namespace tmesh::stability {
namespace {

// (denominator)^n p, with numerator / denominator in place of a variable of degree n.
Polynomial substituted(const Polynomial& p, std::size_t variable, const Polynomial& numerator,
                       const Polynomial& denominator) {
  Polynomial sum(p.ring());
  Polynomial power = p.ring().constant(1);
  for (long k = p.degree(variable); k >= 0; --k, power *= denominator) {
    sum = sum * numerator + p.coefficient(variable, k) * power;
  }
  return sum;
}

Integer at_origin(const Polynomial& p) { return p(std::vector<Integer>(p.ring().size())); }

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
    p = substituted(p, v, low + high + (high - low) * ring.variable(v), ring.constant(2));
  }
  return 2 * abs(at_origin(p).to_mpz()) > norm(p).to_mpz();
}

// The Bernstein coefficients have one sign. That is exact where each variable has degree 1.
bool by_bernstein(Polynomial p, const std::vector<Ends>& box) {
  const Ring ring = p.ring();
  std::size_t terms = 1;
  for (std::size_t v = 0; v < box.size(); ++v) {
    if ((terms *= p.degree(v) + 1) > Budget::terms_in_bound) return false;
  }
  for (std::size_t v = 0; v < box.size(); ++v) {
    p = substituted(p, v, ring.constant(box[v].low) + ring.constant(box[v].high) * ring.variable(v),
                    ring.constant(1) + ring.variable(v));
  }
  return p.size() == terms && p.coefficient_sign() != 0;
}

}  // namespace

bool has_no_zero(const Polynomial& p, const std::vector<Ends>& box) {
  return !is_zero(p) && (by_taylor(p, box) || by_bernstein(p, box));
}

}  // namespace tmesh::stability
