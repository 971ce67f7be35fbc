// A T-spline as a patch: its blending functions are B-splines on its Bezier mesh.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include "io/spline_patch.hpp"
#include "tspline/bezier_mesh.hpp"
#include "tspline/domain.hpp"

namespace tmesh {

Patch tspline_patch(ControlMesh control, const ReadOptions& options) {
  const auto tspline = std::make_shared<const TSpline>(std::move(control));
  BezierLines lines = bezier_lines(*tspline);
  Draft draft = io::with_twins_added(std::move(lines.draft), std::move(lines.knots));
  io::BSplines splines{std::ssize(tspline->anchors)};
  ByDirection<Index> offset;
  for (const Direction d : directions) {
    offset[d] = static_cast<Index>(draft.values[d].size());
    for (const Rational& knot : tspline->control.knots[d]) draft.add(d, knot);
  }
  for (std::size_t k = 0; k < tspline->anchors.size(); ++k) {
    for (const Direction d : directions) {
      for (const Index index : tspline->indices(k, d)) splines.knots.push_back(offset[d] + index);
    }
  }
  ReadOptions reading = options;
  if (!options.conditions()) reading.boundary = tspline->control.lines.boundary();
  Patch patch = io::make_spline_patch(std::move(draft), std::move(splines), reading);
  for (const std::string& exclusion : tspline->exclusions) {
    patch.notices.push_back(fmt::format(
        "{}. The theory of analysis-suitability excludes that, so rely on the audit alone",
        exclusion));
  }
  if (const auto notice = cropped_domain(tspline->control.lines.degree(), tspline->control.knots))
    patch.notices.push_back(*notice);
  patch.tspline = tspline;
  return patch;
}

}  // namespace tmesh
