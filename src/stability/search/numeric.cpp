// The searches that need no polynomial in several variables. They take exact ranks at the given
// coordinates, at uniform, symmetric and rounded ones, where drops are common, and at the roots of
// minors as one line moves.
#include <algorithm>

#include "generate/generate.hpp"
#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// Moves each line to the nearest multiple of `unit`, unless the region does not allow that.
Coordinates on_grid(Coordinates x, const Rational& unit, const Box* box) {
  for (const Direction d : directions) {
    for (Index k = 0; k < x[d].size(); ++k) {
      const Rational multiple =
          sgn(x[d][k]) * unit * mpz_class(abs(x[d][k]) / unit + Rational(1, 2));
      if (box == nullptr || box->allows({d, k}, multiple)) x[d][k] = multiple;
    }
  }
  return x;
}

}  // namespace

void sample(Study& study, int count) {
  const ByDirection<Index> lines = line_counts(study.shape());
  for (int k = 0; k < count; ++k) {
    const auto axis = k % 4 == 2 ? symmetric_axis : random_axis;
    const int widest = k == 0 ? 1000 : k == 1 ? 1 : 2 + k % 3;
    study.consider(Point::of({axis(lines.horizontal, widest, study.random),
                              axis(lines.vertical, widest, study.random)}));
  }
}

void search_given(Study& study) {
  if (!study.points().empty()) return;
  if (study.box() == nullptr) {
    sample(study, 3);
  } else {
    study.consider(Point::of(study.box()->random_realization(study.random)));
  }
  study.consider_given();
}

// Drops of high codimension lie at ties and symmetries, which measured coordinates just miss.
void search_round_numbers(Study& study) {
  if (study.budget.round > 0 || study.given().empty()) return;
  const Coordinates& given = study.given().front();
  const Rational power = power_of_ten_below(least_gap(given));
  for (const int hundredths : {1000, 500, 200, 100, 50, 25, 20, 10}) {
    const Coordinates x = on_grid(given, power * hundredths / 100, study.box());
    if (x != given && Point::of(x).is_increasing() && study.consider(std::vector{Point::of(x)}))
      return;
  }
}

void move_single_lines(Study& study, int count) {
  const fast::Shape& shape = study.shape();
  const ByDirection<Index> lines = line_counts(shape);
  Random& random = study.random;
  // A line costs about the cube of the size, so large parts get fewer.
  count = static_cast<int>(
      std::min<std::int64_t>(count, std::int64_t{200} * count / (shape.rows() * shape.rows())));
  const std::size_t known = study.points().size();
  for (int k = 0; k < count && study.points().size() == known && !study.has_rational_drop(); ++k) {
    const Direction d = directions[k % 2];
    const Coordinates base = random_realization(lines, random.pick({0, 0, 2, 5, 9}), random);
    const auto line = static_cast<Index>(random.below(lines[d]));
    study.consider(drops_on_line(shape, base, d, line, study.rank(), random), study.has_drop());
  }
}

// Where the minors are known, slices are the better way.
void search_lines(Study& study) {
  if (!study.has_locus() || !study.locus().generic_rank() || study.budget.round > 1)
    move_single_lines(study, study.budget.lines());
}

}  // namespace tmesh::stability
