// LR refinement, on knots alone. A line splits a B-spline if it crosses the whole support, with a
// higher multiplicity than the B-spline has there. Inserting that knot gives two B-splines, which
// are split in turn until no line splits any. Those that remain are the LR B-splines. Their scaling
// factors change no rank, and are not kept.
#include "generate/refinements.hpp"

#include <algorithm>

#include "io/number.hpp"
#include "mesh/functions.hpp"

namespace tmesh {
namespace {

// How far up from a point a line goes with at least a multiplicity.
Rational reach(const std::vector<io::Insertion>& stretches, Rational from,
               std::ptrdiff_t multiplicity) {
  for (const io::Insertion& stretch : stretches) {
    if (stretch.multiplicity >= multiplicity && stretch.from <= from && from < stretch.to)
      from = stretch.to;
  }
  return from;
}

std::vector<Rational> clamped_knots(int degree, int multiplicity, int spans, int width) {
  std::vector<Rational> knots;
  for (int k = 0; k <= spans; ++k) {
    knots.insert(knots.end(), k == 0 || k == spans ? degree + 1 : multiplicity, k * width);
  }
  return knots;
}

}  // namespace

LrRefinement::LrRefinement(const io::Insertions& start, const std::vector<io::Insertion>& lines)
    : taken_{start.degree, start.knots, lines} {
  for (const io::Insertion& line : lines) add_line(line);
  const auto& [s, t] = start.knots;
  for (const Direction d : directions) {
    const std::vector<Rational>& x = start.knots[perpendicular(d)];
    for (const Rational& at : std::set(x.begin(), x.end())) {
      add_line({d, at, start.knots[d].front(), start.knots[d].back(),
                static_cast<int>(std::count(x.begin(), x.end(), at))});
    }
  }
  for (auto a = s.begin(); s.end() - a >= start.degree.m + 2; ++a) {
    for (auto b = t.begin(); t.end() - b >= start.degree.m_prime + 2; ++b) {
      add_function({{a, a + start.degree.m + 2}, {b, b + start.degree.m_prime + 2}});
    }
  }
}

void LrRefinement::add_line(const io::Insertion& line) {
  Stretches& stretches = lines_[line.direction][line.at];
  stretches.push_back(line);
  std::ranges::stable_sort(stretches, {}, &io::Insertion::from);
}

bool LrRefinement::splits(Direction d, const Rational& at, const Stretches& line,
                          const Coordinates& knots) const {
  const std::vector<Rational>& x = knots[perpendicular(d)];
  return x.front() < at && at < x.back() &&
         reach(line, knots[d].front(), std::count(x.begin(), x.end(), at) + 1) >= knots[d].back();
}

// A B-spline that was split once is never minimal again, so none needs to be looked at twice.
void LrRefinement::add_function(const Coordinates& knots) {
  if (!seen_.emplace(knots.horizontal, knots.vertical).second) return;
  for (const Direction d : directions) {
    const std::vector<Rational>& x = knots[perpendicular(d)];
    for (auto line = lines_[d].upper_bound(x.front());
         line != lines_[d].end() && line->first < x.back(); ++line) {
      if (!splits(d, line->first, line->second, knots)) continue;
      std::vector<Rational> more = x;
      more.insert(std::upper_bound(more.begin(), more.end(), line->first), line->first);
      for (const int skip : {0, 1}) {
        Coordinates half = knots;
        half[perpendicular(d)].assign(more.begin() + skip, more.end() - 1 + skip);
        add_function(half);
      }
      return;
    }
  }
  functions_.push_back(knots);
}

bool LrRefinement::passes(Direction d, const Rational& at, const Rational& point) const {
  const auto line = lines_[d].find(at);
  return line != lines_[d].end() && std::ranges::any_of(line->second, [&](const io::Insertion& s) {
           return s.from < point && point < reach(line->second, s.from, 1);
         });
}

bool LrRefinement::insert(const io::Insertion& line) {
  const Direction d = line.direction;
  if (!passes(perpendicular(d), line.from, line.at) || !passes(perpendicular(d), line.to, line.at))
    return false;
  const Stretches before = lines_[d][line.at];
  add_line(line);
  const Stretches& now = lines_[d][line.at];
  const auto split = std::stable_partition(
      functions_.begin(), functions_.end(),
      [&](const Coordinates& knots) { return !splits(d, line.at, now, knots); });
  if (split == functions_.end()) {
    lines_[d][line.at] = before;
    if (before.empty()) lines_[d].erase(line.at);
    return false;
  }
  const std::vector<Coordinates> old(split, functions_.end());
  functions_.erase(split, functions_.end());
  for (const Coordinates& knots : old) seen_.erase({knots.horizontal, knots.vertical});
  for (const Coordinates& knots : old) add_function(knots);
  taken_.lines.push_back(line);
  return true;
}

std::vector<Rational> LrRefinement::lines_between(Direction along, const Rational& low,
                                                  const Rational& high) const {
  const std::map<Rational, Stretches>& lines = lines_[perpendicular(along)];
  std::vector<Rational> found;
  for (auto line = lines.upper_bound(low); line != lines.end() && line->first < high; ++line)
    found.push_back(line->first);
  return found;
}

bases::Family lr_bsplines(const io::Insertions& insertions) {
  const LrRefinement refinement(insertions, insertions.lines);
  bases::Family family{insertions.degree, {}, {}};
  for (std::size_t k = 0; k < refinement.size(); ++k) {
    bases::Term& term = family.functions.emplace_back().terms.emplace_back();
    for (const Direction d : directions) {
      for (const Rational& x : refinement.function(k)[d]) term.knots[d].push_back(family.add(d, x));
    }
  }
  return ranked_leniently(std::move(family), {});
}

// Each line crosses the support of a B-spline: in the middle of a knot span, or where the mesh has
// a line already. New B-splines are preferred, since trouble comes where refinements pile up.
io::Insertions random_insertions(const LrRecipe& recipe, Random& random) {
  constexpr int width = 64;
  const auto multiplicity = [&](Direction d) {
    return std::clamp(recipe.degree.across(d) - recipe.smoothness.across(d), 1,
                      recipe.degree.across(d) + 1);
  };
  io::Insertions start{recipe.degree, {}, {}};
  const auto coarse =
      static_cast<int>(mpz_class(sqrt(io::to_integer(recipe.functions) / 16)).get_si());
  for (const Direction d : directions) {
    start.knots[d] = clamped_knots(recipe.degree.along(d), multiplicity(perpendicular(d)),
                                   std::max(2, coarse) + random.between(0, 2), width);
  }
  LrRefinement refinement(start);
  const auto wanted = std::max<std::size_t>(recipe.functions, refinement.size() + 3);
  for (std::size_t tries = 0; refinement.size() < wanted && tries < 20 * wanted; ++tries) {
    const std::size_t recent =
        random.percent(70) ? std::min<std::size_t>(refinement.size(), 20) : refinement.size();
    const Coordinates knots = refinement.function(refinement.size() - 1 - random.below(recent));
    const Direction d = directions[random.below(2)];
    const std::vector<Rational>& x = knots[perpendicular(d)];
    const std::size_t span = random.below(x.size() - 1);
    Rational at = (x[span] + x[span + 1]) / 2;
    const std::vector<Rational> known =
        refinement.lines_between(perpendicular(d), x.front(), x.back());
    if (!known.empty() && random.percent(40)) at = random.pick(known);
    const bool raised = recipe.varies_multiplicity && random.percent(25);
    if (at.get_den() != 1) continue;
    refinement.insert(
        {d, at, knots[d].front(), knots[d].back(),
         raised ? random.between(1, std::max(1, recipe.degree.across(d))) : multiplicity(d)});
  }
  return refinement.insertions();
}

io::Insertions allowed(const io::Insertions& insertions) {
  LrRefinement refinement(insertions);
  for (const io::Insertion& line : insertions.lines) refinement.insert(line);
  return refinement.insertions();
}

}  // namespace tmesh
