// The paper's weights, straight from their definitions and from the reference's own vertices.
#pragma once

#include <tmesh/mesh.hpp>

#include <map>
#include <set>
#include <vector>

namespace tmesh::properties {

class LiteralWeights {
 public:
  using Subset = std::set<Span>;

  /// The order must be constant along each of the given MISs and the segments that they meet.
  LiteralWeights(const Mesh& mesh, const Subset& mis);

  int theta(const Span& rho) const { return degree_.along(rho.direction) + 1; }

  /// The mu of each vertex of rho that lies on no other member of A.
  std::vector<int> mono(const Span& rho, const Subset& A) const;

  /// Omega(rho), with A remaining.
  int absolute(const Span& rho, const Subset& A) const;

  /// The members of A that are diagonalizable.
  std::vector<Span> diagonalizable(const Subset& A) const;

 private:
  struct Vertex {
    int mu;
    std::vector<Span> other_mis;
  };

  Degree degree_;
  std::map<Span, std::vector<Vertex>> vertices_;
};

}  // namespace tmesh::properties
