// H0(I) as the quotient of Proposition 3.4, written out in full. Each maximal interior segment
// (MIS) rho has a summand B_rho, the polynomials by which the power r+1 of its line may be
// multiplied. Each interior vertex gives relations, with a term in each MIS through it. A segment
// that reaches the boundary has no summand, so at a mono-vertex the relations have one term.
//
// For a set A of MISs, M(A) is the sum of their summands, and R_A(T) holds all combinations of
// relations that lie in it. The paper's deletion theorems are about M(A) / R_A(T), and the
// properties test them on this class.
#include "reference/mis_quotient.hpp"

#include <algorithm>
#include <stdexcept>

#include "reference/cw_complex.hpp"
#include "reference/polynomials.hpp"

namespace tmesh::reference {
namespace {

struct MaximalSegment {
  Span span;
  int order;
  bool is_mis;
  std::size_t offset = 0;  // of its summand, if it is an MIS
};

struct MaximalSegments {
  std::vector<MaximalSegment> all;
  std::vector<std::size_t> of_edge;
};

MaximalSegments join_edges(const CwComplex& cw) {
  MaximalSegments segments;
  for (std::size_t tau = 0; tau < cw.edges.size(); ++tau) {
    const Span& edge = cw.edges[tau];
    const bool continues = tau > 0 && cw.edges[tau - 1].direction == edge.direction &&
                           cw.edges[tau - 1].line == edge.line && cw.edges[tau - 1].to == edge.from;
    if (!continues) segments.all.push_back({edge, cw.orders[tau], true});
    MaximalSegment& rho = segments.all.back();
    if (rho.order != cw.orders[tau]) {
      throw std::invalid_argument("the order changes along a maximal segment");
    }
    rho.span.to = edge.to;
    rho.is_mis &= cw.edge_boundaries[tau].size() == 2;
    segments.of_edge.push_back(segments.all.size() - 1);
  }
  return segments;
}

}  // namespace

MisQuotient::MisQuotient(const Mesh& mesh) {
  const CwComplex cw(mesh);
  const PolynomialSpace R{mesh.degree().m, mesh.degree().m_prime};
  const auto B = [&](const MaximalSegment& rho) {
    return R.cofactors(rho.span.direction, rho.order + 1);
  };
  MaximalSegments segments = join_edges(cw);
  for (MaximalSegment& rho : segments.all) {
    if (!rho.is_mis) continue;
    rho.offset = owner_.size();
    mis_.push_back(rho.span);
    owner_.insert(owner_.end(), B(rho).dimension(), rho.span);
  }

  // [rho_v] l_h^(r_h+1) q - [rho_h] l_v^(r_v+1) q, without the terms of segments that are no MIS.
  for (const std::vector<std::size_t>& edges : cw.edges_at_vertex) {
    ByDirection<const MaximalSegment*> through;
    for (const std::size_t tau : edges) {
      through[cw.edges[tau].direction] = &segments.all[segments.of_edge[tau]];
    }
    Matrix at_vertex;
    for (const Direction d : directions) {
      const MaximalSegment& rho = *through[d];
      const MaximalSegment& other = *through[perpendicular(d)];
      if (!rho.is_mis) continue;
      const Matrix terms =
          B(rho).multiples(perpendicular(d), mesh.segment(other.span).at, other.order + 1);
      at_vertex.resize(terms.size());
      for (std::size_t q = 0; q < terms.size(); ++q) {
        add_multiple(at_vertex[q], d == Direction::vertical ? 1 : -1, terms[q], rho.offset);
      }
    }
    relations_.insert(relations_.end(), at_vertex.begin(), at_vertex.end());
  }
}

MisQuotient::Subset MisQuotient::all() const { return {mis_.begin(), mis_.end()}; }

std::int64_t MisQuotient::summands(const Subset& A) const {
  return std::ranges::count_if(owner_, [&](const Span& rho) { return A.contains(rho); });
}

// With the coordinates outside A moved to the end, a vector of an echelon basis of R(T) whose last
// coordinate is in A lies in M(A), and those vectors span the intersection.
Matrix MisQuotient::relations_within(const Subset& A) const {
  const std::size_t n = owner_.size();
  Matrix reordered;
  for (const Vector& relation : relations_) {
    Vector& moved = reordered.emplace_back();
    for (const auto& [k, value] : relation) moved[A.contains(owner_[k]) ? k : n + k] = value;
  }
  Matrix basis = Subspace(2 * n, reordered).basis();
  std::erase_if(basis, [&](const Vector& v) { return v.rbegin()->first >= n; });
  return basis;
}

Matrix MisQuotient::projected_relations(const Subset& A) const {
  Matrix projected = relations_;
  for (Vector& relation : projected) {
    std::erase_if(relation, [&](const auto& entry) { return !A.contains(owner_[entry.first]); });
  }
  return projected;
}

std::int64_t MisQuotient::correction(const Subset& A) const {
  return summands(A) - std::ssize(relations_within(A));
}

}  // namespace tmesh::reference
