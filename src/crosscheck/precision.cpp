// We know the true knots, so their errors are measured, and knots that came back as they were given
// excuse nothing. Only the errors of the coefficients are judged by their digits. Coefficients that
// were computed from rounded knots are products of ratios of spans, and err by more again.
#include "crosscheck/precision.hpp"

#include <tmesh/review.hpp>

#include <algorithm>
#include <numeric>

#include "mesh/rounding.hpp"
#include "support/prose.hpp"

namespace tmesh::crosscheck {
namespace {

Coordinates printed_knots(const Printed& printed) {
  Coordinates knots = printed.functions ? printed.functions->values : Coordinates();
  if (!printed.lines) return knots;
  for (const Segment& segment : printed.lines->segments)
    knots[perpendicular(segment.direction)].push_back(segment.at);
  return knots;
}

// The farthest that rounding can have moved one of them. Few programs print under six digits, or
// six places; those that print over eight have made errors before they print.
Rational reach_of_rounding(const std::vector<Rational>& knots, int digits) {
  constexpr int fewest = 6;
  Rational largest = 0;
  unsigned long places = 0;
  for (const Rational& x : knots) {
    largest = std::max<Rational>(largest, abs(x));
    places = std::max(places, decimal_places(x).value_or(0));
  }
  return std::max<Rational>(
      largest * tolerance_for(std::max(digits, fewest)) * (digits > 8 ? 100 : 2),
      places < fewest ? 0 : power_of_ten(-static_cast<long>(places)));
}

// Knots that are whole numbers leave only the coefficients to look rounded.
std::vector<Rational> fitting_the_coefficients(bases::Family family) {
  for (const Direction d : directions)
    std::iota(family.values[d].begin(), family.values[d].end(), 0);
  return answers::fitting_tolerances(std::nullopt, family, {});
}

}  // namespace

Precision precision_of(const Problem& problem, const Printed& printed, bool with_weights) {
  const Coordinates knots = printed_knots(printed);
  const Coordinates& lines = problem.mesh.coordinates();
  // A T-spline has knots outside its domain too.
  const Coordinates others = problem.protocol->is_tspline()
                                 ? problem.protocol->exact_functions(problem).front().values
                                 : Coordinates();
  Rational of_knots = 0;  // beside the side of the box
  Rational of_ratios = 0;
  for (const Direction d : directions) {
    std::vector<Rational> truth = lines[d];
    truth.insert(truth.end(), others[d].begin(), others[d].end());
    sort_distinct(truth);
    const Rational reach = reach_of_rounding(knots[d], rounded_digits(knots));
    Rational moved = 0;
    for (const Rational& knot : knots[d]) {
      Rational line = knot;
      if (move_to_nearest(line, truth, reach)) moved = std::max<Rational>(moved, abs(line - knot));
    }
    const Rational side = lines[d].back() - lines[d].front();
    Rational thinnest = side;
    for (std::size_t k = 1; k < truth.size(); ++k)
      thinnest = std::min<Rational>(thinnest, truth[k] - truth[k - 1]);
    of_knots = std::max<Rational>(of_knots, moved / side);
    of_ratios += 4 * problem.mesh.degree().along(d) * moved / thinnest;
  }

  Rational roomy = of_knots == 0 ? of_knots : std::max<Rational>(4 * of_knots, power_of_ten(-11));
  Rational tight = of_knots;
  Rational enough = of_knots;
  if (printed.functions) {
    const bases::Family family =
        bases::true_form(*printed.functions, with_weights ? printed.to_true : bases::ToTrue());
    if (const auto fitting = fitting_the_coefficients(family);
        !fitting.empty() && !printed.is_exact) {
      roomy = std::max(roomy, fitting.front());
      tight = std::max(tight, fitting.back());
      enough = std::max<Rational>(tight, 2 * fitting.back() + of_ratios);
    } else if (!std::ranges::all_of(family.functions, bases::is_plain)) {
      enough = std::max(tight, of_ratios);
    }
  }
  Precision precision;
  for (const Rational& bound : {roomy, tight, enough}) {
    if (bound == 0) return {};
    precision.enough = to_digits(bound, 1, Towards::up);
    if (std::ranges::count(precision.tolerances, precision.enough) == 0)
      precision.tolerances.push_back(precision.enough);
  }
  return precision;
}

}  // namespace tmesh::crosscheck
