// On a cell, the products of Legendre polynomials in s and in t are orthogonal. With each scaled to
// norm 1, the integral of a product of two splines is the dot product of their coefficients. The
// change from Bezier coefficients is one integer matrix for each axis, followed by a scaling.
#include "bases/conditioning/legendre.hpp"

#include <tmesh/bases.hpp>

#include <cmath>
#include <numeric>

#include "algebra/denominators.hpp"
#include "mesh/filled_box.hpp"

namespace tmesh::bases {
namespace {

void add_times(mpz_class& sum, const mpz_class& a, const mpz_class& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

// Calls take(c) for each entry of S B T^T, for the coefficients B of each tile.
template <class Take>
void for_each_image(const IntegerForm& form, const std::vector<mpz_class>& S,
                    const std::vector<mpz_class>& T, Degree degree, Take take) {
  const int rows = degree.m + 1;
  const int width = degree.m_prime + 1;
  std::vector<mpz_class> line(width);
  mpz_class sum = 0;
  for (std::size_t place = 0; place < form.tiles.size(); ++place) {
    const std::span<const mpz_class> B = form.on(place);
    for (int k = 0; k < rows; ++k) {
      for (int j = 0; j < width; ++j) {
        line[j] = 0;
        for (int i = 0; i < rows; ++i) add_times(line[j], S[k * rows + i], B[i * width + j]);
      }
      for (int l = 0; l < width; ++l) {
        sum = 0;
        for (int j = 0; j < width; ++j) add_times(sum, T[l * width + j], line[j]);
        take(sum);
      }
    }
  }
}

const mpz_class& largest_of(const IntegerForm& form) {
  return *std::ranges::max_element(form.coefficients, [](const mpz_class& a, const mpz_class& b) {
    return mpz_cmpabs(a.get_mpz_t(), b.get_mpz_t()) < 0;
  });
}

Cell common_part(const Cell& a, const Cell& b) {
  return {std::max(a.s0, b.s0), std::max(a.t0, b.t0), std::min(a.s1, b.s1), std::min(a.t1, b.t1)};
}

}  // namespace

Legendre::Legendre(const Mesh& mesh)
    : overlay_(mesh.with_boundary({}), {mesh.degree(), mesh.coordinates(), {}}),
      tiling_(mesh, overlay_, {}),
      s_(mesh.degree().m, mesh.s()),
      t_(mesh.degree().m_prime, mesh.t()) {
  const auto& [s, t] = overlay_.family.values;
  for (Index k = 0; k < tiling_.tiles.size(); ++k) {
    const Cell& c = tiling_.tiles[k];
    const Rational area = (s[c.s1] - s[c.s0]) * (t[c.t1] - t[c.t0]);
    const long half = exponent_above(area) / 2;
    roots_.emplace_back(std::sqrt(to_real(area, 2 * half)), half);
  }
}

IntegerForm Legendre::integers(const Function& function) {
  const ExactForm exact = extraction_.exact(function);
  const mpz_class scale = common_denominator(exact.coefficients);
  IntegerForm form{exact.tiles, {}};
  form.coefficients.reserve(exact.coefficients.size());
  for (const Rational& c : exact.coefficients) form.coefficients.push_back(cleared(c, scale));
  return form;
}

Function Legendre::function(const IntegerForm& form) const {
  const mpz_class& largest = largest_of(form);
  Function result;
  for (std::size_t k = 0; k < form.tiles.size(); ++k) {
    Piece& piece = result.pieces.emplace_back(Piece{tiling_.tiles[form.tiles[k]], {}});
    piece.bezier.reserve(stride());
    for (const mpz_class& c : form.on(k)) piece.bezier.emplace_back(c, largest).canonicalize();
  }
  return result;
}

// Bezier coefficients of both signs can cancel to 2^-(m+m'), so they are rounded only afterwards.
UnitVector Legendre::unit(const IntegerForm& form) const {
  const long bits = exponent_above(largest_of(form));
  BezierForm<Real> image{form.tiles, {}};
  Rational entry;
  for_each_image(form, s_.rows, t_.rows, tiling_.degree, [&](const mpz_class& c) {
    entry.get_num() = c;
    image.coefficients.push_back(to_real(entry, bits));
  });
  return normalised(std::move(image), bits);
}

// A B-spline so small that its products could underflow is taken cell by cell too.
UnitVector Legendre::unit(const Function& function) {
  if (is_plain(function)) {
    const Term& term = function.terms.front();
    Tensor tensor{
        {s_.number(term.knots.horizontal), t_.number(term.knots.vertical)}, support_of(term), 1};
    const Real square = product(tensor, tensor);
    tensor.norm = std::sqrt(square);
    if (square > std::sqrt(std::numeric_limits<Real>::min())) return {{}, 0, tensor};
  }
  return unit(integers(function));
}

// The rectangle is cut around a gap, until the parts lie in the domain.
Real Legendre::integral(const Tensor& a, const Tensor& b, const Cell& over) {
  if (over.s0 >= over.s1 || over.t0 >= over.t1) return 0;
  const std::vector<Index> gaps = gaps_.meeting(over);
  if (gaps.empty()) {
    return s_.product(a.factors.horizontal, b.factors.horizontal, over.s0, over.s1) *
           t_.product(a.factors.vertical, b.factors.vertical, over.t0, over.t1);
  }
  Real sum = 0;
  for (const Cell& part : frame_between(over, common_part(over, gaps_[gaps[gaps.size() / 2]])))
    sum += integral(a, b, part);
  return sum;
}

Real Legendre::product(const Tensor& a, const Tensor& b) {
  return integral(a, b, common_part(a.support, b.support)) / (a.norm * b.norm);
}

Real Legendre::product(const Tensor& a, Index tile, std::span<const Real> coefficients) {
  const Cell& cell = tiling_.tiles[tile];
  const Reals& v = t_.on(a.factors.vertical, cell.t0, cell.t1);
  Real sum = 0;
  for (const Real u : s_.on(a.factors.horizontal, cell.s0, cell.s1)) {
    sum += u * std::inner_product(v.begin(), v.end(), coefficients.begin(), 0.L);
    coefficients = coefficients.subspan(v.size());
  }
  return sum / a.norm;
}

UnitVector Legendre::normalised(BezierForm<Real> form, long exponent) const {
  long widest = std::numeric_limits<long>::min();
  for (const Index tile : form.tiles) widest = std::max(widest, roots_[tile].second);
  Real squares = 0;
  auto c = form.coefficients.begin();
  for (const Index tile : form.tiles) {
    const Real root = std::scalbln(roots_[tile].first, roots_[tile].second - widest);
    for (const Real in_s : s_.factors) {
      for (const Real in_t : t_.factors) {
        *c *= root * in_s * in_t;
        squares += *c * *c;
        ++c;
      }
    }
  }
  const Real length = std::sqrt(squares);
  if (!std::isnormal(length)) throw std::range_error("a norm is past the range of floating point");
  for (Real& x : form.coefficients) x /= length;
  return {std::move(form), to_rational(length, exponent + widest)};
}

std::size_t Legendre::cells(const Function& function) const {
  return is_plain(function) ? tiling_.tiles.meeting(*support(function)).size()
                            : function.pieces.size();
}

}  // namespace tmesh::bases
