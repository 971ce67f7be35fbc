// In degree p, the domain of a knot vector leaves out p knots at each end. Each distinct knot
// within it becomes a line across the whole box, with the knot's multiplicity.
#include "io/knot_vector.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/spline_patch.hpp"
#include "tspline/domain.hpp"

namespace tmesh::io {
namespace {

// Every knot in turn, as an index of the values of a tensor draft, which gains the outer ones.
std::vector<Index> all_knots(const KnotVector& knots, Direction d, Draft& draft) {
  std::vector<Index> all;
  for (const Rational& knot : knots.before) all.push_back(draft.add(d, knot));
  for (Index k = 0; k < knots.values.size(); ++k) all.insert(all.end(), knots.multiplicities[k], k);
  for (const Rational& knot : knots.after) all.push_back(draft.add(d, knot));
  return all;
}

std::vector<Rational> repeated(const KnotVector& knots) {
  std::vector<Rational> all = knots.before;
  for (Index k = 0; k < knots.values.size(); ++k)
    all.insert(all.end(), knots.multiplicities[k], knots.values[k]);
  all.insert(all.end(), knots.after.begin(), knots.after.end());
  return all;
}

}  // namespace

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
    const std::vector<Index> in_s = all_knots(s, Direction::horizontal, draft);
    const std::vector<Index> in_t = all_knots(t, Direction::vertical, draft);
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
        cropped_domain({s.degree, t.degree}, {repeated(s), repeated(t)}).value());
  return patch;
}

}  // namespace tmesh::io
