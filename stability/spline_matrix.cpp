// Take theta + 1 of a strand's columns as the roots of W. For f of degree below theta the residues
// of f / W sum to zero, which is a relation among f's Taylor coefficients at those roots.
#include "stability/spline_matrix.hpp"

#include <algorithm>

namespace tmesh::stability {
namespace {

// Each vertex as often as it has columns.
std::vector<Index> knots_of(const fast::Shape& shape, const fast::Shape::Bundle& bundle) {
  std::vector<Index> knots;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
    knots.insert(knots.end(), shape.vertices[v].mono + shape.vertices[v].crossing,
                 shape.vertices[v].at);
  }
  return knots;
}

int surplus(const fast::Shape& shape, const fast::Shape::Bundle& bundle) {
  int crossings = 0;
  for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v)
    crossings += shape.vertices[v].crossing;
  return crossings - bundle.rows;
}

// The weight of each Taylor coefficient at a vertex, in the relation of some knots.
std::vector<Product> weights_at(const fast::detail::Expansion<Polynomial>& here,
                                std::span<const Index> knots, const Ring& ring, Factors& factors) {
  const auto multiplicity = static_cast<std::size_t>(std::ranges::count(knots, here.at));
  if (multiplicity == 0) return {};
  std::vector<Polynomial> rest(multiplicity, Polynomial(ring));
  rest[0] = ring.constant(1);
  for (const Index knot : knots) {
    if (knot != here.at) here.multiply(rest, knot);
  }
  std::vector<Product> series;
  for (Polynomial& coefficient : rest) series.push_back(factors.factorise(std::move(coefficient)));
  std::vector<Product> inverse;
  for (std::size_t r = 0; r < multiplicity; ++r) {
    Product sum{r > 0 ? 0 : here.at == here.infinity ? -1 : 1};
    for (std::size_t j = 1; j <= r; ++j) {
      if (is_zero(series[j]) || is_zero(inverse[r - j])) continue;
      sum = factors.subtract(sum, Product(series[j]).multiply(inverse[r - j]));
    }
    inverse.push_back(is_zero(sum) ? sum : sum.multiply(series[0], -1));
  }
  std::ranges::reverse(inverse);
  return inverse;
}

}  // namespace

bool has_every_crossing(const fast::Shape& shape) {
  return spline_unknowns(shape) + shape.rows() == 2 * shape.columns();
}

std::int64_t spline_unknowns(const fast::Shape& shape) {
  std::int64_t count = 0;
  for (const fast::Shape::Bundle& bundle : shape.bundles)
    count += bundle.layers * surplus(shape, bundle);
  return count;
}

SymbolicMatrix spline_matrix(const fast::Shape& shape, const Domain& domain, Factors& factors) {
  const ByDirection<std::vector<Polynomial>> x = domain.coordinates();
  std::vector<std::size_t> offset{0};
  for (const fast::Shape::Bundle& bundle : shape.bundles) {
    offset.push_back(offset.back() + bundle.layers * surplus(shape, bundle));
  }
  SymbolicMatrix matrix;
  for (const auto& [h, v] : shape.crossings) {
    const std::size_t first_row = matrix.size();
    const int h_layers = shape.bundles[h].layers;
    matrix.resize(first_row + h_layers * shape.bundles[v].layers,
                  std::vector<Product>(offset.back()));
    for (const auto& [own, other] : {std::pair{h, v}, std::pair{v, h}}) {
      const fast::Shape::Bundle& bundle = shape.bundles[own];
      const fast::Shape::Bundle& across = shape.bundles[other];
      const std::vector<Polynomial>& axis = x[bundle.direction];
      const auto infinity =
          static_cast<Index>(axis.size() - (domain.last_line() == fast::LastLine::finite ? 0 : 1));
      const std::vector<Index> knots = knots_of(shape, bundle);
      const int count = surplus(shape, bundle);
      for (int k = 0; k < count; ++k) {
        const std::vector<Product> weights = weights_at(
            {axis, across.line, infinity}, std::span(knots).subspan(k, knots.size() + 1 - count),
            domain.ring(), factors);
        for (int a = 0; a < across.layers && across.depth + a < std::ssize(weights); ++a) {
          for (int b = 0; b < bundle.layers; ++b) {
            matrix[first_row + (own == h ? a * h_layers + b : b * h_layers + a)]
                  [offset[own] + b * count + k] = weights[across.depth + a];
          }
        }
      }
    }
  }
  return matrix;
}

}  // namespace tmesh::stability
