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

// The coarsest print that some numbers may have come from, by significant digits or by places.
// Zeros at the end do not show, and hardly a program prints less than it starts with.
struct Print {
  int digits = 4;
  long places = 3;
  bool has_fractions = false;
  bool has_doubles = false;
  bool has_tenths = false;  // a number that is no binary fraction

  void meet(const Rational& x) {
    const std::optional<unsigned long> own = decimal_places(x);
    has_fractions |= !own;
    if (own.value_or(0) == 0) return;
    const auto length = mpz_class(abs(x) * power_of_ten(static_cast<long>(*own))).get_str().size();
    digits = std::max(digits, static_cast<int>(length));
    places = std::max(places, static_cast<long>(*own));
    has_doubles |= !is_single(x);
    has_tenths |= mpz_popcount(x.get_den_mpz_t()) > 1;
  }

  // One unit of the last digit of a number of that size, or more. A fraction is exact.
  Rational unit(const Rational& size) const {
    if (has_fractions) return 0;
    const int trusted = has_doubles ? digits : std::min(digits, single_digits);
    return std::max<Rational>(abs(size) * tolerance_for(trusted), power_of_ten(-places));
  }
};

// How far the knots have moved from the true ones, as far as rounding can have moved them. A
// program that prints doubles has made errors before it prints.
Rational moved_by_rounding(std::vector<Rational> knots, const std::vector<Rational>& truth,
                           const Print& print) {
  if (knots.empty()) return 0;
  sort_distinct(knots);
  const Rational reach = print.unit(std::max<Rational>(abs(knots.front()), abs(knots.back()))) *
                         (print.digits > 8 && print.has_doubles ? 100 : 2);
  Rational moved = 0;
  const auto measure = [&](const Rational& x, const auto& others, const Rational& within) {
    Rational other = x;
    if (move_to_nearest(other, others, within)) moved = std::max<Rational>(moved, abs(other - x));
  };
  for (const Rational& knot : knots) measure(knot, truth, reach);
  // Of two lines that are printed alike, one may have come back whole.
  for (const Rational& line : truth) measure(line, knots, print.unit(line) / 2);
  return moved;
}

// A unit of the last digit of the coefficients, beside the smallest function. Binary fractions are
// what exact refinement gives, and look rounded only if they are long.
Rational unit_of_coefficients(const bases::Family& family) {
  Print print;
  std::optional<Rational> smallest;
  for (const bases::Function& function : family.functions) {
    Rational size = 0;
    const auto meet = [&](const Rational& c) {
      print.meet(c);
      size = std::max<Rational>(size, abs(c));
    };
    for (const bases::Term& term : function.terms) meet(term.coefficient);
    for (const bases::Piece& piece : function.pieces) std::ranges::for_each(piece.bezier, meet);
    if (size > 0 && (!smallest || size < *smallest)) smallest = size;
  }
  return smallest && print.has_tenths ? Rational(print.unit(*smallest) / *smallest) : Rational(0);
}

// The roomy tolerance and the tight one. Whole knots leave only the coefficients to look rounded.
std::vector<Rational> fitting_the_coefficients(bases::Family family, bool is_exact) {
  for (const Direction d : directions)
    std::iota(family.values[d].begin(), family.values[d].end(), 0);
  std::vector<Rational> fitting;
  if (!is_exact) fitting = answers::fitting_tolerances(std::nullopt, family, {});
  const Rational unit = unit_of_coefficients(family);
  if (fitting.empty() ? unit > 0 : 5 * unit > fitting.front()) fitting = {10 * unit, unit};
  return fitting;
}

}  // namespace

Precision precision_of(const Problem& problem, const Printed& printed, bool with_weights) {
  const Coordinates knots = printed_knots(printed);
  const Coordinates& lines = problem.mesh().coordinates();
  // A T-spline has knots outside its domain too.
  const Coordinates others = problem.protocol->is_tspline()
                                 ? problem.protocol->exact_functions(problem).front().values
                                 : Coordinates();
  Print print;
  for (const Direction d : directions) {
    for (const Rational& knot : knots[d]) print.meet(knot);
  }
  Rational of_knots = 0;  // beside the side of the box
  Rational of_ratios = 0;
  for (const Direction d : directions) {
    std::vector<Rational> truth = lines[d];
    truth.insert(truth.end(), others[d].begin(), others[d].end());
    sort_distinct(truth);
    const Rational moved = moved_by_rounding(knots[d], truth, print);
    const Rational side = lines[d].back() - lines[d].front();
    Rational thinnest = side;
    for (std::size_t k = 1; k < truth.size(); ++k)
      thinnest = std::min<Rational>(thinnest, truth[k] - truth[k - 1]);
    of_knots = std::max<Rational>(of_knots, moved / side);
    of_ratios += 4 * problem.mesh().degree().along(d) * moved / thinnest;
  }

  Rational roomy = of_knots == 0 ? of_knots : std::max<Rational>(4 * of_knots, power_of_ten(-11));
  Rational tight = of_knots;
  Rational enough = of_knots;
  if (printed.functions) {
    const bases::Family family =
        bases::true_form(*printed.functions, with_weights ? printed.to_true : bases::ToTrue());
    if (const auto fitting = fitting_the_coefficients(family, printed.is_exact); !fitting.empty()) {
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
