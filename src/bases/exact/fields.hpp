// The two fields in which cofactors are computed. Vectors that are independent modulo a prime are
// so over Q; a dependence modulo a prime is only a guess, which is then solved for exactly.
#pragma once

#include <tmesh/mesh.hpp>

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cstdint>

#include <vector>

#include "algebra/proved_rank.hpp"

namespace tmesh::bases {

struct Modular {
  Residue value, p;

  friend Modular operator+(Modular a, Modular b) {
    const Residue sum = a.value + b.value;
    return {std::min(sum, sum - a.p), a.p};
  }
  friend Modular operator-(Modular a) { return {a.value == 0 ? 0 : a.p - a.value, a.p}; }
  friend Modular operator-(Modular a, Modular b) { return a + -b; }
  friend Modular operator*(Modular a, Modular b) {
    return {static_cast<Residue>(std::uint64_t{a.value} * b.value % a.p), a.p};
  }
  friend Modular operator/(Modular a, Modular b) {
    if (b.value == 0) throw UnluckyPrime();
    return a * Modular{static_cast<Residue>(n_invmod(b.value, b.p)), b.p};
  }
};

inline bool is_zero(Modular a) { return a.value == 0; }
inline bool is_zero(const Rational& a) { return sgn(a) == 0; }

/// field(x) is the image of the number x in that field.
struct Rationals {
  using Value = Rational;

  Rational operator()(const Rational& x) const { return x; }
  Rational operator()(int n) const { return n; }
};

struct Residues {
  using Value = Modular;
  Residue p;

  Modular operator()(const Rational& x) const {
    const auto reduced = [&](const mpz_class& n) {
      return Modular{static_cast<Residue>(mpz_fdiv_ui(n.get_mpz_t(), p)), p};
    };
    return x.get_den() == 1 ? reduced(x.get_num()) : reduced(x.get_num()) / reduced(x.get_den());
  }
  Modular operator()(int n) const { return {static_cast<Residue>(n) % p, p}; }  // n >= 0
};

template <class T>
void sort_unique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

using Key = std::uint64_t;

template <class Value>
struct Entry {
  Key key;
  Value value;
};

/// A sparse vector: no zeros, by increasing key. Its first key is its lead.
template <class Value>
using Sparse = std::vector<Entry<Value>>;

/// Sorts entries, adds up those of one key, and drops the zeros.
template <class Value>
void collect(Sparse<Value>& entries) {
  const auto before = [](const auto& a, const auto& b) { return a.key < b.key; };
  if (!std::is_sorted(entries.begin(), entries.end(), before)) {
    std::sort(entries.begin(), entries.end(), before);
  }
  auto kept = entries.begin();
  for (auto first = kept, next = kept; first != entries.end(); first = next) {
    while (++next != entries.end() && next->key == first->key)
      first->value = first->value + next->value;
    if (!is_zero(first->value)) std::swap(*kept++, *first);
  }
  entries.erase(kept, entries.end());
}

}  // namespace tmesh::bases
