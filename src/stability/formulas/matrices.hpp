// The compact matrix of each core part, with the lines as symbols.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <optional>
#include <string>
#include <vector>

namespace tmesh::stability {

/// Its formulas are products, which SymPy reads. The part adds the rows less the rank to H0.
struct CoreMatrix {
  static constexpr std::int64_t most_rows = 150;

  struct Minor {
    std::vector<std::size_t> rows, columns;  // from 0
    std::string value;
  };

  /// The line whose polynomial a row belongs to, or "rim"; and the vertex of a column, as "s3,t4".
  std::vector<std::string> row_labels, column_labels;
  std::vector<std::vector<std::string>> rows;
  std::optional<std::string> determinant = std::nullopt;
  /// Each of its factors is a sum of positive terms, and all larger minors are zero.
  std::optional<Minor> steady = std::nullopt;
};

/// In the order of the parts. Nothing stands for one with more than `most_rows`.
std::vector<std::optional<CoreMatrix>> core_matrices(const Mesh& mesh,
                                                     const Deadline& deadline = {});

}  // namespace tmesh::stability
