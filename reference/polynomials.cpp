// The ideal of an edge is spanned by the power of its line's equation times each monomial that
// keeps the product within the bi-degree. Multiplying by a monomial only shifts the coordinates.
#include "reference/polynomials.hpp"

namespace tmesh::reference {

std::size_t PolynomialSpace::dimension() const {
  return a < 0 || b < 0 ? 0 : static_cast<std::size_t>(a + 1) * (b + 1);
}

PolynomialSpace PolynomialSpace::cofactors(Direction line, int power) const {
  return line == Direction::vertical ? PolynomialSpace{a - power, b}
                                     : PolynomialSpace{a, b - power};
}

Matrix PolynomialSpace::multiples(Direction line, const Rational& position, int power,
                                  const Deadline& deadline) const {
  const PolynomialSpace source = cofactors(line, power);
  if (source.dimension() == 0) return {};

  // l is s - position on a vertical line, and t - position on a horizontal one.
  const std::size_t variable = line == Direction::vertical ? b + 1 : 1;
  Vector l_power{{0, 1}};
  for (int k = 0; k < power; ++k) {
    deadline.check();
    Vector product;
    add_multiple(product, 1, l_power, variable);
    add_multiple(product, -position, l_power);
    l_power = std::move(product);
  }
  Matrix images;
  for (int i = 0; i <= source.a; ++i) {
    deadline.check();
    for (int j = 0; j <= source.b; ++j) {
      add_multiple(images.emplace_back(), 1, l_power, i * (b + 1) + j);
    }
  }
  return images;
}

}  // namespace tmesh::reference
