// The public calls from a chosen first prime, so that tests can make it an unlucky one.
#pragma once

#include <tmesh/conditioning.hpp>

#include "algebra/proved_rank.hpp"

namespace tmesh::bases {

Audit audit_from(Residue first_prime, const Mesh& mesh, const Family& family,
                 const Deadline& deadline = {});
Family basis_from(Residue first_prime, const Mesh& mesh, const Deadline& deadline = {},
                  const Progress& progress = {});

}  // namespace tmesh::bases
