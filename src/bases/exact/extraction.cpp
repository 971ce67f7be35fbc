// Bezier extraction. On a tile, a term is a product of two B-splines of one variable, and a piece
// is a sum of such products, since Bernstein polynomials are B-splines too. The coefficients of
// each B-spline on each interval are computed once, exactly, from its cofactors. Their products are
// summed either exactly, or in floating point with a bound on the error.
#include "bases/exact/extraction.hpp"

#include <tmesh/bases.hpp>

#include <cmath>

namespace tmesh::bases {
namespace {

template <class Number>
void add_product(const Number& c, const std::vector<Number>& u, const std::vector<Number>& v,
                 Number* sum) {
  for (const Number& a : u) {
    if (a != 0) {
      const Number factor = c * a;
      for (std::size_t j = 0; j < v.size(); ++j) sum[j] += factor * v[j];
    }
    sum += v.size();
  }
}

}  // namespace

// A term or a piece, on one tile of its support.
struct Extraction::Part {
  Index tile;
  const Term* term;
  const Piece* piece;

  std::span<const Rational> coefficients() const {
    return term != nullptr ? std::span(&term->coefficient, 1) : std::span(piece->bezier);
  }
};

const Extraction::Row& Extraction::row(Direction d, const std::vector<Index>& knots,
                                       const Cell& tile) {
  key_.assign({tile.low(d), tile.high(d)});
  key_.insert(key_.end(), knots.begin(), knots.end());
  Row& row = rows_[d][key_];
  if (!row.exact.empty()) return row;
  std::vector<Rational> powers = cofactors_.polynomial(d, knots, tile.low(d));
  powers.resize(tiling_.degree.along(d) + 1);
  const std::vector<Rational>& x = overlay_.family.values[d];
  row.exact = bernstein_form(std::move(powers), x[tile.high(d)] - x[tile.low(d)]);
  for (const Rational& c : row.exact) row.near.push_back(to_real(c));
  return row;
}

std::vector<Extraction::Part> Extraction::parts_of(const Function& function) const {
  std::vector<Part> parts;
  for (const Term& term : function.terms) {
    for (const Index tile : tiling_.tiles.meeting(support_of(term)))
      parts.push_back({tile, &term, nullptr});
  }
  for (const Piece& piece : function.pieces) {
    for (const Index tile : tiling_.tiles.meeting(piece.cell))
      parts.push_back({tile, nullptr, &piece});
  }
  std::ranges::stable_sort(parts, {}, &Part::tile);
  return parts;
}

template <class Number, class Convert>
void Extraction::add(const Part& part, Convert convert, Number* sum) {
  const Cell& tile = tiling_.tiles[part.tile];
  const auto on_tile = [&](Direction d, const std::vector<Index>& knots) -> const auto& {
    if constexpr (std::is_same_v<Number, Real>) {
      return row(d, knots, tile).near;
    } else {
      return row(d, knots, tile).exact;
    }
  };
  if (const Term* term = part.term) {
    return add_product(convert(term->coefficient), on_tile(along_s, term->knots[along_s]),
                       on_tile(along_t, term->knots[along_t]), sum);
  }
  const auto& [cell, bezier] = *part.piece;
  const Degree degree = overlay_.family.degree;
  if (cell == tile && degree == tiling_.degree) {
    for (const Rational& c : bezier) *sum++ += convert(c);
    return;
  }
  std::vector<const std::vector<Number>*> in_t;
  for (int j = 0; j <= degree.m_prime; ++j)
    in_t.push_back(&on_tile(along_t, bernstein_knots(degree, along_t, cell, j)));
  const std::vector<Number> one{Number(1)};
  auto c = bezier.begin();
  for (int i = 0; i <= degree.m; ++i) {
    std::vector<Number> v(tiling_.degree.m_prime + 1);
    for (const std::vector<Number>* b : in_t) add_product(convert(*c++), one, *b, v.data());
    add_product(one[0], on_tile(along_s, bernstein_knots(degree, along_s, cell, i)), v, sum);
  }
}

template <class Number, class Convert>
BezierForm<Number> Extraction::sum_of(const std::vector<Part>& parts, Convert convert) {
  const std::size_t stride = tiling_.stride();
  BezierForm<Number> form;
  for (const Part& part : parts) {
    if (form.tiles.empty() || form.tiles.back() != part.tile) form.tiles.push_back(part.tile);
  }
  form.coefficients.resize(form.tiles.size() * stride);
  std::size_t place = 0;
  for (const Part& part : parts) {
    if (form.tiles[place] != part.tile) ++place;
    add(part, convert, &form.coefficients[place * stride]);
  }
  return form;
}

ExactForm Extraction::exact(const Function& function) {
  ExactForm form = sum_of<Rational>(
      parts_of(function), [](const Rational& c) -> auto& { return c; });
  const std::size_t stride = tiling_.stride();
  std::size_t kept = 0;
  for (std::size_t k = 0; k < form.tiles.size(); ++k) {
    Rational* first = &form.coefficients[k * stride];
    if (all_zero({first, stride})) continue;
    if (kept < k) std::swap_ranges(first, first + stride, &form.coefficients[kept * stride]);
    form.tiles[kept++] = form.tiles[k];
  }
  form.tiles.resize(kept);
  form.coefficients.resize(kept * stride);
  return form;
}

Ball Extraction::ball(const ExactForm& form, const Rational& unit) const {
  Ball ball{{form.tiles, {}}, conversion_error, unit, {}};
  for (const Rational& c : form.coefficients) ball.coefficients.push_back(to_real(c / unit));
  for (const Index tile : form.tiles)
    ball.support =
        hull(tile == form.tiles[0] ? tiling_.tiles[tile] : ball.support, tiling_.tiles[tile]);
  return ball;
}

// All coefficients are divided by a power of 2 that brings them below 1. On a tile, a part's Bezier
// coefficients are weighted means of its own, with weights that sum to at most 1. Each summand
// takes three conversions and two products, and each addition is one more rounding.
Ball Extraction::ball(const Function& function) {
  constexpr long none = std::numeric_limits<long>::min() / 2;
  const std::vector<Part> parts = parts_of(function);
  std::vector<long> exponents(parts.size(), none);
  for (std::size_t k = 0; k < parts.size(); ++k) {
    for (const Rational& c : parts[k].coefficients()) {
      if (!is_zero(c)) exponents[k] = std::max(exponents[k], exponent_above(c));
    }
  }
  const long shift = parts.empty() ? none : std::ranges::max(exponents);
  if (shift == none) return {};
  Ball ball{sum_of<Real>(parts, [shift](const Rational& c) { return to_real(c, shift); }), 0, 0,
            tiling_.tiles[parts[0].tile]};
  Real error = 0;
  Real mass = 0;
  Real additions = 0;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    if (k > 0 && parts[k].tile != parts[k - 1].tile) mass = additions = 0;
    mass += std::scalbln(Real{1}, std::max(exponents[k] - shift, -60L));
    additions += parts[k].term != nullptr ? 1 : tiling_.degree.m + tiling_.degree.m_prime + 2;
    error = std::max(error, mass * (3 * conversion_error + (additions + 2) * epsilon));
    ball.support = hull(ball.support, tiling_.tiles[parts[k].tile]);
  }
  Real size = 0;
  for (const Real c : ball.coefficients) size = std::max(size, std::abs(c));
  // Where parts cancel or pile up, the ball would be wider than the errors that doubles leave.
  if (error > size * 4000 * epsilon) {
    const ExactForm form = exact(function);
    return form.tiles.empty() ? Ball() : this->ball(form, size_of(form.coefficients));
  }
  for (Real& c : ball.coefficients) c /= size;
  ball.radius = error / size + epsilon;
  ball.unit = to_rational(size, shift);
  return ball;
}

Family in_bezier_form(const std::optional<Mesh>& mesh, const Family& family,
                      const Deadline& deadline) {
  const Overlay overlay(mesh, family);
  const Tiling tiling(mesh, overlay, deadline);
  Extraction extraction(overlay, tiling);
  Family pieces{tiling.degree, overlay.family.values, {}};
  for (const Function& function : overlay.family.functions) {
    deadline.check();
    const ExactForm form = extraction.exact(function);
    Function& sum = pieces.functions.emplace_back();
    for (std::size_t k = 0; k < form.tiles.size(); ++k)
      sum.pieces.push_back({tiling.tiles[form.tiles[k]], {form.on(k).begin(), form.on(k).end()}});
  }
  return pieces;
}

}  // namespace tmesh::bases
