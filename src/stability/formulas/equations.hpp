// Writes a factor on a chart as an equation in the coordinates of the mesh.
#pragma once

#include <tmesh/stability.hpp>

#include <array>

#include "stability/formulas/products.hpp"

namespace tmesh::stability {

struct Typeset {
  Equation equation;
  std::string latex;  // a paragraph or a display
};

/// Its form is found once, for all parts of a shape.
class Vanishing {
 public:
  Vanishing(Polynomial factor, const Chart& chart);

  Typeset on(const Lines& lines) const;

 private:
  Typeset in_chart(const Lines& lines) const;

  Polynomial factor_;
  const Chart& chart_;
  /// Two products of cross-ratios that are equal, if it says that. Powers may be negative.
  std::optional<std::array<Monomial, 2>> sides_;
  std::array<mpz_class, 2> coefficients_;
};

}  // namespace tmesh::stability
