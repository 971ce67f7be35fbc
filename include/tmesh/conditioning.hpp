// A basis that doubles can use. Its condition is that of its mass matrix, scaled to a unit
// diagonal. That it is a basis is proved; the condition is only estimated.
#pragma once

#include <tmesh/bases.hpp>

#include <functional>
#include <string>

namespace tmesh::bases {

struct Condition {
  double estimate = 1;
  /// The truth may be far above: the matrix is singular in `long double`, or no condition was asked
  /// for and it is so large that only some diagonal blocks were taken.
  bool is_lower_end = false;

  bool meets(double most) const { return !is_lower_end && estimate <= most; }

  /// Whether a solution in doubles may be left with fewer than four digits.
  bool is_too_large_for_doubles() const { return estimate > 1e12; }
};

/// Is told, in a few words, how far the work is.
using Progress = std::function<void(const std::string&)>;

struct BasisOptions {
  /// The most that the estimate may be. Less than 1 is an InputError.
  std::optional<double> condition = std::nullopt;
  Deadline deadline = {};
  Progress progress = {};
};

struct ConditionedBasis {
  /// Plain B-splines, and after them functions in pieces.
  Family family;
  Condition condition;
  /// False if the condition that was asked for was not reached. The family is then as without it.
  bool reached = true;
  /// How many functions gave way for the condition that was asked for.
  std::size_t changed = 0;
  /// The numbers of cells on which a function is not zero.
  std::size_t largest_support = 0;
  std::size_t median_support = 0;
};

/// That of `basis`, whose functions in pieces are made about as well conditioned as its B-splines
/// where that costs little. If a condition is asked for, as few more as can be found give way to
/// exact combinations, until the estimate meets it. B-splines that meet it among themselves all
/// stay.
ConditionedBasis conditioned_basis(const Mesh& mesh, const BasisOptions& options = {});

}  // namespace tmesh::bases
