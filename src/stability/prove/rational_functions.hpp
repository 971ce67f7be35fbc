// Rational functions on a domain, kept as products of powers of shared factors. What matters about
// a pivot is whether its factors can vanish, and most of them are differences of coordinates.
#pragma once

#include <deque>
#include <exception>
#include <map>
#include <optional>
#include <vector>

#include "stability/domain/domain.hpp"

namespace tmesh::stability {

using FactorId = std::size_t;

struct Product {
  Rational coefficient = 0;
  std::map<FactorId, int> powers = {};

  /// Multiplies by other^exponent, where the exponent is 1 or -1.
  Product& multiply(const Product& other, int exponent = 1);
  friend bool is_zero(const Product& p) { return p.coefficient == 0; }
};

/// The numerator and the denominator of a / b.
std::pair<Product, Product> lowest_terms(Product a, const Product& b);

/// Thrown when a polynomial would have more terms than the current budget.
struct TooLarge : std::exception {};

class Factors {
 public:
  explicit Factors(const Domain& domain);

  const Polynomial& operator[](FactorId id) const { return entries_[id].polynomial; }
  bool is_difference(FactorId id) const { return id < differences_; }
  void set_budget(std::size_t terms) { budget_ = terms; }
  std::size_t budget() const { return budget_; }

  Product factorise(Polynomial p);
  Product subtract(const Product& a, const Product& b);

  /// True only with a proof: it is a difference, or it keeps its sign on the domain.
  bool never_zero(FactorId id);

  /// Whether `never_zero` is already known to hold, which costs nothing.
  bool known_never_zero(FactorId id) const { return entries_[id].never_zero; }

  /// Points at which the factor is negative, and not negative, if both were seen.
  std::optional<std::pair<ChartPoint, ChartPoint>> sign_change(FactorId id, std::size_t samples);

 private:
  struct Entry {
    Polynomial polynomial;
    Integer fingerprint;  // its value at `probe_`
    bool never_zero = false;
    bool expanded = false;  // for its sign
    std::size_t sampled = 0;
    std::optional<ChartPoint> negative = std::nullopt;
    std::optional<ChartPoint> non_negative = std::nullopt;
  };

  FactorId intern(Polynomial p);
  Polynomial expand(const Product& p) const;

  const Domain& domain_;
  ChartPoint probe_;
  std::deque<Entry> entries_;
  std::size_t differences_ = 0;
  std::size_t budget_ = 0;
};

}  // namespace tmesh::stability
