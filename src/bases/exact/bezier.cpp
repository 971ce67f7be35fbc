// Turns the cofactors of a spline into Bezier pieces. A truncated power is a polynomial above and
// to the right of its corner, and zero elsewhere. So on a cell the spline is the sum of those whose
// corners lie to the lower left. A sweep in s keeps these sums in a Fenwick tree over t.
#include "bases/exact/bezier.hpp"

#include "algebra/denominators.hpp"
#include "bases/exact/cofactors.hpp"

namespace tmesh::bases {
namespace {

// A Fenwick tree: the sum of the polynomials that were added up to a line in t.
class Sums {
 public:
  Sums(const Sparse<Rational>& cofactors, std::size_t size) {
    for (const auto& entry : cofactors) lines_.push_back(rank_of(factor_of(entry.key, along_t)));
    sort_unique(lines_);
    tree_.assign(lines_.size() + 1, Polynomial(size));
  }

  void add(Index line, const Polynomial& p) {
    for (std::size_t k = count_up_to(line); k < tree_.size(); k += k & -k) add_to(tree_[k], p);
  }

  Polynomial up_to(Index line) const {
    Polynomial sum = tree_[0];
    for (std::size_t k = count_up_to(line); k > 0; k -= k & -k) add_to(sum, tree_[k]);
    return sum;
  }

 private:
  std::size_t count_up_to(Index line) const {
    return std::ranges::upper_bound(lines_, line) - lines_.begin();
  }

  static void add_to(Polynomial& sum, const Polynomial& p) {
    for (std::size_t k = 0; k < p.size(); ++k) sum[k] += p[k];
  }

  std::vector<Index> lines_;
  std::vector<Polynomial> tree_;
};

}  // namespace

Rational size_of(std::span<const Rational> coefficients) {
  if (coefficients.empty()) return 0;
  const auto [least, most] = std::minmax_element(coefficients.begin(), coefficients.end());
  return std::max<Rational>(-*least, *most);
}

void clear_denominators(Function& function) {
  mpz_class scale = 1;
  std::size_t longest = 0;
  for (const Piece& piece : function.pieces) {
    for (const Rational& c : piece.bezier) {
      take_denominator(scale, c);
      longest = std::max(longest, mpz_size(c.get_den_mpz_t()));
      if (mpz_size(scale.get_mpz_t()) > 4 * longest + 16) return;
    }
  }
  for (Term& term : function.terms) term.coefficient *= scale;
  for (Piece& piece : function.pieces) {
    for (Rational& c : piece.bezier) c = cleared(c, scale);
  }
}

// Coefficient k is the sum of C(k,i) / C(m,i) width^i a_i, and repeated sums make the C(k,i).
std::vector<Rational> bernstein_form(std::vector<Rational> powers, const Rational& width) {
  const std::size_t m = powers.size() - 1;
  Rational factor = 1;
  for (std::size_t i = 1; i <= m; ++i) {
    factor *= width * i / (m + 1 - i);
    powers[i] *= factor;
  }
  for (std::size_t done = 1; done <= m; ++done) {
    for (std::size_t k = m; k >= done; --k) powers[k] += powers[k - 1];
  }
  return powers;
}

Function in_pieces(const Sparse<Rational>& cofactors, std::vector<Cell> cells, const Family& family,
                   const Deadline& deadline) {
  const Degree degree = family.degree;
  const Coordinates& x = family.values;
  const std::size_t size = std::size_t{1} * (degree.m + 1) * (degree.m_prime + 1);
  Sums sums(cofactors, size);
  const auto take_in = [&](const Entry<Rational>& cofactor) {
    const ByDirection<Key> key{factor_of(cofactor.key, along_s), factor_of(cofactor.key, along_t)};
    Polynomial p(size);
    p[power_of(key.horizontal) * (degree.m_prime + 1) + power_of(key.vertical)] = cofactor.value;
    for (const Direction d : directions) {
      map_along(p, degree, d, [&](auto& line) { shift(line, Rational(-x[d][rank_of(key[d])])); });
    }
    sums.add(rank_of(key.vertical), p);
  };

  std::ranges::sort(cells);
  Function function;
  Rational largest = 0;
  auto next = cofactors.begin();
  for (const Cell& cell : cells) {
    deadline.check();
    while (next != cofactors.end() && rank_of(factor_of(next->key, along_s)) <= cell.s0)
      take_in(*next++);
    Polynomial p = sums.up_to(cell.t0);
    if (all_zero(p)) continue;
    for (const Direction d : directions) {
      map_along(p, degree, d, [&](std::vector<Rational>& line) {
        shift(line, x[d][cell.low(d)]);
        line = bernstein_form(std::move(line), x[d][cell.high(d)] - x[d][cell.low(d)]);
      });
    }
    for (const Rational& c : p) {
      if (abs(c) > abs(largest)) largest = c;
    }
    function.pieces.push_back({cell, std::move(p)});
  }
  for (Piece& piece : function.pieces) {
    for (Rational& c : piece.bezier) c /= largest;
  }
  return function;
}

}  // namespace tmesh::bases
