#include "stability/formulas/products.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mesh/segments.hpp"

namespace tmesh::stability {
namespace {

class Splitter {
 public:
  explicit Splitter(const Chart& chart) : chart_(chart), probe_(chart.ring().size()) {
    Random random(1);
    for (Integer& value : probe_) value = static_cast<long>(random.next() >> 36);
    const ByDirection<std::vector<Polynomial>> x = chart.coordinates();
    for (const Direction d : directions) {
      const std::size_t finite =
          x[d].size() - (chart.last_line() == fast::LastLine::finite ? 0 : 1);
      for (Index high = 1; high < finite; ++high) {
        for (Index low = 0; low < high; ++low)
          differences_.emplace(Difference{d, low, high}, x[d][high] - x[d][low]);
      }
    }
  }

  // If p = A + B and a difference divides B, then p is A where those two lines meet. That gives A,
  // but for which of the two lines each of its factors has, and all choices are tried.
  Sum split(const Polynomial& p) const {
    if (const std::optional<Monomial> whole = as_product(p)) return {*whole};
    for (const auto& [meeting, gap] : differences_) {
      const std::size_t v = chart_.variable(meeting.along, meeting.high);
      const Polynomial low = chart_.ring().variable(v) - gap;
      const std::optional<Monomial> seen =
          as_product(p.substituted(v, low, chart_.ring().constant(1)));
      for (const Monomial& a : seen ? lifts(*seen, meeting) : Sum()) {
        const std::optional<Monomial> b = as_product(p - value_of(a));
        if (b) return a.coefficient < b->coefficient ? Sum{*b, a} : Sum{a, *b};
      }
    }
    return {};
  }

 private:
  // Values at one point rule out nearly all divisions.
  std::optional<Monomial> as_product(Polynomial p) const {
    if (is_zero(p)) return std::nullopt;
    Monomial product;
    const mpz_class value = p(probe_).to_mpz();
    for (const auto& [difference, gap] : differences_) {
      if (mpz_divisible_p(value.get_mpz_t(), gap(probe_).to_mpz().get_mpz_t()) == 0) continue;
      while (std::optional<Polynomial> quotient = p.divided_by(gap)) {
        p = std::move(*quotient);
        product.multiply(difference, 1);
      }
    }
    if (!p.is_constant()) return std::nullopt;
    product.coefficient = p.term(0).coefficient.to_mpz();
    return product;
  }

  Polynomial value_of(const Monomial& monomial) const {
    Polynomial p = chart_.ring().constant(Integer(monomial.coefficient));
    for (const auto& [difference, power] : monomial.powers) {
      for (int k = 0; k < power; ++k) p *= differences_.at(difference);
    }
    return p;
  }

  static Sum lifts(const Monomial& seen, const Difference& meeting) {
    constexpr std::size_t most = 500;
    const auto [d, low, high] = meeting;
    Sum all{seen};
    for (const auto& [old, power] : seen.powers) {
      if (old.along != d || (old.low != low && old.high != low)) continue;
      const Index other = old.low + old.high - low;
      const std::size_t before = all.size();
      for (std::size_t k = 0; k < power * before && k < most; ++k) {
        Monomial moved = all[k];
        moved.multiply(old, -1);
        moved.multiply({d, std::min(other, high), std::max(other, high)}, 1);
        if (low < other && other < high) moved.coefficient *= -1;
        all.push_back(std::move(moved));
      }
    }
    return all;
  }

  const Chart& chart_;
  ChartPoint probe_;
  std::map<Difference, Polynomial> differences_;
};

}  // namespace

void Monomial::multiply(const Difference& difference, int power) {
  if ((powers[difference] += power) == 0) powers.erase(difference);
}

Sum as_few_products(const Polynomial& p, const Chart& chart) { return Splitter(chart).split(p); }

Sum in_gaps(const Polynomial& p, const Chart& chart) {
  const Polynomial q = chart.in_gaps(p);
  Sum sum;
  for (std::size_t k = 0; k < q.size(); ++k) {
    const auto [coefficient, exponents] = q.term(k);
    Monomial& monomial = sum.emplace_back(Monomial{coefficient.to_mpz()});
    for (std::size_t v = 0; v < chart.variables(); ++v) {
      const auto [d, line] = chart.line_of(v);
      monomial.multiply({d, line - 1, line}, static_cast<int>(exponents[v]));
    }
  }
  return sum;
}

std::string to_text(const Sum& sum, const Lines& lines) {
  std::string text;
  for (const auto& [coefficient, powers] : sum) {
    std::vector<std::string> factors;
    if (abs(coefficient) != 1 || powers.empty())
      factors.push_back(mpz_class(abs(coefficient)).get_str());
    for (const auto& [difference, power] : powers) {
      const auto [d, low, high] = difference;
      factors.push_back(fmt::format("({}-{}){}", line_name(d, lines[d][high]),
                                    line_name(d, lines[d][low]),
                                    power == 1 ? "" : fmt::format("^{}", power)));
    }
    const bool is_negative = coefficient < 0;
    text += text.empty() ? (is_negative ? "-" : "") : is_negative ? " - " : " + ";
    text += fmt::format("{}", fmt::join(factors, "*"));
  }
  return text;
}

}  // namespace tmesh::stability
