// Functions in doubles: their values at points, and their Bezier coefficients on cells.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/functions.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace tmesh::answers {

/// Row k has the entries from starts[k] up to starts[k + 1], by increasing column. None is zero.
struct SparseRows {
  std::int64_t width = 0;
  std::vector<std::int64_t> starts = {0};
  std::vector<std::int32_t> columns = {};
  std::vector<double> values = {};
};

/// A family that is ready to be evaluated. Immutable, and cheap to copy.
///
/// Every coordinate counts as its nearest double. Outside the domain all functions are zero. On a
/// line or at a vertex, all take their limit from one quadrant: the first of upper right, upper
/// left, lower right and lower left that lies in the domain.
class Evaluator {
 public:
  /// The domain is the mesh's or, without one, the union of all supports and pieces. A number that
  /// is too large for doubles is an InputError.
  explicit Evaluator(const bases::Family& family, const std::optional<Mesh>& mesh = std::nullopt);

  /// A row for each point (s[k], t[k]), and a column for each function. `derivative` has the orders
  /// in s and in t. NaN is an InputError.
  SparseRows at(std::span<const double> s, std::span<const double> t,
                ByDirection<int> derivative = {}, const Deadline& deadline = {}) const;

 private:
  struct Tables;
  std::shared_ptr<const Tables> tables_;
};

/// A row for each function. In the mesh's degree, column (c (m+1) + i) (m'+1) + j is the
/// coefficient on cell c of the Bernstein polynomials i in s and j in t. A function that is not one
/// polynomial of that degree on each cell is an InputError.
SparseRows extraction(const Mesh& mesh, const bases::Family& family, const Deadline& deadline = {});

/// The reverse. Each double counts at its exact value.
bases::Family from_extraction(const Mesh& mesh, const SparseRows& rows);

/// `bases::transfer` in the nearest doubles, with a row for each coarse function.
SparseRows transfer(const std::optional<Mesh>& mesh, const bases::Family& coarse,
                    const bases::Family& fine, const Deadline& deadline = {});

}  // namespace tmesh::answers
