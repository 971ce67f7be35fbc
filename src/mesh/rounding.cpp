// Merges lines that differ only by rounding. Neighbouring values within the tolerance form a group,
// which takes the value with the least denominator. That is refused if a group is wider than the
// tolerance, or if a cell would vanish, since the result would be another mesh.
#include "mesh/rounding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "support/prose.hpp"

namespace tmesh {
namespace {

using Axis = std::vector<Rational>;

InputError too_coarse(Direction along, const Rational& a, const Rational& b, std::string_view why,
                      Index source) {
  return InputError(
      fmt::format("the tolerance would make one line of {0} = {1} and {0} = {2}, {3}; "
                  "take a smaller one",
                  axis_letter(along), decimal(std::min(a, b)), decimal(std::max(a, b)), why),
      source);
}

Axis merged(Axis values, Direction along, const Rational& reach, const Axis& lines = {}) {
  std::vector<Index> free;
  for (Index k = 0; k < values.size(); ++k) {
    if (!move_to_nearest(values[k], lines, reach)) free.push_back(k);
  }
  std::ranges::sort(free, [&](Index a, Index b) { return values[a] < values[b]; });
  for (auto first = free.begin(), end = first; first != free.end(); first = end) {
    for (++end; end != free.end() && values[*end] - values[end[-1]] <= reach;) ++end;
    if (values[end[-1]] - values[*first] > reach) {
      throw too_coarse(along, values[*first], values[end[-1]], "through the values between them",
                       0);
    }
    const Rational simplest = values[*std::min_element(
        first, end, [&](Index a, Index b) { return values[a].get_den() < values[b].get_den(); })];
    for (auto k = first; k != end; ++k) values[*k] = simplest;
  }
  return values;
}

Rational extent(const Axis& values) {
  if (values.empty()) return 0;
  const auto [low, high] = std::minmax_element(values.begin(), values.end());
  return *high - *low;
}

// Two segments that lie side by side have a cell between them.
void check_segments_stay_apart(const Draft& draft, const Coordinates& to) {
  std::vector<DraftSegment> segments = draft.segments;
  Coordinates distinct = to;
  ByDirection<std::vector<Index>> rank;
  for (const Direction d : directions) {
    rank[d] = sort_distinct(distinct[d]);
    if (!draft.box) continue;
    const Cell& box = *draft.box;
    for (const Index side : {box.low(perpendicular(d)), box.high(perpendicular(d))})
      segments.push_back({{d, side, box.low(d), box.high(d)}, std::nullopt, draft.box_source});
  }
  const auto moved = [&](const DraftSegment& segment) {
    const auto [d, line, from, end] = segment.span;
    const auto [low, high] = std::minmax(rank[d][from], rank[d][end]);
    return Span{d, rank[perpendicular(d)][line], low, high};
  };
  std::ranges::sort(segments, {}, moved);
  for (std::size_t k = 1, furthest = 0; k < segments.size(); ++k) {
    const Span one = moved(segments[furthest]);
    const Span other = moved(segments[k]);
    const bool is_collinear = one.direction == other.direction && one.line == other.line;
    const Direction along = perpendicular(one.direction);
    if (is_collinear && other.from < one.to) {
      const Rational& a = draft.values[along][segments[furthest].span.line];
      const Rational& b = draft.values[along][segments[k].span.line];
      if (a != b) {
        throw too_coarse(along, a, b, "which have a cell between them",
                         std::max(segments[furthest].source, segments[k].source));
      }
    }
    if (!is_collinear || other.to > one.to) furthest = k;
  }
}

}  // namespace

// GMP rounds towards zero, so the next double may be nearer.
double nearest_double(const Rational& x) {
  if (abs(x) > std::numeric_limits<double>::max()) return sgn(x) * HUGE_VAL;
  const double inner = x.get_d();
  if (x == inner) return inner;
  const double outer = std::nextafter(inner, sgn(x) * HUGE_VAL);
  const int side = sgn(x) * cmp(2 * x, Rational(inner) + outer);
  const bool is_odd = std::bit_cast<std::uint64_t>(inner) % 2 != 0;
  return side > 0 || (side == 0 && is_odd) ? outer : inner;
}

int rounded_digits(const Rational& x) {
  constexpr int fewest = 6;  // shorter decimals are meant as written
  if (x.get_den() == 1) return 0;
  std::size_t digits = 0;
  if (mpz_popcount(x.get_den_mpz_t()) == 1) {
    digits = mpz_sizeinbase(x.get_num_mpz_t(), 2) * 3 / 10;
  } else if (const std::optional<unsigned long> places = decimal_places(x)) {
    digits = mpz_class(abs(x) * power_of_ten(static_cast<long>(*places))).get_str().size();
  }
  return digits < fewest ? 0 : static_cast<int>(digits);
}

int rounded_digits(const Coordinates& values) {
  int most = 0;
  for (const Direction d : directions) {
    for (const Rational& x : values[d]) most = std::max(most, rounded_digits(x));
  }
  return most;
}

bool is_single(const Rational& x) {
  if (abs(x) > std::numeric_limits<float>::max()) return false;
  const Rational error = abs(x - static_cast<float>(nearest_double(x)));
  const std::optional<unsigned long> places = decimal_places(x);
  return places && 2 * error <= power_of_ten(-static_cast<long>(*places));
}

Spelling spelling_of(const Coordinates& values) {
  if (rounded_digits(values) > 0) return decimal;
  return [](const Rational& x) { return x.get_str(); };
}

Rational tolerance_for(int digits) { return power_of_ten(1 - std::min(digits, 14)); }

void check_tolerance(const Rational& tolerance) {
  if (tolerance < power_of_ten(-300) || tolerance >= 1)
    throw InputError("a tolerance is a relative error such as 1e-9: below 1, and at least 1e-300");
}

bool move_to_nearest(Rational& value, const Axis& lines, const Rational& reach) {
  auto line = std::lower_bound(lines.begin(), lines.end(), value);
  if (line != lines.begin() && (line == lines.end() || value - line[-1] < *line - value)) --line;
  if (line == lines.end() || abs(*line - value) > reach) return false;
  value = *line;
  return true;
}

void merge_lines(Draft& draft, const Rational& tolerance) {
  check_tolerance(tolerance);
  Coordinates to;
  for (const Direction d : directions) {
    const Axis& x = draft.values[d];
    const Rational side = draft.box ? abs(x[draft.box->high(d)] - x[draft.box->low(d)]) : extent(x);
    to[d] = merged(x, d, tolerance * side);
    for (std::size_t k = 0; k < draft.cells.size(); ++k) {
      const Index a = draft.cells[k].low(d);
      const Index b = draft.cells[k].high(d);
      if (x[a] != x[b] && to[d][a] == to[d][b])
        throw too_coarse(d, x[a], x[b], "which are two sides of a cell", draft.cell_source(k));
    }
  }
  if (to == draft.values) return;
  if (draft.cells.empty()) check_segments_stay_apart(draft, to);
  draft.values = std::move(to);
}

std::optional<Mesh> with_merged_lines(const std::optional<Mesh>& mesh,
                                      const std::optional<Rational>& tolerance) {
  if (!mesh || !tolerance) return mesh;
  Draft draft = draft_of(*mesh);
  merge_lines(draft, *tolerance);
  return draft.values == mesh->coordinates() ? mesh : Mesh(std::move(draft));
}

Coordinates aligned(Coordinates values, const std::optional<Mesh>& mesh,
                    const Rational& tolerance) {
  check_tolerance(tolerance);
  for (const Direction d : directions) {
    const Axis lines = mesh ? mesh->coordinates()[d] : Axis();
    const Rational reach = tolerance * extent(mesh ? lines : values[d]);
    values[d] = merged(std::move(values[d]), d, reach, lines);
  }
  return values;
}

}  // namespace tmesh
