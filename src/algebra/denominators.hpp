// Clearing denominators.
#pragma once

#include <tmesh/numbers.hpp>

#include <functional>

namespace tmesh {

/// Makes `multiple` a multiple of the denominator of x too, by the least factor.
inline void take_denominator(mpz_class& multiple, const Rational& x) {
  if (mpz_divisible_p(multiple.get_mpz_t(), x.get_den_mpz_t()) == 0)
    multiple = lcm(multiple, x.get_den());
}

/// The least positive integer that turns the value of each item into an integer.
template <class Items, class Value = std::identity>
mpz_class common_denominator(const Items& items, Value value = {}) {
  mpz_class multiple = 1;
  for (const auto& item : items) take_denominator(multiple, std::invoke(value, item));
  return multiple;
}

/// x times a multiple of its denominator.
inline mpz_class cleared(const Rational& x, const mpz_class& multiple) {
  return x.get_num() * (multiple / x.get_den());
}

}  // namespace tmesh
