// T-splines, against their definitions and the theorems on analysis-suitability.
#include <tmesh/tspline.hpp>

#include <algorithm>

#include "generate/generate.hpp"
#include "generate/refinements.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

// By the definition, from all the segments.
std::vector<Index> literal_indices(const Cell& anchor, Direction d, const Mesh& lines) {
  const Direction p = perpendicular(d);
  std::vector<Index> holding;
  for (const MaximalSegment& rho : maximal_segments(lines.topology())) {
    const Span& span = rho.span;
    if (span.direction == p && span.from <= anchor.low(p) && anchor.high(p) <= span.to)
      holding.push_back(span.line);
  }
  const int reach = (lines.degree().along(d) + 1) / 2;
  return {std::ranges::lower_bound(holding, anchor.low(d)) - reach,
          std::ranges::upper_bound(holding, anchor.high(d)) + reach};
}

// Neither has an index that the other skips.
bool are_runs_of_one_vector(std::span<const Index> a, std::span<const Index> b) {
  const auto skips_none = [](std::span<const Index> one, std::span<const Index> other) {
    return std::ranges::all_of(other, [&](Index k) {
      return k < one.front() || k > one.back() || std::ranges::binary_search(one, k);
    });
  };
  return skips_none(a, b) && skips_none(b, a);
}

bool is_dual_compatible(const TSpline& tspline) {
  for (std::size_t a = 0; a < tspline.anchors.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const auto overlaps = [&](Direction d) {
        return are_runs_of_one_vector(tspline.indices(a, d), tspline.indices(b, d));
      };
      if (std::ranges::none_of(directions, overlaps)) return false;
    }
  }
  return true;
}

// Any mesh will do, admissible or not.
bool mesh_as_control(Case& c) {
  if (!c.is_small()) return false;
  std::optional<ControlMesh> control;
  try {
    control = with_double_knots(control_mesh(c.mesh), 50, c.random);
  } catch (const InputError&) {
    return false;
  }
  const Patch patch = tspline_patch(*control);
  const TSpline& tspline = *patch.tspline;
  const std::size_t k = c.random.below(tspline.anchors.size());
  for (const Direction d : directions) {
    require(std::ranges::equal(tspline.indices(k, d),
                               literal_indices(tspline.anchors[k], d, control->lines)),
            "the local indices are those of the definition");
  }
  require(patch.comparable, "the knot lines of each function are in the Bezier mesh");
  const Patch again = read(to_json(*control), std::nullopt, {.functions = true}).front();
  require(again.mesh == patch.mesh && again.functions == patch.functions,
          "a T-spline file reads back equal");
  const Patch turned = tspline_patch(
      {transposed(control->lines), {control->knots.vertical, control->knots.horizontal}});
  require(turned.mesh == transposed(patch.mesh) && turned.declared == patch.declared &&
              turned.tspline->crossings.size() == tspline.crossings.size(),
          "s and t are treated alike");
  return true;
}

// The theorems of Beirao da Veiga, Buffa, Sangalli and Vazquez, on a control mesh of its own.
bool analysis_suitable(Case& c) {
  Random& random = c.random;
  const int m = random.between(1, 5);
  const Degree degree{m, random.percent(50) ? m : random.between(1, 5)};
  const Mesh mesh =
      admissible_mesh(degree, Smoothness::highest(degree), random.between(20, 90), random);
  const Mesh spaced = respaced(mesh, random.pick({Spacing::native, Spacing::random}), random);
  const Patch patch = tspline_patch(with_double_knots(control_mesh(spaced), 30, random));
  c.own_mesh = spaced;
  require(patch.tspline->is_analysis_suitable() == is_dual_compatible(*patch.tspline),
          "a mesh is analysis-suitable exactly if it is dual-compatible");
  if (!patch.tspline->is_analysis_suitable()) return true;
  const bases::Family& family = patch.functions.value();
  require(bases::audit(patch.mesh, family).meets(bases::Requirement::independent),
          "its functions are in the space, and independent");
  const bases::Properties found = bases::properties_of(patch.mesh, family);
  require(found.partition_of_unity == true, "they sum to 1");
  require(found.locally_independent == true, "no cell is overloaded");
  return true;
}

}  // namespace

Properties tspline_properties() {
  return {{{"tspline", "as a control mesh, it gives the defined functions, on their Bezier mesh"},
           mesh_as_control},
          {{"analysis-suitable",
            "that is dual-compatible, and then locally independent with the sum 1"},
           analysis_suitable}};
}

}  // namespace tmesh::properties
