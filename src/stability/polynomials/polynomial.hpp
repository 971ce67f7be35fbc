// Polynomials over Z in several variables.
#pragma once

#include <gmpxx.h>  // first, or FLINT 3 leaves out its GMP conversions

#include <flint/fmpz_mpoly.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "algebra/integer.hpp"

namespace tmesh::stability {

class Polynomial;

/// Z[x_0, ..., x_(n-1)]. Copies are the same ring.
class Ring {
 public:
  explicit Ring(std::size_t variables);

  std::size_t size() const { return fmpz_mpoly_ctx_nvars(get()); }
  const fmpz_mpoly_ctx_struct* get() const { return context_.get(); }

  Polynomial constant(const Integer& value) const;
  Polynomial variable(std::size_t k) const;

 private:
  std::shared_ptr<fmpz_mpoly_ctx_struct> context_;
};

struct Term {
  Integer coefficient;
  std::vector<unsigned long> exponents;
};

class Polynomial {
 public:
  explicit Polynomial(const Ring& ring) : ring_(ring) { fmpz_mpoly_init(get(), context()); }
  Polynomial(const Polynomial& other) : Polynomial(other.ring_) {
    fmpz_mpoly_set(get(), other.get(), context());
  }
  Polynomial(Polynomial&& other) noexcept : Polynomial(other.ring_) {
    std::swap(value_, other.value_);
  }
  Polynomial& operator=(Polynomial other) noexcept {
    std::swap(ring_, other.ring_);
    std::swap(value_, other.value_);
    return *this;
  }
  ~Polynomial() { fmpz_mpoly_clear(get(), context()); }

  const Ring& ring() const { return ring_; }
  std::size_t size() const { return value_.length; }
  Term term(std::size_t k) const;
  long degree(std::size_t variable) const;
  bool is_constant() const { return fmpz_mpoly_is_fmpz(get(), context()) != 0; }

  /// +1 or -1 if all coefficients have that sign, and otherwise 0.
  int coefficient_sign() const;

  Integer operator()(const std::vector<Integer>& point) const;
  Polynomial with_value(std::size_t variable, const Integer& value) const;

  /// With numerator / denominator in place of a variable of degree n, times denominator^n.
  Polynomial substituted(std::size_t variable, const Polynomial& numerator,
                         const Polynomial& denominator) const;

  /// Divides by the content, with the sign that makes the leading term positive, and returns it.
  Integer make_primitive();

  std::optional<Polynomial> divided_by(const Polynomial& divisor) const;
  Polynomial resultant(const Polynomial& other, std::size_t variable) const;

  /// The irreducible factors, each as often as it occurs. The content is left out.
  std::vector<Polynomial> factors() const;

  std::string to_string(const std::vector<std::string>& names) const;

  Polynomial& operator+=(const Polynomial& other);
  Polynomial& operator*=(const Polynomial& other);
  friend Polynomial operator+(Polynomial a, const Polynomial& b) { return a += b; }
  friend Polynomial operator*(Polynomial a, const Polynomial& b) { return a *= b; }
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
  friend bool operator==(const Polynomial& a, const Polynomial& b);
  friend bool is_zero(const Polynomial& a) { return a.size() == 0; }

  fmpz_mpoly_struct* get() { return &value_; }
  const fmpz_mpoly_struct* get() const { return &value_; }

 private:
  const fmpz_mpoly_ctx_struct* context() const { return ring_.get(); }

  Ring ring_;
  fmpz_mpoly_struct value_{};
};

}  // namespace tmesh::stability
