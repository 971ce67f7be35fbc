// B-splines of one variable, in doubles. A knot vector that many functions share is evaluated once.
#pragma once

#include <tmesh/mesh.hpp>

#include <map>
#include <vector>

namespace tmesh::answers {

/// The nearest double. Throws InputError if it is too large.
double finite_double(const Rational& x);
std::vector<double> nearest_doubles(const std::vector<Rational>& exact);

/// A knot vector: its number, its place among the knots of its axis, and how many B-splines it has.
struct Factor {
  Index number, first, splines;
};

struct Axis {
  Axis(int m, const std::vector<Rational>& values) : degree(m), lines(nearest_doubles(values)) {}

  Factor factor(const std::vector<Index>& ranks);
  Factor bernstein(Index low, Index high);

  /// The knot that begins the span with x in it. The factor must have one.
  const double* span(Factor factor, double x) const;

  int degree;
  std::vector<double> lines, knots;
  std::map<std::vector<Index>, Factor> factors;
};

/// The factors of one axis at some points, each worked out when it is first asked for.
class FactorValues {
 public:
  FactorValues(const Axis& axis, int derivative)
      : axis_(axis), derivative_(derivative), places_(axis.factors.size()) {}

  /// Takes new points. At all of them, a B-spline counts as the polynomial that it is at `inside`.
  void move_to(std::vector<double> points, double inside);

  /// For each B-spline, its values at the points. They last until the next call.
  const double* operator[](Factor factor);

 private:
  const Axis& axis_;
  int derivative_;
  std::vector<double> points_, values_, work_;
  double inside_ = 0;
  std::size_t forgotten_ = 1;        // 1 + the number of values at all earlier points
  std::vector<std::size_t> places_;  // forgotten_ + a factor's start in values_; or stale
};

}  // namespace tmesh::answers
