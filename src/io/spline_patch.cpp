// Makes a patch of a library's mesh lines and B-splines. The number of B-splines can be compared
// with the dimension only if they lie in the space of the mesh. So the patch is marked as not
// comparable if an option has changed that space, or if the knots of a B-spline do not fit the
// lines.
#include "io/spline_patch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "io/scanner.hpp"
#include "mesh/layers.hpp"
#include "mesh/rounding.hpp"
#include "support/limits.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

using LocalKnots = ByDirection<std::span<const Index>>;

LocalKnots local_knots(const BSplines& splines, Degree degree, std::size_t k) {
  const std::size_t size = degree.m + degree.m_prime + 4;
  const std::span<const Index> both = std::span(splines.knots).subspan(k * size, size);
  return {both.first(degree.m + 2), both.last(degree.m_prime + 2)};
}

void rank_knots(BSplines& splines, Degree degree, Coordinates& values) {
  const ByDirection<std::vector<Index>> rank{sort_distinct(values.horizontal),
                                             sort_distinct(values.vertical)};
  for (auto knot = splines.knots.begin(); knot != splines.knots.end();) {
    for (const Direction d : directions) {
      for (int k = 0; k < degree.along(d) + 2; ++k, ++knot) *knot = rank[d][*knot];
    }
  }
}

void check_fit(const BSplines& splines, const Coordinates& values, Patch& patch) {
  const Layers layers(patch.mesh, ranks_among(patch.mesh.coordinates(), values));
  const Degree degree = patch.mesh.degree();
  std::int64_t misfits = 0;
  std::int64_t first = 0;
  for (std::int64_t k = 0; k < splines.count; ++k) {
    const LocalKnots knots = local_knots(splines, degree, k);
    const bool fits = std::ranges::is_sorted(knots.horizontal) &&
                      std::ranges::is_sorted(knots.vertical) && layers.fit(degree, knots);
    if (!fits && misfits++ == 0) first = k;
  }
  if (misfits == 0) return;
  patch.comparable = false;
  patch.notices.push_back(misfit_notice(splines, misfits, first));
}

bases::Family family_of(const BSplines& splines, Degree degree, Coordinates values) {
  bases::Family family{degree, std::move(values), std::vector<bases::Function>(splines.count)};
  for (std::int64_t k = 0; k < splines.count; ++k) {
    const auto [s, t] = local_knots(splines, degree, k);
    if (!std::ranges::is_sorted(s) || !std::ranges::is_sorted(t)) {
      throw InputError("the knots decrease", splines.sources.empty() ? 0 : splines.sources[k])
          .in_function(k);
    }
    if (s.front() == s.back() || t.front() == t.back()) continue;
    family.functions[k].terms.emplace_back().knots = {{s.begin(), s.end()}, {t.begin(), t.end()}};
  }
  return family;
}

// The factors are parsed only when they are needed.
std::function<bases::Family(bases::Family)> scaling(const BSplines& splines, bool snap) {
  std::string words;
  for (const std::string_view word : splines.factors) words.append(word).push_back(' ');
  return [words = std::move(words), lines = splines.sources, snap](bases::Family family) {
    Scanner in(words);
    for (std::size_t k = 0; k < lines.size(); ++k) {
      const Rational factor = parse_number(in.next("a scaling factor"), lines[k]);
      for (bases::Term& term : family.functions.at(k).terms)
        term.coefficient = snap ? snapped(factor) : factor;
    }
    return family;
  };
}

// Whether a smoothness says just what the multiplicities of the interior lines do.
bool agrees(const Draft& draft, Smoothness smoothness) {
  return std::ranges::all_of(draft.segments, [&](const DraftSegment& segment) {
    const Direction d = segment.span.direction;
    const Direction across = perpendicular(d);
    const std::vector<Rational>& lines = draft.values[across];
    return lines[segment.span.line] == lines[draft.box->low(across)] ||
           lines[segment.span.line] == lines[draft.box->high(across)] ||
           order_of_multiplicity(draft.degree.across(d), segment.multiplicity) ==
               smoothness.across(d);
  });
}

// Whether each side of the box has a record of full multiplicity.
bool is_clamped(const Draft& draft) {
  for (const Direction d : directions) {
    const Direction across = perpendicular(d);
    for (const Index side : {draft.box->low(across), draft.box->high(across)}) {
      const auto clamps = [&](const DraftSegment& record) {
        return record.span.direction == d && record.multiplicity > draft.degree.across(d) &&
               draft.values[across][record.span.line] == draft.values[across][side];
      };
      if (std::ranges::none_of(draft.segments, clamps)) return false;
    }
  }
  return true;
}

}  // namespace

void check_positive(const std::vector<std::string_view>& words, std::string_view what,
                    std::vector<std::string>& notices) {
  const auto is_bad = [](std::string_view word) {
    return word.starts_with('-') || word.find_first_of("123456789") >= word.find_first_of("eEdD");
  };
  const auto first = std::ranges::find_if(words, is_bad);
  if (first == words.end()) return;
  const std::int64_t others = std::ranges::count_if(words, is_bad) - 1;
  notices.push_back(fmt::format(
      "function {} has the {} {}, which is not positive{}; the verdict on a basis is for the "
      "B-splines without it",
      first - words.begin(), what, printable(*first),
      others > 0 ? fmt::format(", as with {} more", others) : ""));
}

std::string misfit_notice(const BSplines& splines, std::int64_t misfits, std::int64_t first) {
  return fmt::format(
      "the knots of {} of the {} functions do not fit the mesh lines; the first is function {}{}",
      misfits, splines.count, first,
      splines.sources.empty() ? "" : fmt::format(", on line {}", splines.sources[first]));
}

Patch make_spline_patch(Draft draft, BSplines splines, const ReadOptions& options,
                        std::optional<Coordinates> snapped_values, Twins twins) {
  const Degree degree = draft.degree;
  if (options.functions) check_function_count(splines.count, degree, draft.box_source);
  if (!snapped_values) snapped_values = snap_each(draft.values);
  const bool listed = !splines.knots.empty();
  Coordinates values;
  if (listed) values = options.snap && snapped_values ? *snapped_values : draft.values;
  const bool same_orders = !options.smoothness || agrees(draft, *options.smoothness);

  Patch patch = make_patch(std::move(draft), {degree, std::nullopt}, options,
                           std::move(snapped_values), twins);
  patch.declared = splines.count;
  // `agrees` saw the printed multiplicities, and not their sums.
  const bool lines_merged = options.snap && patch.other_reading &&
                            patch.other_reading->cells().size() != patch.mesh.cells().size();
  patch.comparable = patch.mesh.degree() == degree && same_orders && !patch.mesh.has_conditions() &&
                     !(options.smoothness && lines_merged);
  patch.implies_functions = splines.sources.empty();
  if (options.tolerance) values = aligned(std::move(values), patch.mesh, *options.tolerance);
  rank_knots(splines, degree, values);
  if (listed && patch.comparable) check_fit(splines, values, patch);
  if (!options.functions) return patch;
  patch.functions = family_of(splines, degree, std::move(values));
  check_positive(splines.factors, "scaling factor", patch.notices);
  if (!splines.factors.empty()) patch.to_true = scaling(splines, options.snap);
  return patch;
}

Patch make_lr_patch(Draft draft, BSplines splines, const ReadOptions& options, Twins twins) {
  const bool clamped = is_clamped(draft);
  Patch patch =
      make_spline_patch(std::move(draft), std::move(splines), options, std::nullopt, twins);
  if (clamped) return patch;
  patch.comparable = false;
  patch.notices.emplace_back("the knot vectors are not clamped");
  return patch;
}

}  // namespace tmesh::io
