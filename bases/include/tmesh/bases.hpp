// Whether given functions are a basis of a spline space, and a basis for any mesh. Functions count
// as restricted to the domain. Everything is exact and proved. A malformed family is an InputError.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/functions.hpp>
#include <tmesh/mesh.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace tmesh::bases {

/// Where a function breaks the conditions of the space; of all such places, the worst.
struct Jump {
  std::size_t function;
  /// An edge with its order or, without an order, a stretch that runs through cells.
  Segment edge;
  /// The order of the derivative across it that jumps.
  int derivative;
  /// By how much the jump makes the two sides differ, one knot span away, beside the function's
  /// largest coefficient.
  Rational relative_size;
  /// If the mesh has no line at that coordinate: the distance to the nearest one.
  std::optional<Rational> offset = std::nullopt;
  /// Whether `derivative` is past the mesh's degree, so that no edge would allow it.
  bool past_degree = false;
};

struct Summand {
  std::size_t function;
  Rational coefficient;
};

/// Coprime integers, by increasing function. They sum the functions to zero, and no fewer do.
using Relation = std::vector<Summand>;

/// The first that applies. Without a mesh it is `dependent` or `independent`.
enum class Verdict : std::uint8_t { outside, dependent, incomplete, independent, basis };

enum class Requirement : std::uint8_t { basis, independent };

struct Audit {
  Verdict verdict = Verdict::outside;
  std::int64_t functions = 0;
  std::int64_t rank = 0;  // of them all
  std::vector<Jump> outside = {};
  /// A basis of all relations. Function redundant[k] is in relation k alone.
  std::vector<Relation> relations = {};
  std::vector<std::size_t> redundant = {};

  /// With a mesh: its dimension, and that less the rank of the functions inside.
  std::optional<std::int64_t> dimension = std::nullopt;
  std::optional<std::int64_t> missing = std::nullopt;

  /// Either requirement asks that all functions lie in the space.
  bool meets(Requirement requirement) const {
    return requirement == Requirement::basis ? verdict == Verdict::basis
                                             : verdict > Verdict::dependent;
  }
};

Audit audit(const Mesh& mesh, const Family& family, const Deadline& deadline = {});
Audit audit(const Family& family, const Deadline& deadline = {});

/// A basis: as many plain B-splines as can be independent, and after them functions in pieces.
Family basis(const Mesh& mesh, const Deadline& deadline = {});

struct Completion {
  /// A basis that starts with the family, less what the audit calls outside or redundant.
  Family basis;
  /// How many at its end are new.
  std::size_t added;
};

/// `found` is the audit of the family, which must have the mesh's degree.
Completion complete(const Mesh& mesh, const Family& family, const Audit& found,
                    const Deadline& deadline = {});

/// One B-spline with the coefficient 1.
bool is_plain(const Function& function);

/// A rectangle of ranks outside which a function of a ranked family is zero; none if it has no
/// part.
std::optional<Cell> support(const Function& function);

}  // namespace tmesh::bases
