// A wrapper of FLINT's polynomials over Z in several variables.
#include "stability/polynomials/polynomial.hpp"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_vec.h>

#include <cerrno>
#include <cstdlib>
#include <mutex>
#include <stdexcept>
#include <utility>

#include "algebra/flint_support.hpp"
#include "stability/polynomials/not_factored.hpp"

namespace tmesh::stability {
namespace {

// These FLINT calls fail only if an exponent or a value would not fit in memory.
void require(int succeeded) {
  if (succeeded == 0) throw std::bad_alloc();
}

thread_local bool is_factoring = false;

// FLINT aborts when an allocation fails and, before 3.2, on some polynomials that it should factor.
// While it factors, that becomes an exception, which leaks what FLINT held. Elsewhere it aborts.
__attribute__((noreturn)) void on_flint_abort() {
  if (!std::exchange(is_factoring, false)) std::abort();
  if (errno == ENOMEM) throw std::bad_alloc();
  throw NotFactored();
}

void factor_or_throw(fmpz_mpoly_factor_t found, const fmpz_mpoly_t p,
                     const fmpz_mpoly_ctx_t context) {
  static std::once_flag once;
  std::call_once(once, flint_set_abort, on_flint_abort);
  errno = 0;
  is_factoring = true;
  const int succeeded = fmpz_mpoly_factor(found, p, context);
  is_factoring = false;
  if (succeeded == 0) throw NotFactored();
}

}  // namespace

NotFactored::NotFactored()
    : std::runtime_error("FLINT " FLINT_VERSION
                         " failed to factor a polynomial, as versions before 3.2 are known to") {}

Ring::Ring(std::size_t variables)
    : context_(new fmpz_mpoly_ctx_struct, [](fmpz_mpoly_ctx_struct* context) {
        fmpz_mpoly_ctx_clear(context);
        delete context;
      }) {
  fmpz_mpoly_ctx_init(context_.get(), static_cast<long>(variables), ORD_LEX);
}

Polynomial Ring::constant(const Integer& value) const {
  Polynomial p(*this);
  fmpz_mpoly_set_fmpz(p.get(), value.get(), get());
  return p;
}

Polynomial Ring::variable(std::size_t k) const {
  Polynomial p(*this);
  fmpz_mpoly_gen(p.get(), static_cast<long>(k), get());
  return p;
}

Term Polynomial::term(std::size_t k) const {
  Term term{0, std::vector<unsigned long>(ring_.size())};
  fmpz_set(term.coefficient.get(), value_.coeffs + k);
  fmpz_mpoly_get_term_exp_ui(term.exponents.data(), get(), static_cast<long>(k), context());
  return term;
}

long Polynomial::degree(std::size_t variable) const {
  return fmpz_mpoly_degree_si(get(), static_cast<long>(variable), context());
}

int Polynomial::coefficient_sign() const {
  const int sign = size() == 0 ? 0 : fmpz_sgn(value_.coeffs);
  for (std::size_t k = 1; k < size(); ++k) {
    if (fmpz_sgn(value_.coeffs + k) != sign) return 0;
  }
  return sign;
}

Integer Polynomial::operator()(const std::vector<Integer>& point) const {
  std::vector<Integer> copy = point;
  std::vector<fmpz*> values;
  values.reserve(copy.size());
  for (Integer& value : copy) values.push_back(value.get());
  Integer result;
  require(fmpz_mpoly_evaluate_all_fmpz(result.get(), get(), values.data(), context()));
  return result;
}

Polynomial Polynomial::with_value(std::size_t variable, const Integer& value) const {
  Polynomial result(ring_);
  require(fmpz_mpoly_evaluate_one_fmpz(result.get(), get(), static_cast<long>(variable),
                                       value.get(), context()));
  return result;
}

Polynomial Polynomial::substituted(std::size_t variable, const Polynomial& numerator,
                                   const Polynomial& denominator) const {
  const auto which = static_cast<long>(variable);
  Polynomial sum(ring_);
  Polynomial coefficient(ring_);
  Polynomial power = ring_.constant(1);
  for (unsigned long k = degree(variable) + 1; k-- > 0; power *= denominator) {
    fmpz_mpoly_get_coeff_vars_ui(coefficient.get(), get(), &which, &k, 1, context());
    (sum *= numerator) += coefficient *= power;
  }
  return sum;
}

Integer Polynomial::make_primitive() {
  Integer content;
  if (size() == 0) return content;
  _fmpz_vec_content(content.get(), value_.coeffs, value_.length);
  if (fmpz_sgn(value_.coeffs) < 0) content *= -1;
  fmpz_mpoly_scalar_divexact_fmpz(get(), get(), content.get(), context());
  return content;
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  Polynomial quotient(ring_);
  if (fmpz_mpoly_divides(quotient.get(), get(), divisor.get(), context()) == 0) return std::nullopt;
  return quotient;
}

Polynomial Polynomial::resultant(const Polynomial& other, std::size_t variable) const {
  Polynomial result(ring_);
  require(fmpz_mpoly_resultant(result.get(), get(), other.get(), static_cast<long>(variable),
                               context()));
  return result;
}

std::vector<Polynomial> Polynomial::factors() const {
  auto found =
      scoped<fmpz_mpoly_factor_struct>([&](auto* f) { fmpz_mpoly_factor_init(f, context()); },
                                       [&](auto* f) { fmpz_mpoly_factor_clear(f, context()); });
  factor_or_throw(found.get(), get(), context());
  std::vector<Polynomial> result;
  for (long k = 0; k < found->num; ++k) {
    Polynomial factor(ring_);
    fmpz_mpoly_swap(factor.get(), found->poly + k, context());
    factor.make_primitive();
    result.insert(result.end(), fmpz_get_ui(found->exp + k), factor);
  }
  return result;
}

std::string Polynomial::to_string(const std::vector<std::string>& names) const {
  std::vector<const char*> pointers;
  pointers.reserve(names.size());
  for (const std::string& name : names) pointers.push_back(name.c_str());
  return take_string(fmpz_mpoly_get_str_pretty(get(), pointers.data(), context()));
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
  fmpz_mpoly_add(get(), get(), other.get(), context());
  return *this;
}

Polynomial& Polynomial::operator*=(const Polynomial& other) {
  fmpz_mpoly_mul(get(), get(), other.get(), context());
  return *this;
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
  Polynomial result(a.ring_);
  fmpz_mpoly_sub(result.get(), a.get(), b.get(), a.context());
  return result;
}

bool operator==(const Polynomial& a, const Polynomial& b) {
  return fmpz_mpoly_equal(a.get(), b.get(), a.context()) != 0;
}

}  // namespace tmesh::stability
