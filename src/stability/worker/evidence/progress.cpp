// Writes the fields and the sentences of a report, for both engines.
#include "stability/worker/evidence/progress.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "stability/worker/z3/solver.hpp"

namespace tmesh::stability {

void Progress::start(const fast::CorePart& part) {
  report.parts = std::ssize(formula.reduction.parts);
  announce("the rank at the given coordinates", part);
  report.dimension = formula.dimension(formula.mesh.coordinates(), {.use_threads = false});
  report.dimensions = {*report.dimension};
}

std::string Progress::name_of(const fast::CorePart& part) const {
  return fmt::format("core part {} (a {} x {} matrix)", &part - formula.reduction.parts.data() + 1,
                     part.shape.rows(), part.shape.columns());
}

void Progress::focus(const fast::CorePart& part) {
  std::set<Span> spans;
  for (const Index b : part.bundles) spans.insert(formula.span(b));
  report.segments.assign(spans.begin(), spans.end());
  report.lines = part.lines;
}

void Progress::announce(std::string_view step, const fast::CorePart& part) {
  focus(part);
  report.reason = fmt::format("{}, on {}", step, name_of(part));
  publish();
}

void Progress::show_constant(Ground ground) {
  constexpr std::pair<const char*, const char*> words[] = {
      {"rims", "counting settles all but the rims of holes, whose share never varies"},
      {"pivots",
       "Gaussian elimination on the smoothness conditions, with the coordinates as unknowns, never "
       "divides by anything that can be zero"},
      {"pivots",
       "the minors of the smoothness conditions, with the coordinates as unknowns, are never all "
       "zero"},
      {"bounds", "no such move changes the rank of the smoothness conditions"},
      {"z3",
       "the solver Z3 proved that the smoothness conditions have one rank at all such "
       "coordinates"}};
  std::tie(report.ground, report.reason) = words[static_cast<int>(ground)];
  if (ground == Ground::z3) report.z3_version = worker::z3_version();
  report.parts_decided = report.parts;
  report.segments.clear();
  report.lines = {};
  report.generic_dimension = report.dimension;
  report.generic_proved = true;
  publish();
}

void Progress::show_pair(Witness other, const fast::CorePart& part,
                         std::optional<std::int64_t> least) {
  focus(part);
  report.reason = fmt::format(
      "the rank of {} {}", name_of(part),
      options.region.is_everything() ? "depends on the coordinates" : "changes in the region");
  report.witnesses = {{formula.mesh.coordinates(), report.dimension.value()}, std::move(other)};
  std::ranges::sort(report.witnesses, {}, &Witness::dimension);
  report.dimensions = {report.witnesses[0].dimension, report.witnesses[1].dimension};
  report.generic_dimension = report.dimensions.front();
  report.generic_proved = report.generic_dimension == least;
  publish();
  confirm_witnesses();
}

void Progress::confirm_witnesses() {
  const Mesh& mesh = formula.mesh;
  if (reference::size(mesh) > options.reference_limit) return;
  for (Witness& witness : report.witnesses) {
    if (witness.confirmation != Confirmation::fast) continue;
    if (reference::dimension(mesh.with_coordinates(witness.coordinates)) != witness.dimension) {
      throw std::logic_error("the engines disagree on a witness");
    }
    witness.confirmation = Confirmation::reference;
    publish();
  }
}

}  // namespace tmesh::stability
