// FLINT's integer, which keeps a value in one machine word until it needs GMP.
#pragma once

#include <tmesh/numbers.hpp>

#include <flint/fmpz.h>

#include <compare>
#include <utility>

#include "support/threads.hpp"

namespace tmesh {

class Integer {
 public:
  Integer() = default;
  Integer(long value) { fmpz_set_si(&value_, value); }
  /// Coordinates enter FLINT here, on whatever thread the host has called from.
  explicit Integer(const mpz_class& value) {
    process::release_cache_with_thread();
    fmpz_set_mpz(&value_, value.get_mpz_t());
  }
  Integer(const Integer& other) { fmpz_init_set(&value_, other.get()); }
  Integer(Integer&& other) noexcept : value_(std::exchange(other.value_, 0)) {}
  Integer& operator=(const Integer& other) {
    if (this != &other) fmpz_set(&value_, other.get());
    return *this;
  }
  Integer& operator=(Integer&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Integer() { fmpz_clear(&value_); }

  fmpz* get() { return &value_; }
  const fmpz* get() const { return &value_; }

  mpz_class to_mpz() const {
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), get());
    return result;
  }

  Integer& operator+=(const Integer& other) {
    fmpz_add(get(), get(), other.get());
    return *this;
  }
  Integer& operator*=(const Integer& other) {
    fmpz_mul(get(), get(), other.get());
    return *this;
  }
  friend Integer operator-(const Integer& a, const Integer& b) {
    Integer difference;
    fmpz_sub(difference.get(), a.get(), b.get());
    return difference;
  }
  friend bool is_zero(const Integer& a) { return a.value_ == 0; }
  friend bool operator==(const Integer& a, const Integer& b) {
    return fmpz_equal(a.get(), b.get()) != 0;
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return fmpz_cmp(a.get(), b.get()) <=> 0;
  }

 private:
  fmpz value_ = 0;
};

}  // namespace tmesh
