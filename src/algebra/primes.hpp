// Ranks modulo a prime only propose. A prime that misleads costs time, and the next one is tried.
#pragma once

#include <flint/ulong_extras.h>

#include <exception>

#include "algebra/modular_lu.hpp"

namespace tmesh {

inline constexpr Residue default_prime = (1U << 30) + 3;

/// The prime divides a denominator, or lowers a rank. Only finitely many do.
struct UnluckyPrime : std::exception {};

/// The result of `work` for the first prime from p on that is not unlucky.
template <class Work>
auto with_some_prime(Residue p, Work work) {
  for (;; p = static_cast<Residue>(n_nextprime(p, 1))) {
    try {
      return work(p);
    } catch (const UnluckyPrime&) {
      continue;
    }
  }
}

}  // namespace tmesh
