#include "stability/algebra/bounds.hpp"

#include <flint/fmpz_mat.h>

#include "fast/flint_support.hpp"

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

Integer at_origin(const Polynomial& p) { return p(std::vector<Integer>(p.ring().size())); }

// The sum of the absolute values of the coefficients.
Integer norm(const Polynomial& p) {
  Integer largest;
  Integer sum;
  fmpz_mpoly_heights(largest.get(), sum.get(), p.get(), p.ring().get());
  return sum;
}

auto integer_matrix(long rows, long columns) {
  return fast::scoped<fmpz_mat_struct>([&](auto* m) { fmpz_mat_init(m, rows, columns); },
                                       fmpz_mat_clear);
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
  return 2 * abs(at_origin(p).to_mpz()) > norm(p).to_mpz();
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

// A(u) A(0)^-1 = 1 + E(u), where |E(u)| <= B in each entry. If (1 - B) v is positive for a positive
// vector v, then E(u) is a contraction in the norm that v weights.
bool is_regular(const std::vector<std::vector<Polynomial>>& matrix) {
  const long n = std::ssize(matrix);
  auto centre = integer_matrix(n, n);
  for (long i = 0; i < n; ++i) {
    for (long j = 0; j < n; ++j) {
      fmpz_set(fmpz_mat_entry(centre.get(), i, j), at_origin(matrix[i][j]).get());
    }
  }
  auto inverse = integer_matrix(n, n);
  Integer denominator;
  if (fmpz_mat_inv(inverse.get(), denominator.get(), centre.get()) == 0) return false;

  auto slack = integer_matrix(n, n);  // 1 - B, times the denominator
  auto ones = integer_matrix(n, 1);
  for (long i = 0; i < n; ++i) {
    for (long j = 0; j < n; ++j) {
      Polynomial entry(matrix[i][j].ring());
      Polynomial term = entry;
      for (long k = 0; k < n; ++k) {
        fmpz_mpoly_scalar_mul_fmpz(term.get(), matrix[i][k].get(),
                                   fmpz_mat_entry(inverse.get(), k, j), term.ring().get());
        if (!is_zero(term)) entry = entry + term;
      }
      // The constant term is the denominator on the diagonal, and zero off it.
      const mpz_class left = 2 * abs(at_origin(entry).to_mpz()) - norm(entry).to_mpz();
      if (i == j && left <= 0) return false;
      fmpz_set_mpz(fmpz_mat_entry(slack.get(), i, j), left.get_mpz_t());
    }
    fmpz_one(fmpz_mat_entry(ones.get(), i, 0));
  }
  auto v = integer_matrix(n, 1);
  if (fmpz_mat_solve(v.get(), denominator.get(), slack.get(), ones.get()) == 0) return false;
  for (long i = 0; i < n; ++i) {
    if (fmpz_sgn(fmpz_mat_entry(v.get(), i, 0)) != fmpz_sgn(denominator.get())) return false;
  }
  return true;
}

}  // namespace tmesh::stability
