// Random control meshes of T-splines, and simpler ones for shrinking. Both make a change and then
// ask TSpline whether the theory still admits the mesh, so its conditions are not repeated here.
#include "generate/refinements.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "generate/edit.hpp"
#include "generate/layouts.hpp"
#include "mesh/draft.hpp"
#include "mesh/topology.hpp"

namespace tmesh {
namespace {

// It halves a cell, and goes on for a few of that cell's lengths.
Segment random_segment(const Mesh& mesh, Random& random) {
  const Cell cell = random.pick(mesh.cells());
  const Direction d = directions[random.below(2)];
  const std::vector<Rational>& along = mesh.coordinates()[d];
  const std::vector<Rational>& lines = mesh.coordinates()[perpendicular(d)];
  const Rational length = along[cell.high(d)] - along[cell.low(d)];
  const int before = random.between(0, 2);
  return {d, (lines[cell.low(perpendicular(d))] + lines[cell.high(perpendicular(d))]) / 2,
          along[cell.low(d)] - before * length,
          along[cell.high(d)] + random.between(0, 2) * length};
}

// The lines between the sides of the domain, with their ranks as coordinates.
Mesh inner_lines(const Mesh& lines) {
  Draft draft = draft_of(lines);
  draft.smoothness = Smoothness::highest(draft.degree);
  Cell window = lines.topology().bounds();
  for (const Direction d : directions) {
    draft.values[d] = unit_axis(draft.values[d]);
    window.low(d) += lines.degree().along(d);
    window.high(d) -= lines.degree().along(d);
  }
  return cropped(Mesh(std::move(draft)), window).value();
}

// Whether none of its functions is zero.
bool has_low_multiplicities(const ControlMesh& control) {
  return std::ranges::all_of(directions, [&](Direction d) {
    const std::vector<Rational>& x = control.knots[d];
    return std::equal(x.begin() + control.lines.degree().along(d) + 1, x.end(), x.begin(),
                      std::greater{});
  });
}

}  // namespace

Mesh admissible_mesh(Degree degree, Smoothness smoothness, std::int64_t cells, Random& random) {
  const bool stays_suitable = random.percent(50);
  const auto columns =
      static_cast<Index>(std::max(1.0, std::sqrt(0.6 * static_cast<double>(cells))));
  const auto rows = static_cast<Index>(std::max<std::int64_t>(1, cells * 6 / 10 / columns));
  Mesh mesh = families::mesh_of(families::grid(columns, rows, 4), degree, smoothness);
  for (int tries = random.between(2, 30); tries > 0; --tries) {
    const std::optional<Mesh> finer = with_segment(mesh, random_segment(mesh, random));
    if (!finer || std::ssize(finer->cells()) > cells) continue;
    const TSpline tspline(control_mesh(*finer));
    if (tspline.exclusions.empty() && (!stays_suitable || tspline.is_analysis_suitable()))
      mesh = *finer;
  }
  return mesh;
}

ControlMesh with_double_knots(ControlMesh control, int chance, Random& random) {
  for (const Direction d : directions) {
    std::vector<Rational>& x = control.knots[d];
    const int p = control.lines.degree().along(d);
    const int last = static_cast<int>(x.size()) - p - 3;
    if (p == 0 || last <= p || !random.percent(chance)) continue;
    const int k = random.between(p + 1, last);
    if (x[k - 1] < x[k] && x[k + 1] < x[k + 2]) x[k + 1] = x[k];
  }
  return control;
}

std::vector<Candidate<ControlMesh>> simpler_control_meshes(const TSpline& tspline,
                                                           Degree least_degree) {
  const Mesh inner = inner_lines(tspline.control.lines);
  std::vector<Candidate<Mesh>> meshes = with_fewer_cells(inner);
  for (const Degree lower : lower_degrees(inner.degree(), least_degree))
    meshes.emplace_back([=] { return with_degree(inner, lower); });
  const auto knots = std::make_shared<const Coordinates>(tspline.control.knots);
  const bool is_admitted = tspline.exclusions.empty();
  std::vector<Candidate<ControlMesh>> candidates;
  for (const Candidate<Mesh>& make : meshes) {
    candidates.emplace_back([=]() -> std::optional<ControlMesh> {
      const std::optional<Mesh> mesh = make();
      if (!mesh) return std::nullopt;
      ControlMesh control = control_mesh(*mesh);
      for (const Direction d : directions) {
        for (Rational& x : control.knots[d]) x = (*knots)[d][x.get_num().get_ui()];
      }
      if (!has_low_multiplicities(control) || (is_admitted && !TSpline(control).exclusions.empty()))
        return std::nullopt;
      return control;
    });
  }
  for (const Direction d : directions) {
    ControlMesh plain = tspline.control;
    const std::vector<Index> ranks = sort_distinct(plain.knots[d]);
    plain.knots[d].assign(ranks.begin(), ranks.end());
    if (plain.knots != *knots) candidates.emplace_back([=] { return plain; });
  }
  return candidates;
}

}  // namespace tmesh
