// The Bezier coefficients of functions on the tiles: exactly, or as balls.
#pragma once

#include <map>
#include <vector>

#include "bases/exact/bezier.hpp"
#include "bases/exact/cofactors.hpp"
#include "bases/exact/tiling.hpp"
#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

/// It lists only the tiles on which the function is not zero.
using ExactForm = BezierForm<Rational>;

class Extraction {
 public:
  /// For functions in the ranks and the degree of the overlay. The tiling must have those ranks.
  Extraction(const Overlay& overlay, const Tiling& tiling)
      : overlay_(overlay), tiling_(tiling), cofactors_(overlay, {}) {}

  ExactForm exact(const Function& function);
  Ball ball(const Function& function);

  /// The ball of an exact form whose size is at most `unit`.
  Ball ball(const ExactForm& form, const Rational& unit) const;

 private:
  // A B-spline of one variable on one interval. Its Bezier coefficients lie between 0 and 1.
  struct Row {
    std::vector<Rational> exact;
    std::vector<Real> near;
  };

  struct Part;

  const Row& row(Direction d, const std::vector<Index>& knots, const Cell& tile);
  std::vector<Part> parts_of(const Function& function) const;

  template <class Number, class Convert>
  BezierForm<Number> sum_of(const std::vector<Part>& parts, Convert convert);

  template <class Number, class Convert>
  void add(const Part& part, Convert convert, Number* sum);

  const Overlay& overlay_;
  const Tiling& tiling_;
  Cofactors<Rationals> cofactors_;
  ByDirection<std::map<std::vector<Index>, Row>> rows_;  // by the interval, and then the knots
  std::vector<Index> key_;
};

}  // namespace tmesh::bases
