#include "stability/algebra/bounds.hpp"

namespace tmesh::stability {
namespace {

constexpr std::size_t most_terms = 200'000;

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

// About the centre, with each variable from -1 to 1, the constant term outweighs all others.
bool by_taylor(Polynomial p, const std::vector<Ends>& box) {
  const Ring ring = p.ring();
  for (std::size_t v = 0; v < box.size(); ++v) {
    if (p.size() > most_terms) return false;
    const Polynomial low = ring.constant(box[v].low);
    const Polynomial high = ring.constant(box[v].high);
    p = substituted(p, v, low + high + (high - low) * ring.variable(v), ring.constant(2));
  }
  mpz_class total = 0;
  for (std::size_t k = 0; k < p.size(); ++k) total += abs(p.term(k).coefficient.to_mpz());
  return 2 * abs(p(std::vector<Integer>(ring.size())).to_mpz()) > total;
}

// The Bernstein coefficients have one sign. That is exact where each variable has degree 1.
bool by_bernstein(Polynomial p, const std::vector<Ends>& box) {
  const Ring ring = p.ring();
  std::size_t terms = 1;
  for (std::size_t v = 0; v < box.size(); ++v) {
    if ((terms *= p.degree(v) + 1) > most_terms) return false;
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
