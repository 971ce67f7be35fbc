// Arithmetic on rational functions that are kept as products of irreducible polynomials, each
// stored once. A product or a quotient only adds exponents. A difference expands what its two terms
// do not share, and factors the result. A factor counts as never zero only if it is a difference of
// lines, or if the domain proves that it keeps its sign.
#include "stability/prove/rational_functions.hpp"

#include <algorithm>

namespace tmesh::stability {

Product& Product::multiply(const Product& other, int exponent) {
  if (exponent > 0) {
    coefficient *= other.coefficient;
  } else {
    coefficient /= other.coefficient;
  }
  for (const auto& [id, power] : other.powers) {
    if ((powers[id] += exponent * power) == 0) powers.erase(id);
  }
  return *this;
}

std::pair<Product, Product> lowest_terms(Product a, const Product& b) {
  a.multiply(b, -1);
  Product x{a.coefficient.get_num()};
  Product y{a.coefficient.get_den()};
  for (const auto& [id, power] : a.powers) (power > 0 ? x : y).powers[id] = std::abs(power);
  return {std::move(x), std::move(y)};
}

Factors::Factors(const Domain& domain) : domain_(domain), probe_(domain.ring().size()) {
  Random random(1);
  for (Integer& value : probe_) value = static_cast<long>(random.next() >> 36);
  // The lines keep their order, so no difference of two finite ones can vanish.
  const ByDirection<std::vector<Polynomial>> x = domain.coordinates();
  for (const Direction d : directions) {
    const std::size_t finite = x[d].size() - (domain.last_line() == fast::LastLine::finite ? 0 : 1);
    for (std::size_t j = 1; j < finite; ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        Polynomial difference = x[d][j] - x[d][i];
        difference.make_primitive();
        if (!difference.is_constant()) entries_[intern(std::move(difference))].never_zero = true;
      }
    }
  }
  differences_ = entries_.size();
}

FactorId Factors::intern(Polynomial p) {
  Integer fingerprint = p(probe_);
  for (FactorId id = 0; id < entries_.size(); ++id) {
    if (entries_[id].fingerprint == fingerprint && entries_[id].polynomial == p) return id;
  }
  entries_.push_back({std::move(p), std::move(fingerprint)});
  return entries_.size() - 1;
}

// Known factors are divided out first. Their values at one point rule out nearly all of them.
Product Factors::factorise(Polynomial p) {
  Product product{p.make_primitive().to_mpz()};
  Integer value = p(probe_);
  for (FactorId id = 0; id < entries_.size() && !p.is_constant(); ++id) {
    const Entry& known = entries_[id];
    while (!is_zero(known.fingerprint) &&
           fmpz_divisible(value.get(), known.fingerprint.get()) != 0) {
      std::optional<Polynomial> quotient = p.divided_by(known.polynomial);
      if (!quotient) break;
      p = std::move(*quotient);
      fmpz_divexact(value.get(), value.get(), known.fingerprint.get());
      ++product.powers[id];
    }
  }
  if (p.is_constant()) return product;
  for (Polynomial& factor : p.factors()) ++product.powers[intern(std::move(factor))];
  return product;
}

Polynomial Factors::expand(const Product& p) const {
  Polynomial result = domain_.ring().constant(Integer(p.coefficient.get_num()));
  for (const auto& [id, power] : p.powers) {
    for (int k = 0; k < power; ++k) {
      if (result.size() * (*this)[id].size() > 1000 * budget_) throw TooLarge();
      result *= (*this)[id];
      if (result.size() > budget_) throw TooLarge();
    }
  }
  return result;
}

Product Factors::subtract(const Product& a, const Product& b) {
  if (is_zero(b)) return a;
  if (is_zero(a)) return {-b.coefficient, b.powers};
  // With a/b = x/y in lowest terms, a - b = (b/y) (x - y).
  const auto [x, y] = lowest_terms(a, b);
  Product difference = factorise(expand(x) - expand(y));
  return is_zero(difference) ? Product{} : difference.multiply(b).multiply(y, -1);
}

bool Factors::never_zero(FactorId id) {
  constexpr std::size_t quick_look = 12;
  Entry& entry = entries_[id];
  if (entry.never_zero || entry.expanded || sign_change(id, quick_look)) return entry.never_zero;
  entry.expanded = true;
  entry.never_zero = domain_.keeps_sign(entry.polynomial);
  return entry.never_zero;
}

std::optional<std::pair<ChartPoint, ChartPoint>> Factors::sign_change(FactorId id,
                                                                      std::size_t samples) {
  Entry& entry = entries_[id];
  for (; entry.sampled < samples && !(entry.negative && entry.non_negative); ++entry.sampled) {
    Random random(entry.sampled);
    ChartPoint point = domain_.random_point(1 << entry.sampled % 6, random);
    auto& seen = entry.polynomial(point) < 0 ? entry.negative : entry.non_negative;
    if (!seen) seen = std::move(point);
  }
  if (!entry.negative || !entry.non_negative) return std::nullopt;
  return std::pair{*entry.negative, *entry.non_negative};
}

}  // namespace tmesh::stability
