// The fast engine: the Euler term, and H0 from what two deletion rules leave. Every rank is proved.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <cstdint>

namespace tmesh::fast {

/// The Euler characteristic of the quotient complex Q.
std::int64_t euler(const Mesh& mesh);

/// The correction term: the dimension of H0 of the ideal complex I. Under boundary conditions it is
/// that less H0 of C.
std::int64_t h0(const Mesh& mesh);

/// On any domain. Without holes, or under boundary conditions, it is euler + h0.
std::int64_t dimension(const Mesh& mesh);

/// Throws Stopped at the deadline.
std::int64_t volume_dimension(const Volume& volume, const Deadline& deadline = {});

}  // namespace tmesh::fast
