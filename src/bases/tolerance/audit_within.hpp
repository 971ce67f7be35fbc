// Parts of the audit that other code needs. `audit_within` itself is in <tmesh/bases.hpp>.
#pragma once

#include <tmesh/bases.hpp>

namespace tmesh::bases {

/// For each function the exact spline that proves it inside, or else zero. The family has the
/// mesh's degree, and the mesh has no lines to merge.
Family nearest_splines(const Mesh& mesh, const Family& family, const Rational& tolerance,
                       const Deadline& deadline = {});

}  // namespace tmesh::bases
