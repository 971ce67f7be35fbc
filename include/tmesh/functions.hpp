// Exact piecewise polynomials, as spline libraries and functions files give them.
#pragma once

#include <tmesh/mesh.hpp>

#include <functional>
#include <vector>

namespace tmesh::bases {

/// A normalised tensor-product B-spline times a coefficient.
struct Term {
  Rational coefficient = 1;
  /// m+2 local knots in s and m'+2 in t, which index `Family::values`.
  ByDirection<std::vector<Index>> knots;

  bool operator==(const Term&) const = default;
};

/// A polynomial on one rectangle, and zero elsewhere.
struct Piece {
  /// Indexes `Family::values`.
  Cell cell;
  /// Entry i (m'+1) + j goes with the Bernstein polynomials i in s and j in t.
  std::vector<Rational> bezier;

  bool operator==(const Piece&) const = default;
};

/// The sum of all its terms and pieces. With none, it is zero.
struct Function {
  std::vector<Term> terms;
  std::vector<Piece> pieces;

  bool operator==(const Function&) const = default;
};

/// Functions of one bi-degree, numbered from 0.
struct Family {
  Degree degree;
  /// May be unsorted, repeated or unused.
  Coordinates values;
  std::vector<Function> functions;

  /// Appends a value of s (horizontal) or t (vertical), and returns its index.
  Index add(Direction along, Rational value);

  /// Equal as written, which is more than equal as functions.
  bool operator==(const Family&) const = default;
};

/// The same functions with increasing, distinct values, so that every index is a rank, and with
/// every fraction reduced. Throws InputError for a list of the wrong length, decreasing knots, a
/// support or cell without area, an index out of range or a zero denominator.
Family ranked(Family family);

/// The same, where an error in function k is reported at `lines[k]`.
Family ranked(Family family, const std::vector<Index>& lines);

/// Turns a library's plain B-splines into the functions that it evaluates: scaled, or truncated. It
/// is empty where those are the same.
using ToTrue = std::function<Family(Family)>;

inline Family true_form(const Family& family, const ToTrue& to_true) {
  return to_true ? to_true(family) : family;
}

}  // namespace tmesh::bases
