// What the verified checker can confirm of a report.
#include <tmesh/stability.hpp>

#include <set>

namespace tmesh::stability {

Verified verify(const Mesh& mesh, const Report& report, const answers::Checker& checker) {
  Verified result;
  const auto accepts = [&](const Mesh& realization, std::int64_t dimension, bool as_stable) {
    const answers::Verification found = answers::verify(realization, checker);
    if (found.status == answers::Acceptance::rejected || found.certificate.dimension != dimension) {
      throw std::logic_error("the verified checker does not accept a dimension of the report");
    }
    if (found.status != answers::Acceptance::verified) {
      result.reason = found.reason;
      result.unchecked = true;
    }
    return as_stable ? found.stable : found.status == answers::Acceptance::verified;
  };
  if (report.verdict == Verdict::stable) {
    result.reason = "the checker proves stability from an empty core only";
    result.verdict =
        report.ground.starts_with("empty-") && accepts(mesh, report.dimension.value(), true);
  } else if (report.verdict == Verdict::unstable) {
    result.reason = "the checker takes rational coordinates only";
    std::set<std::int64_t> dimensions;
    for (const Witness& witness : report.witnesses) {
      result.witnesses.push_back(
          !witness.irrational &&
          accepts(mesh.with_coordinates(witness.coordinates), witness.dimension, false));
      if (result.witnesses.back()) dimensions.insert(witness.dimension);
    }
    result.verdict = dimensions.size() > 1;
  } else {
    result.reason = "there is no verdict";
  }
  if (result.verdict) result.reason.clear();
  return result;
}

}  // namespace tmesh::stability
