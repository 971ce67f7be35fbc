#include "mesh/io/knots.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tmesh::io {

KnotVector KnotVector::of(int degree, const std::vector<Rational>& knots, Index source) {
  KnotVector result;
  result.degree = degree;
  result.functions = std::ssize(knots) - degree - 1;
  result.source = source;
  if (!std::is_sorted(knots.begin(), knots.end())) throw InputError("the knots decrease", source);
  if (result.functions <= degree || knots[degree] == knots[result.functions]) {
    throw InputError(
        fmt::format("these {} knots leave no domain in degree {}", knots.size(), degree), source);
  }
  const Rational& low = knots[degree];
  const Rational& high = knots[result.functions];
  result.clamped = knots.front() == low && knots.back() == high;
  for (const Rational& knot : knots) {
    if (knot < low || knot > high) continue;
    if (result.values.empty() || result.values.back() != knot) {
      result.values.push_back(knot);
      result.multiplicities.push_back(0);
    }
    ++result.multiplicities.back();
  }
  return result;
}

Draft tensor_draft(const ByDirection<KnotVector>& knots) {
  check_cell_count(knots.horizontal.spans() * knots.vertical.spans(), knots.vertical.source);
  Draft draft;
  draft.degree = {knots.horizontal.degree, knots.vertical.degree};
  draft.box = {0, 0, static_cast<Index>(knots.horizontal.spans()),
               static_cast<Index>(knots.vertical.spans())};
  draft.box_source = knots.horizontal.source;
  for (const Direction d : directions) {
    draft.values[d] = knots[d].values;
    const Direction across = perpendicular(d);
    for (Index k = 0; k < knots[d].values.size(); ++k) {
      draft.segments.push_back(
          {{across, k, 0, draft.box->high(across)}, knots[d].multiplicities[k], knots[d].source});
    }
  }
  return draft;
}

}  // namespace tmesh::io
