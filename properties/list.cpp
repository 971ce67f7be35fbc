// The list of all properties, and the loop that runs them on one mesh.
#include <tmesh/properties.hpp>

#include <algorithm>
#include <system_error>

#include "fast/correction.hpp"
#include "generate/generate.hpp"
#include "properties/case.hpp"
#include "stability/polynomials/not_factored.hpp"

namespace tmesh::properties {
namespace {

Coverage coverage_of(Case& c) {
  const fast::Reduction& reduction = c.reduction();
  Random random(1);
  constexpr int widest = 1'000'000;
  const Coordinates generic{random_axis(c.mesh.s().size(), widest, random),
                            random_axis(c.mesh.t().size(), widest, random)};
  return {c.has_homology(),
          c.h0() > 0,
          std::ranges::count(reduction.deletion.pass, 0) > 0,
          !reduction.parts.empty(),
          c.h0() > fast::h0(reduction, generic),
          !c.fits_reference()};
}

}  // namespace

Random stream_for(std::uint64_t seed, std::string_view name) {
  for (const char c : name) seed = Random(seed, c).next();
  return Random(seed);
}

std::optional<Failure> failure_of(const std::string& name, const std::function<void()>& check) try {
  check();
  return std::nullopt;
} catch (const Violation& violation) {
  return Failure{name, violation.what()};
} catch (const std::bad_alloc&) {
  throw;  // a failure of the machine refutes no property
} catch (const std::system_error&) {
  throw;
} catch (const stability::NotFactored&) {
  throw;
} catch (const std::exception& error) {
  return Failure{name, std::string("an exception: ") + error.what()};
}

Properties all_properties() {
  Properties all;
  for (const auto group :
       {homology_properties, deletion_properties, invariance_properties, formula_properties,
        stability_properties, rank_proof_properties, domain_properties, basis_properties,
        rounding_properties, boundary_properties, tspline_properties, printed_properties,
        extrusion_properties}) {
    std::ranges::copy(group(), std::back_inserter(all));
  }
  return all;
}

std::vector<Description> list() {
  std::vector<Description> descriptions;
  for (const Property& property : all_properties()) descriptions.push_back(property.description);
  return descriptions;
}

Result check(const Mesh& mesh, std::uint64_t seed, const std::vector<std::string>& names) {
  Case c(mesh.with_boundary({}), mesh.conditions());
  Result result;
  for (const Property& property : all_properties()) {
    const std::string name(property.description.name);
    if (!names.empty() && std::ranges::count(names, name) == 0) continue;
    c.random = stream_for(seed, name);
    c.own_mesh.reset();
    result.failure = failure_of(name, [&] {
      if (property.check(c)) result.applied.push_back(name);
    });
    if (!result.failure) continue;
    result.failure->own_mesh = c.own_mesh;
    return result;
  }
  result.coverage = coverage_of(c);
  return result;
}

}  // namespace tmesh::properties
