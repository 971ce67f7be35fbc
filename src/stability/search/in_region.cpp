// Looks for a drop in a region. Lines move so as to shrink a factor of a minor until it changes
// sign. The region is convex, so a zero lies between that point and the given one. Bisection comes
// near it, and the exact root is then found along a single line.
#include <functional>

#include "stability/prove/provers.hpp"
#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"
#include "support/prose.hpp"

namespace tmesh::stability {
namespace {

using Height = std::function<Rational(const Coordinates&)>;

// Rounds each move from `given` towards zero, to a multiple of a power of ten that is at most
// `step`.
Coordinates rounded_to(Coordinates x, const Coordinates& given, const Rational& step) {
  const Rational unit = power_of_ten_below(step);
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < x[d].size(); ++k) {
      x[d][k] = given[d][k] + unit * mpz_class((x[d][k] - given[d][k]) / unit);
    }
  }
  return x;
}

Coordinates halfway(Coordinates a, const Coordinates& b) {
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < a[d].size(); ++k) a[d][k] = (a[d][k] + b[d][k]) / 2;
  }
  return a;
}

// Each line in turn goes to the end of its room that lowers the height. Once that is no longer
// positive, the last move has crossed a zero.
void descend(Study& study, const Height& height) {
  const Box& box = *study.box();
  for (int start = 0; start < study.budget.descents() && !study.has_drop(); ++start) {
    Coordinates x = start == 0 ? box.given() : box.random_realization(study.random);
    Rational least = height(x);
    for (bool fell = least > 0; fell;) {
      fell = false;
      for (const Box::Line line : box.free_lines()) {
        const auto [low, high] = box.room(x, line);
        for (const Rational& end : {low, high}) {
          Coordinates next = x;
          next[line.along][line.k] = end;
          const Rational value = least > 0 ? height(next) : least;
          if (value >= least) continue;
          fell |= value > 0 && value < least * 15 / 16;
          least = value;
          x = std::move(next);
        }
      }
    }
    if (least > 0) continue;
    Coordinates inside = box.given();
    for (int step = 0; step < 24; ++step) {
      Coordinates middle = halfway(inside, x);
      (height(middle) > 0 ? inside : x) = std::move(middle);
    }
    move_lines_from(study, x);
  }
}

}  // namespace

void move_lines_from(Study& study, const Coordinates& x) {
  const Coordinates& given = study.box()->given();
  const Rational moved = distance_between(x, given);
  for (const int digits : {1, 2, 4, 8}) {
    if (moved == 0 || study.has_drop()) return;
    const Coordinates base = rounded_to(x, given, moved * power_of_ten(-digits));
    if (!Point::of(base).is_increasing()) continue;
    for (const auto [d, k] : study.box()->free_lines()) {
      if (study.has_rational_drop()) return;
      study.consider(drops_on_line(study.shape(), base, d, k, study.rank(), study.random),
                     study.has_drop());
    }
  }
}

void search_by_descent(Study& study) {
  Study& whole = study.whole();
  for (const Branch& branch : open_branches(whole)) {
    if (branch.size() != 1) continue;
    const Polynomial& p = whole.locus().factors()[*branch.begin()];
    const Rational at_given = whole.chart().value(p, study.box()->given());
    if (at_given == 0) continue;
    descend(study,
            [&](const Coordinates& x) { return Rational(whole.chart().value(p, x) / at_given); });
  }
}

}  // namespace tmesh::stability
