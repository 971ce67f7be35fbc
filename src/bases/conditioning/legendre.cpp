// On a cell, the products of Legendre polynomials in s and in t are orthogonal. With each scaled to
// norm 1, the integral of a product of two splines is the dot product of their coefficients. The
// change from Bezier coefficients is one integer matrix for each axis, followed by a scaling.
#include "bases/conditioning/legendre.hpp"

#include <tmesh/bases.hpp>

#include <cmath>

#include "algebra/denominators.hpp"

namespace tmesh::bases {
namespace {

void add_times(Real& sum, Real a, Real b) { sum += a * b; }
void add_times(mpz_class& sum, const mpz_class& a, const mpz_class& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

// Calls take(c) for each entry of S B T^T, for the coefficients B of each tile.
template <class Number, class Take>
void for_each_image(const BezierForm<Number>& form, const std::vector<Number>& S,
                    const std::vector<Number>& T, Degree degree, Take take) {
  const int rows = degree.m + 1;
  const int width = degree.m_prime + 1;
  std::vector<Number> line(width);
  Number sum = 0;
  for (std::size_t place = 0; place < form.tiles.size(); ++place) {
    const std::span<const Number> B = form.on(place);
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

}  // namespace

// P_k is the sum of (-1)^j C(k,j)^2 x^j (1-x)^(k-j), and has the norm (2k+1)^(-1/2) on [0, 1]. The
// integral of x^a (1-x)^b is a! b! / (a+b+1)!.
Legendre::Axis::Axis(int m) {
  std::vector<mpz_class> f{1};
  for (int k = 1; k <= 2 * m + 1; ++k) f.emplace_back(f.back() * k);
  const auto choose = [&](int n, int k) { return mpz_class(f[n] / (f[k] * f[n - k])); };
  for (int k = 0; k <= m; ++k) {
    mpz_class divisor = 0;
    std::vector<mpz_class> row(m + 1);
    for (int i = 0; i <= m; ++i) {
      for (int j = 0; j <= k; ++j)
        row[i] = choose(k, j) * choose(k, j) * f[i + j] * f[m + k - i - j] - row[i];
      row[i] *= choose(m, i);
      divisor = gcd(divisor, row[i]);
    }
    for (const mpz_class& c : row) near.push_back(to_real(exact.emplace_back(c / divisor)));
    factors.push_back(std::sqrt(Real(2 * k + 1)) * to_real(Rational(divisor) / f[m + k + 1]));
  }
}

Legendre::Legendre(const Mesh& mesh)
    : overlay_(mesh.with_boundary({}), {mesh.degree(), mesh.coordinates(), {}}),
      tiling_(mesh, overlay_, {}),
      s_(mesh.degree().m),
      t_(mesh.degree().m_prime) {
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
  for_each_image(form, s_.exact, t_.exact, tiling_.degree, [&](const mpz_class& c) {
    entry.get_num() = c;
    image.coefficients.push_back(to_real(entry, bits));
  });
  return normalised(std::move(image), bits);
}

UnitVector Legendre::unit(const Function& function) {
  if (!is_plain(function)) return unit(integers(function));
  const Ball ball = extraction_.ball(function);
  BezierForm<Real> image{ball.tiles, {}};
  image.coefficients.reserve(ball.coefficients.size());
  for_each_image(ball, s_.near, t_.near, tiling_.degree,
                 [&](Real c) { image.coefficients.push_back(c); });
  return normalised(std::move(image), 0);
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
