// The hints with which the verified checker sees that each part of the core has one rank on the
// whole class. None of this is trusted. docs/internals/certificate-format.md has their meaning.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <string>
#include <vector>

namespace tmesh::stability::certify {

/// A coefficient times a product: of variables within a Factor, and of factors in an Operation.
struct Monomial {
  mpz_class coefficient;
  std::vector<std::size_t> numbers;
};

struct Factor {
  bool is_signed;
  std::vector<Monomial> terms;
};

/// With products, it combines `row` with the row `other`: they are the two multipliers, and then
/// the sums. Without any, it is a pivot in `row` and the column `other`.
struct Operation {
  std::size_t row, other;
  std::vector<Monomial> products;
};

struct Part {
  std::size_t strands;
  ByDirection<std::vector<Index>> lines;
  std::vector<Factor> factors = {};
  std::vector<Operation> operations = {};
};

/// Nothing if some part has no elimination, within the budget, whose pivots all keep their signs.
std::optional<std::vector<Part>> eliminated_parts(const Mesh& mesh);

/// A certificate and a Coq file of the dimension, extended by those hints.
std::string certificate_text(const Mesh& mesh, const std::vector<Part>& parts);
std::string coq_text(const Mesh& mesh, const std::vector<Part>& parts);

}  // namespace tmesh::stability::certify
