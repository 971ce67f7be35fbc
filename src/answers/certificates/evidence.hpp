// All that the checker needs to confirm a dimension or an audit, before it is put into words.
#pragma once

#include <tmesh/review.hpp>

#include <memory>

#include "fast/certificate/statements.hpp"

namespace tmesh::answers {

/// Ranked functions, with the leads that show them independent.
struct Led {
  bases::Family family;
  std::vector<fast::certify::ColumnName> leads = {};
};

class Evidence {
 public:
  Evidence(const Mesh& mesh, const Deadline& deadline);

  /// The audit must be exact, and that of these functions on this mesh.
  Evidence(const std::optional<Mesh>& mesh, const bases::Family& family, const bases::Audit& audit,
           const Deadline& deadline);

  /// With a mesh only.
  const fast::certify::Statements& hints() const { return *statements_; }

  Coordinates values;
  Residue modulus = 0;
  std::int64_t dimension = 0;
  /// If holes are held: a basis, and the splines of the framed mesh that complete it.
  std::vector<Led> holding;
  /// They have leads only if the verdict says that they are independent.
  Led audited;

 private:
  void gather(const std::optional<Mesh>& mesh, bool is_independent, const Deadline& deadline);

  std::unique_ptr<const fast::certify::Hints> hints_;
  std::unique_ptr<const fast::certify::Statements> statements_;
};

/// The one with the fewest summands.
const bases::Relation& shortest_relation(const bases::Audit& audit);

}  // namespace tmesh::answers
