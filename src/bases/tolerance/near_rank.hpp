// Which functions stay independent under a tolerance, and near relations for the others.
#pragma once

#include <tmesh/bases.hpp>

#include <vector>

#include "bases/tolerance/ball.hpp"

namespace tmesh::bases {

struct NearRank {
  std::vector<std::size_t> kept;
  /// Proved: the kept functions stay independent if each moves by this times its size.
  Rational margin = 0;
  bool proved = false;  // that the margin exceeds the tolerance, or that none is kept

  /// One for each function that was left out: its number, a relation and a bound on its size.
  std::vector<std::size_t> redundant = {};
  std::vector<Relation> relations = {};
  std::vector<Rational> sizes = {};
};

/// Leaves functions out of `start.kept` until those are proved independent, or no relation is
/// found.
NearRank near_rank(const std::vector<Ball>& balls, NearRank start, const Rational& tolerance,
                   const Deadline& deadline);

}  // namespace tmesh::bases
