// In degree p, the domain of a knot vector leaves out p knots at each end. Each distinct knot
// within it becomes a line across the whole box, with the knot's multiplicity.
#include "io/knot_vector.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/spline_patch.hpp"
#include "tspline/domain.hpp"

namespace tmesh::io {
KnotVector KnotVector::of(int degree, const std::vector<Rational>& knots, Index source) {
  KnotVector result;
  result.degree = degree;
  result.functions = std::ssize(knots) - degree - 1;
  result.source = source;
  if (result.functions <= degree || knots[degree] == knots[result.functions]) {
    throw InputError(fmt::format("these {} knots leave no domain in degree {}{}", knots.size(),
                                 degree, short_ends(degree, knots)),
                     source);
  }
  const Rational& low = knots[degree];
  const Rational& high = knots[result.functions];
  result.clamped = knots.front() == low && knots.back() == high;
  for (const Rational& knot : knots) {
    if (knot < low || knot > high) {
      (knot < low ? result.before : result.after).push_back(knot);
      continue;
    }
    if (result.values.empty() || result.values.back() != knot) {
      result.values.push_back(knot);
      result.multiplicities.push_back(0);
    }
    ++result.multiplicities.back();
  }
  return result;
}

std::vector<Rational> KnotVector::repeated() const {
  std::vector<Rational> all = before;
  for (Index k = 0; k < values.size(); ++k) all.insert(all.end(), multiplicities[k], values[k]);
  all.insert(all.end(), after.begin(), after.end());
  return all;
}

std::vector<Index> KnotVector::places_in(std::vector<Rational>& all) const {
  std::vector<Index> places;
  const auto add = [&](const Rational& knot) {
    places.push_back(static_cast<Index>(all.size()));
    all.push_back(knot);
  };
  std::ranges::for_each(before, add);
  for (Index k = 0; k < values.size(); ++k) places.insert(places.end(), multiplicities[k], k);
  std::ranges::for_each(after, add);
  return places;
}

Draft tensor_draft(const KnotVector& s, const KnotVector& t) {
  check_cell_count(s.spans() * t.spans(), t.source);
  Draft draft;
  draft.degree = {s.degree, t.degree};
  draft.box = {0, 0, static_cast<Index>(s.spans()), static_cast<Index>(t.spans())};
  draft.box_source = s.source;
  for (const Direction d : directions) {
    const KnotVector& knots = d == Direction::horizontal ? s : t;
    draft.values[d] = knots.values;
    const Direction across = perpendicular(d);
    for (Index k = 0; k < knots.values.size(); ++k) {
      draft.segments.push_back({{across, k, 0, draft.box->high(across)},
                                std::nullopt,
                                knots.source,
                                knots.multiplicities[k]});
    }
  }
  return draft;
}

Patch tensor_patch(const KnotVector& s, const KnotVector& t, const ReadOptions& options) {
  Draft draft = tensor_draft(s, t);
  BSplines splines{s.functions * t.functions};
  if (options.functions) {
    check_function_count(splines.count, draft.degree, s.source);
    const std::vector<Index> in_s = s.places_in(draft.values.horizontal);
    const std::vector<Index> in_t = t.places_in(draft.values.vertical);
    for (std::int64_t j = 0; j < t.functions; ++j) {
      for (std::int64_t i = 0; i < s.functions; ++i) {
        std::copy_n(&in_s[i], s.degree + 2, std::back_inserter(splines.knots));
        std::copy_n(&in_t[j], t.degree + 2, std::back_inserter(splines.knots));
      }
    }
  }
  Patch patch = make_spline_patch(std::move(draft), std::move(splines), options);
  if (!s.clamped || !t.clamped)
    patch.notices.push_back(
        cropped_domain({s.degree, t.degree}, {s.repeated(), t.repeated()}).value());
  return patch;
}

}  // namespace tmesh::io
