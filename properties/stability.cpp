// Verdicts and their evidence. `unknown` is never a failure, and never counts as a check.
#include <tmesh/fast.hpp>
#include <tmesh/io.hpp>

#include "generate/generate.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::properties {
namespace {

// Rims and boundary conditions may make a core where the mesh itself has none.
bool has_core(Case& c) {
  return !c.mesh.is_disc() || c.mesh.has_conditions() || !c.reduction().parts.empty();
}

bool stable_means_constant(Case& c) {
  if (!has_core(c)) return false;
  if (c.stability().verdict != stability::Verdict::stable) return false;
  const std::int64_t dimension = c.stability().dimension.value();
  require_equal(dimension, fast::dimension(c.mesh), "the report has the dimension");
  const std::vector<Mesh> others = realizations(c.mesh, c.random);
  for (const Mesh& other : others)
    require_equal(fast::dimension(other), dimension, "a stable mesh keeps its dimension");
  // After these two steps no matrix is left, so the fast engine could not give another dimension.
  const std::string& step = c.stability().decided_by;
  if ((step == "deletion" || step == "counting") && c.fits_reference())
    require_equal(reference::dimension(c.random.pick(others)), dimension, "the reference agrees");
  return true;
}

bool witnesses(Case& c) {
  if (!has_core(c)) return false;
  const stability::Report& report = c.stability();
  if (report.verdict != stability::Verdict::unstable) return false;
  require_at_most(2, std::ssize(report.witnesses), "there are two witnesses");
  std::int64_t previous = report.generic_dimension.value() - 1;
  for (const stability::Witness& witness : report.witnesses) {
    const Mesh saved = read(to_tmesh(c.mesh.with_coordinates(witness.coordinates))).front().mesh;
    require(same_structural_class(saved, c.mesh), "a witness is in the structural class");
    require(std::exchange(previous, witness.dimension) < witness.dimension, "witnesses differ");
    if (witness.irrational) continue;
    require_equal(witness.dimension, fast::dimension(saved), "a witness has its stated dimension");
  }
  return true;
}

// The drop is found by numeric search alone, and the verdict is asked at other coordinates.
bool planted_drop(Case& c) {
  if (!c.mesh.is_disc() || !has_core(c)) return false;
  const fast::CorePart& part = c.random.pick(c.reduction().parts);
  stability::Study study(part.shape, {part.coordinates(c.mesh.coordinates())});
  search_given(study);
  if (!study.has_drop()) move_single_lines(study, 3);
  if (!study.has_drop()) return false;
  const stability::Report report = quick_stability(respaced(c.mesh, Spacing::random, c.random));
  require(report.verdict != stability::Verdict::stable, "a mesh with a drop is not stable");
  return report.verdict == stability::Verdict::unstable;
}

// Z3 proves little with many lines free, so all but one or two of the core's are fixed. Those move
// off the given coordinates, which are often special.
bool both_engines(Case& c) {
  constexpr std::int64_t most_rows = 12;
  const auto is_large = [](const fast::CorePart& part) { return part.shape.rows() > most_rows; };
  const std::vector<fast::CorePart>& parts = c.reduction().parts;
  if (!c.mesh.is_disc() || parts.size() != 1 || is_large(parts.front()) || c.random.percent(40))
    return false;
  stability::Options options{.evidence = stability::Evidence::least};
  Coordinates x = c.mesh.coordinates();
  Rational moved = 0;
  for (const Direction d : directions) {
    const Index free = c.random.pick(parts.front().lines[d]);
    const bool moves = moved == 0 || c.random.percent(30);
    for (Index line = 0; line < x[d].size(); ++line) {
      if (line != free || !moves) options.region.fixed[d].push_back(line);
    }
    if (!moves) continue;
    const Rational step = (x[d][free + 1] - x[d][free]) / 4;
    x[d][free] += step * c.random.between(0, 2);
    moved = std::max(moved, step);
  }
  if (c.random.percent(60)) options.region.within = moved * c.random.between(1, 6) / 2;
  const Mesh mesh = c.mesh.with_coordinates(std::move(x));
  const stability::Verdict by_ladder = quick_stability(mesh, options).verdict;
  options.engine = stability::Engine::z3;
  const stability::Verdict by_z3 = quick_stability(mesh, options).verdict;
  if (by_ladder == stability::Verdict::unknown || by_z3 == stability::Verdict::unknown)
    return false;
  require(by_ladder == by_z3, "the ladder and Z3 alone give the same verdict");
  return true;
}

bool verdict_invariance(Case& c) {
  if (!has_core(c)) return false;
  const Mesh other =
      c.random.percent(50) ? transposed(c.mesh) : c.random.pick(realizations(c.mesh, c.random));
  const stability::Report& here = c.stability();
  if (here.verdict == stability::Verdict::unknown) return false;
  const stability::Report there = quick_stability(other);
  if (there.verdict == stability::Verdict::unknown) return false;
  require(here.verdict == there.verdict, "the verdict is the same");
  if (here.generic_proved && there.generic_proved) {
    require_equal(here.generic_dimension.value(), there.generic_dimension.value(),
                  "the generic dimension is the same");
  }
  return true;
}

// The mesh with some extensions, rebuilt from its box and segments.
std::optional<Mesh> with_extensions(const Mesh& mesh, const std::vector<Segment>& extensions) {
  std::string text = to_tmesh(mesh);
  for (const Segment& extension : extensions) text += to_string(extension) + '\n';
  try {
    return read(text).front().mesh;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool stabilize(Case& c) {
  if (!c.mesh.is_disc() || !has_core(c) || !c.fits_reference()) return false;
  const auto [stable, extensions] = stability::stabilize(c.mesh);
  require(fast::Reduction(stable).parts.empty(), "the result has an empty core");
  require_at_most(fast::dimension(c.mesh), fast::dimension(stable), "the space only grows");
  if (!c.mesh.topology().is_rectangle()) return true;
  require(with_extensions(c.mesh, extensions) == stable,
          "the result is the mesh and its extensions");
  for (std::size_t k = 0; k < extensions.size(); ++k) {
    std::vector<Segment> fewer = extensions;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(k));
    const std::optional<Mesh> without = with_extensions(c.mesh, fewer);
    require(!without || !fast::Reduction(*without).parts.empty(), "no extension can be dropped");
  }
  return true;
}

}  // namespace

Properties stability_properties() {
  return {
      {{"stable-means-constant", "a stable mesh keeps its dimension on other realizations"},
       stable_means_constant},
      {{"witnesses", "witnesses lie in the structural class and differ in dimension"}, witnesses},
      {{"planted-drop", "a mesh with a known rank drop is never called stable"}, planted_drop},
      {{"verdict-invariance", "the verdict is the same for every realization and the transpose"},
       verdict_invariance},
      {{"both-engines", "the ladder and Z3 alone give the same verdict"}, both_engines},
      {{"stabilize", "stabilize empties the core, and needs each of its extensions"}, stabilize}};
}

}  // namespace tmesh::properties
