#pragma once

#include <tmesh/pictures.hpp>

namespace tmesh::pictures {

/// `draw`, for a caller that has the deletions already.
Picture draw_deletions(const Mesh& mesh, const answers::Deletions& deletions,
                       const Options& options);

}  // namespace tmesh::pictures
