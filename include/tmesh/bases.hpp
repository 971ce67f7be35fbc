// Whether given functions are a basis of a spline space, and a basis for any mesh. Functions count
// as restricted to the domain. Every answer is proved. A malformed family is an InputError.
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

/// The first that applies. Without a mesh it is `dependent` or `independent`. Only under a
/// tolerance can it be `unknown`.
enum class Verdict : std::uint8_t { outside, dependent, incomplete, independent, basis, unknown };

/// What an audit proves under a tolerance. The size of a function is its largest Bezier coefficient
/// on the cells, and two functions are within d if their difference has d times the first one's.
struct Bounds {
  Rational tolerance;
  /// The farthest that a knot was moved onto a line. The rest is about the functions after that.
  Rational moved;
  /// Each function that is inside has a spline within this, which is at most the tolerance.
  std::optional<Rational> distance = std::nullopt;
  /// Any functions that are each within this of the given ones are independent.
  std::optional<Rational> margin = std::nullopt;
  /// The functions that are proved neither inside nor outside.
  std::vector<std::size_t> undecided = {};
  /// The size of each relation is at most this times that of its largest summand.
  std::vector<Rational> relation_sizes = {};
  /// Whether the functions that are not redundant have a margin above the tolerance. If not, the
  /// audit's rank is only a lower bound.
  bool rank_proved = false;
};

enum class Requirement : std::uint8_t { basis, independent };

/// Either requirement asks that all functions lie in the space.
constexpr bool verdict_meets(Verdict verdict, Requirement requirement) {
  return requirement == Requirement::basis
             ? verdict == Verdict::basis
             : verdict > Verdict::dependent && verdict != Verdict::unknown;
}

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

  /// Under a tolerance. Relations then have decimal coefficients and only nearly sum to zero, and
  /// `missing` is absent if it is not proved.
  std::optional<Bounds> bounds = std::nullopt;

  bool meets(Requirement requirement) const { return verdict_meets(verdict, requirement); }
};

Audit audit(const Mesh& mesh, const Family& family, const Deadline& deadline = {});
Audit audit(const Family& family, const Deadline& deadline = {});

/// For rounded numbers. Values within `tolerance` times the side of the box are first made one
/// line, and it is an InputError if a cell lies between two such.
Audit audit_within(const std::optional<Mesh>& given, const Family& family,
                   const Rational& tolerance, const Deadline& deadline = {});

/// A basis: as many plain B-splines as can be independent, and after them functions in pieces.
Family basis(const Mesh& mesh, const Deadline& deadline = {});

struct Completion {
  /// A basis that starts with the family, less what the audit calls outside or redundant.
  Family basis;
  /// How many at its end are new.
  std::size_t added;
};

/// `found` is the audit of the family, which must have the mesh's degree. If it had a tolerance,
/// each function gives way to the exact spline that is within its `distance`.
Completion complete(const Mesh& mesh, const Family& family, const Audit& found,
                    const Deadline& deadline = {});

/// Each function of `coarse` as a combination of those of `fine`, on the mesh's domain. It is an
/// InputError if those are dependent, or if some function is no such combination: its `function`.
std::vector<std::vector<Summand>> transfer(const std::optional<Mesh>& mesh, const Family& coarse,
                                           const Family& fine, const Deadline& deadline = {});

/// A value at a point inside a cell.
struct Sample {
  Rational s, t, value;
};

/// What libraries test. Each is empty if it could not be decided.
struct Properties {
  /// Under a tolerance: the sum differs from 1 by no more, in any Bezier coefficient.
  std::optional<bool> partition_of_unity;
  /// Under a tolerance: no value is below minus that, times the function's size.
  std::optional<bool> nonnegative;
  /// The functions that are not zero on a cell are independent there.
  std::optional<bool> locally_independent;

  /// What refutes them: the sum at a point, and the cells where it is not 1; a function and a value
  /// of it; the cells on which those functions are dependent.
  std::optional<Sample> sum = std::nullopt;
  std::vector<Rectangle> not_one = {};
  std::optional<std::pair<std::size_t, Sample>> negative = std::nullopt;
  std::vector<Rectangle> overloaded = {};
};

/// Without a mesh, the cells are cut out of the functions' supports by their knot lines.
Properties properties_of(const std::optional<Mesh>& mesh, const Family& family,
                         const std::optional<Rational>& tolerance = std::nullopt,
                         const Deadline& deadline = {});

/// The same functions as Bezier pieces, on those cells or parts of cells where they are not zero.
Family in_bezier_form(const std::optional<Mesh>& mesh, const Family& family,
                      const Deadline& deadline = {});

/// One B-spline with the coefficient 1.
bool is_plain(const Function& function);

/// A rectangle of ranks outside which a function of a ranked family is zero; none if it has no
/// part.
std::optional<Cell> support(const Function& function);

}  // namespace tmesh::bases
