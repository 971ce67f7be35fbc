// Records an elimination of each core part that the verified checker can replay. The checker starts
// from the cofactor matrix. Row operations first give each strand its Newton basis, which turns
// that into the compact matrix. Then come pivots whose factors keep their signs on the whole class,
// so the rank is the number of pivots at all coordinates.
#include "stability/worker/certificate/row_operations.hpp"

#include <algorithm>
#include <numeric>

#include "fast/certificate/hints.hpp"
#include "stability/budget.hpp"
#include "stability/domain/chart.hpp"
#include "stability/prove/elimination.hpp"

namespace tmesh::stability::certify {
namespace {

using fast::certify::Role;
using fast::certify::Strands;

// The checker's numbers of variables: those of t are even, and those of s odd.
std::size_t number_of(Direction d, std::size_t k) {
  return 2 * k + (d == Direction::horizontal ? 1 : 0);
}

// A part's columns as the checker lists them, and the lines that they are on.
struct Columns {
  Columns(const Strands& strands, const std::vector<Index>& members) {
    for (const Index own : members) {
      std::vector<Index>& others = along[own];
      strands.for_each_crossing(own, [&](Index other) {
        if (strands[other].role != Role::independent) others.push_back(other);
      });
      std::ranges::sort(
          others, {}, [&](Index k) { return std::pair(strands.span(k).line, -strands[k].layer); });
      for (const Index other : others) {
        lines[strands[own].direction].push_back(strands.span(other).line);
        const bool is_shared = strands[other].role == Role::core;
        if (is_shared && strands[own].direction == Direction::horizontal) continue;
        place[{own, other}] = place[{other, own}] = count++;
      }
    }
    for (const Direction d : directions) {
      std::ranges::sort(lines[d]);
      lines[d].erase(std::unique(lines[d].begin(), lines[d].end()), lines[d].end());
    }
  }

  std::map<Index, std::vector<Index>> along;  // for each member, the strands that it meets
  std::map<std::pair<Index, Index>, std::size_t> place;
  std::size_t count = 0;
  ByDirection<std::vector<Index>> lines;
};

class Recorder {
 public:
  Recorder(const Strands& strands, const std::vector<Index>& members)
      : strands_(strands),
        columns_(strands, members),
        part_{members.size(), columns_.lines},
        chart_({static_cast<Index>(part_.lines.horizontal.size()),
                static_cast<Index>(part_.lines.vertical.size())}),
        factors_(chart_) {
    factors_.set_budget(Budget().terms_on_chart());
    add_places();
    for (const Index own : members) add_strand(own);
  }

  std::optional<Part> eliminated() && {
    const std::optional<Selection> order = safe_order();
    if (!order) return std::nullopt;
    Selection left{std::vector<std::size_t>(matrix_.size()),
                   std::vector<std::size_t>(columns_.count)};
    std::iota(left.rows.begin(), left.rows.end(), 0);
    std::iota(left.columns.begin(), left.columns.end(), 0);
    for (std::size_t k = 0; k < order->rows.size(); ++k) {
      const std::size_t row = take_out(left.rows, order->rows[k]);
      const std::size_t column = take_out(left.columns, order->columns[k]);
      for (const std::size_t other : left.rows) clear(other, row, column);
      claim_signs(matrix_[row][column]);
      part_.operations.push_back({row, column, {}});
    }
    return std::move(part_);
  }

 private:
  // The checker takes a variable for each line. Here that is the factor x + y, where the chart's
  // spare variable x stands for the first line, and y is the distance from it.
  void add_places() {
    const ByDirection<std::vector<Polynomial>> distances = chart_.coordinates();
    for (const Direction d : directions) {
      for (const Polynomial& distance : distances[d]) {
        const Product place =
            factors_.factorise(chart_.ring().variable(chart_.spare(d)) + distance);
        numbers_[place.powers.begin()->first] = number_of(d, places_[d].size());
        places_[d].push_back(place.powers.begin()->first);
      }
    }
  }

  // Row k holds the coefficients of x^k in the powers of (x - place). Each step of Newton's scheme
  // divides out one root, the mono ones first.
  void add_strand(Index own) {
    const Direction d = strands_[own].direction;
    const std::size_t first = matrix_.size();
    const std::size_t theta = strands_.theta(own);
    matrix_.resize(first + theta, std::vector<Product>(columns_.count));
    std::vector<Index> others = columns_.along.at(own);
    for (const Index other : others) {
      const auto line = std::ranges::lower_bound(part_.lines[d], strands_.span(other).line);
      Product entry{1};
      for (int k = strands_[other].layer, power = 1; k >= 0; --k, ++power) {
        matrix_[first + k][columns_.place.at({own, other})] = entry;
        entry.multiply({Rational(-k) / power, {{places_[d][line - part_.lines[d].begin()], 1}}});
      }
    }
    std::stable_partition(others.begin(), others.end(),
                          [&](Index k) { return strands_[k].role != Role::core; });
    for (std::size_t step = 0; step + 1 < theta; ++step) {
      for (std::size_t row = first; row + step + 1 < first + theta; ++row)
        clear(row, row + 1, columns_.place.at({own, others[step]}));
    }
  }

  // How large the entries grow depends much on the order.
  std::optional<Selection> safe_order() {
    Random random(1);
    for (int tries = 0; tries < Budget::orders_for_certificate; ++tries) {
      try {
        Eliminated safe = eliminate_safely(matrix_, factors_, tries == 0 ? nullptr : &random);
        if (safe.rest.empty()) return std::move(safe.order);
      } catch (const TooLarge&) {
        continue;
      }
    }
    return std::nullopt;
  }

  // The checker has no denominators, so the row is scaled.
  void clear(std::size_t row, std::size_t by, std::size_t column) {
    if (is_zero(matrix_[row][column])) return;
    const auto [other, own] = lowest_terms(matrix_[row][column], matrix_[by][column]);
    claim_signs(own);
    Operation operation{row, by, {monomial(own), monomial({-other.coefficient, other.powers})}};
    for (std::size_t j = 0; j < columns_.count; ++j) {
      Product& entry = matrix_[row][j];
      if (!is_zero(entry)) entry.multiply(own);
      if (is_zero(matrix_[by][j])) continue;
      const Product taken = Product(matrix_[by][j]).multiply(other);
      const Product before = std::exchange(entry, factors_.subtract(entry, taken));
      if (!is_zero(before)) operation.products.push_back(unshared(entry, before, taken));
    }
    part_.operations.push_back(std::move(operation));
  }

  Monomial unshared(Product sum, const Product& a, const Product& b) {
    if (is_zero(sum)) return {0, {}};
    for (const auto& [id, power] : a.powers) {
      if (b.powers.contains(id)) sum.powers[id] -= std::min(power, b.powers.at(id));
    }
    return monomial(sum);
  }

  Monomial monomial(const Product& product) {
    Monomial result{product.coefficient.get_num(), {}};
    for (const auto& [id, power] : product.powers) {
      if (power > 0) result.numbers.insert(result.numbers.end(), power, number(id));
    }
    std::ranges::sort(result.numbers);
    return result;
  }

  void claim_signs(const Product& product) {
    for (const auto& factor : product.powers) {
      const std::size_t k = number(factor.first) - first_factor();
      part_.factors.at(k).is_signed = true;
    }
  }

  std::size_t first_factor() const {
    return 2 * std::max(places_.horizontal.size(), places_.vertical.size());
  }

  // A factor is written down when it is first used.
  std::size_t number(FactorId id) {
    const auto [known, is_new] = numbers_.try_emplace(id, first_factor() + part_.factors.size());
    if (!is_new) return known->second;
    Factor& factor = part_.factors.emplace_back();
    for (std::size_t k = 0; k < factors_[id].size(); ++k) {
      const auto [coefficient, exponents] = factors_[id].term(k);
      Monomial& term = factor.terms.emplace_back(Monomial{coefficient.to_mpz(), {}});
      for (std::size_t v = 0; v < exponents.size(); ++v) {
        const auto [d, line] = chart_.line_of(v);
        term.numbers.insert(term.numbers.end(), exponents[v],
                            number_of(d, v == chart_.spare(d) ? 0 : line));
      }
    }
    return known->second;
  }

  const Strands& strands_;
  Columns columns_;
  Part part_;
  AffineChart chart_;
  Factors factors_;
  ByDirection<std::vector<FactorId>> places_;
  std::map<FactorId, std::size_t> numbers_;
  SymbolicMatrix matrix_;
};

}  // namespace

std::optional<std::vector<Part>> eliminated_parts(const Mesh& mesh) try {
  const fast::certify::Hints hints(mesh);
  std::vector<Part> parts;
  for (const fast::certify::PartHints& hinted : hints.parts) {
    if (hinted.places.size() > rows::certified) return std::nullopt;
    std::optional<Part> part = Recorder(hints.strands, hinted.strands).eliminated();
    if (!part) return std::nullopt;
    parts.push_back(std::move(*part));
  }
  return parts;
} catch (const TooLarge&) {
  return std::nullopt;
}

}  // namespace tmesh::stability::certify
