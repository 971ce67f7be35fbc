// The homology of the paper's three chain complexes, straight from their definition. On each cell,
// interior edge and interior vertex, C has all polynomials of the bi-degree, I has the ideal of
// that face, and Q has the quotient of the two. The boundary maps are the same for all three. They
// are written out as matrices over the rationals, and the dimensions follow from their ranks.
//
// Two polynomials join with order r across an edge exactly when their difference lies in its ideal
// (Lemma 2.7). So the spline space is the kernel of the top map of Q, on any domain, and
// `dimension` takes that one rank. It does not use the dimension formula, which is why it can check
// it.
#include <tmesh/reference.hpp>

#include <stdexcept>

#include "reference/cw_complex.hpp"
#include "reference/polynomials.hpp"

namespace tmesh::reference {
namespace {

// An ideal for each cell, edge and vertex of the complex, indexed by the dimension of the face.
using Ideals = std::array<std::vector<Subspace>, 3>;

// I_sigma = 0, I_tau = <l^(r+1)> in R_{m,m'}, and I_gamma = the sum of I_tau over tau at gamma.
Ideals smoothness_ideals(const Mesh& mesh, const CwComplex& cw, const Deadline& deadline) {
  const PolynomialSpace R{mesh.degree().m, mesh.degree().m_prime};
  Ideals I;
  I[2].assign(cw.cell_boundaries.size(), Subspace(R.dimension(), {}));
  for (std::size_t tau = 0; tau < cw.edges.size(); ++tau) {
    const Segment edge = mesh.segment(cw.edges[tau]);
    I[1].emplace_back(R.dimension(),
                      R.multiples(edge.direction, edge.at, cw.orders[tau] + 1, deadline), deadline);
  }
  for (const std::vector<std::size_t>& edges : cw.edges_at_vertex) {
    Matrix generators;
    for (const std::size_t tau : edges) {
      generators.insert(generators.end(), I[1][tau].basis().begin(), I[1][tau].basis().end());
    }
    I[0].emplace_back(R.dimension(), generators, deadline);
  }
  return I;
}

// What a complex puts on a face with ideal U: polynomials for a basis, and coordinates in it.
struct WholeRing {
  Subspace zero;

  const Matrix& basis(const Subspace& /*U*/) const { return zero.quotient_basis(); }
  static Vector coordinates(const Subspace& /*U*/, const Vector& p) { return p; }
};

struct Ideal {
  static const Matrix& basis(const Subspace& U) { return U.basis(); }
  static Vector coordinates(const Subspace& U, const Vector& p) { return U.coordinates(p); }
};

struct Quotient {
  static const Matrix& basis(const Subspace& U) { return U.quotient_basis(); }
  static Vector coordinates(const Subspace& U, const Vector& p) {
    return U.quotient_coordinates(p);
  }
};

// Where each face's summand starts in the direct sum; the last entry is the dimension of the sum.
template <class Space>
std::vector<std::size_t> offsets(const Space& space, const std::vector<Subspace>& ideals) {
  std::vector<std::size_t> offset{0};
  for (const Subspace& U : ideals) offset.push_back(offset.back() + space.basis(U).size());
  return offset;
}

// [face] p -> the sum of sign [subface] p.
template <class Space>
Matrix boundary_map(const Space& space, const std::vector<Faces>& boundaries,
                    const std::vector<Subspace>& from, const std::vector<Subspace>& to,
                    const Deadline& deadline) {
  const std::vector<std::size_t> offset = offsets(space, to);
  Matrix map;
  for (std::size_t face = 0; face < from.size(); ++face) {
    for (const Vector& p : space.basis(from[face])) {
      deadline.check();
      Vector& image = map.emplace_back();
      for (const auto& [subface, sign] : boundaries[face]) {
        add_multiple(image, sign, space.coordinates(to[subface], p), offset[subface]);
      }
    }
  }
  return map;
}

template <class Space>
Dimensions dimensions(const Space& space, const CwComplex& cw, const Ideals& I,
                      const Deadline& deadline) {
  Matrix d2 = boundary_map(space, cw.cell_boundaries, I[2], I[1], deadline);
  Matrix d1 = boundary_map(space, cw.edge_boundaries, I[1], I[0], deadline);
  for (const Vector& boundary : d2) {
    deadline.check();
    if (!image(d1, boundary).empty()) throw std::logic_error("a boundary has a boundary");
  }
  const std::array<std::int64_t, 3> terms{static_cast<std::int64_t>(offsets(space, I[0]).back()),
                                          std::ssize(d1), std::ssize(d2)};
  const auto rank2 = static_cast<std::int64_t>(rank(std::move(d2), deadline));
  const auto rank1 = static_cast<std::int64_t>(rank(std::move(d1), deadline));
  return {terms, {terms[0] - rank1, terms[1] - rank1 - rank2, terms[2] - rank2}};
}

}  // namespace

Homology homology(const Mesh& mesh) { return homology(mesh, {}); }
std::int64_t dimension(const Mesh& mesh) { return dimension(mesh, {}); }

Homology homology(const Mesh& mesh, const Deadline& deadline) {
  const CwComplex cw(mesh);
  const Ideals I = smoothness_ideals(mesh, cw, deadline);
  return {dimensions(WholeRing{I[2].front()}, cw, I, deadline),
          dimensions(Ideal{}, cw, I, deadline), dimensions(Quotient{}, cw, I, deadline)};
}

std::int64_t dimension(const Mesh& mesh, const Deadline& deadline) {
  const CwComplex cw(mesh);
  const Ideals I = smoothness_ideals(mesh, cw, deadline);
  Matrix d2 = boundary_map(Quotient{}, cw.cell_boundaries, I[2], I[1], deadline);
  return size(mesh) - static_cast<std::int64_t>(rank(std::move(d2), deadline));
}

std::int64_t size(const Mesh& mesh) {
  return std::ssize(mesh.cells()) * (mesh.degree().m + 1) * (mesh.degree().m_prime + 1);
}

}  // namespace tmesh::reference
