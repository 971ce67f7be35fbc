// The slow engine: the complexes C, I and Q of the paper's section 2.2, as matrices over Q.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <array>
#include <cstdint>

namespace tmesh::reference {

/// The dimensions in a chain complex, indexed by homological degree.
struct Dimensions {
  std::array<std::int64_t, 3> terms;
  std::array<std::int64_t, 3> homology;

  std::int64_t euler() const { return terms[2] - terms[1] + terms[0]; }
};

struct Homology {
  Dimensions C, I, Q;

  std::int64_t dimension() const { return Q.homology[2]; }
  std::int64_t euler() const { return Q.euler(); }
  /// H0 of C is zero, except under boundary conditions. There the correction is H1(Q) - H0(Q),
  /// which is H0(I) - H0(C) while the rims of holes are free.
  std::int64_t h0() const {
    return C.homology[0] == 0 ? I.homology[0] : Q.homology[1] - Q.homology[0];
  }
};

/// On any domain. Throws std::logic_error if a boundary of a boundary is not zero.
Homology homology(const Mesh& mesh);

/// The dimension of the spline space, as H2(Q) alone.
std::int64_t dimension(const Mesh& mesh);

/// The same two, which throw Stopped at the deadline.
Homology homology(const Mesh& mesh, const Deadline& deadline);
std::int64_t dimension(const Mesh& mesh, const Deadline& deadline);

/// The number of polynomial coefficients on all cells, which governs the cost.
std::int64_t size(const Mesh& mesh);

/// The same two for a volume, whose dimension comes straight from the joins of its cells.
std::int64_t volume_dimension(const Volume& volume, const Deadline& deadline = {});
std::int64_t volume_size(const Volume& volume);

/// The size up to which the program runs this engine unasked.
inline constexpr std::int64_t default_limit = 25'000;

}  // namespace tmesh::reference
