// The weights are summed anew over the reference's vertices for each question. That is slow, but
// shares nothing with the counters of the fast engine, which are held to it.
#include "properties/literal_weights.hpp"

#include <algorithm>
#include <numeric>

#include "reference/cw_complex.hpp"

namespace tmesh::properties {

LiteralWeights::LiteralWeights(const Mesh& mesh, const Subset& mis) : degree_(mesh.degree()) {
  const reference::CwComplex cw(mesh);
  for (const std::vector<std::size_t>& edges : cw.edges_at_vertex) {
    ByDirection<int> order;
    ByDirection<std::vector<Span>> through;
    for (const std::size_t tau : edges) {
      const Span& edge = cw.edges[tau];
      order[edge.direction] = cw.orders[tau];
      const auto rho = std::ranges::find_if(mis, [&](const Span& s) {
        return s.direction == edge.direction && s.line == edge.line && s.from <= edge.from &&
               edge.to <= s.to;
      });
      if (rho != mis.end()) through[edge.direction] = {*rho};
    }
    for (const Direction d : directions) {
      const int mu = std::max(0, degree_.along(d) - order[perpendicular(d)]);
      for (const Span& rho : through[d]) vertices_[rho].push_back({mu, through[perpendicular(d)]});
    }
  }
}

std::vector<int> LiteralWeights::mono(const Span& rho, const Subset& A) const {
  std::vector<int> weights;
  for (const auto& [mu, others] : vertices_.at(rho)) {
    if (others.empty() || !A.contains(others.front())) weights.push_back(mu);
  }
  return weights;
}

int LiteralWeights::absolute(const Span& rho, const Subset& A) const {
  const std::vector<int> weights = mono(rho, A);
  return std::reduce(weights.begin(), weights.end());
}

std::vector<Span> LiteralWeights::diagonalizable(const Subset& A) const {
  std::vector<Span> found;
  for (const Span& rho : A) {
    if (absolute(rho, A) >= theta(rho)) found.push_back(rho);
  }
  return found;
}

}  // namespace tmesh::properties
