// One direction of a hierarchical basis: the lines of each level, counted from 0.
//
// Boxes refer to the lines by numbers. Those of level 0 are 0, 1, 2, ...; at each next level they
// double, and a new line takes the middle number. Where every span is halved, a line's number is
// its count. Levels that are given one by one may leave numbers out, and take them up later.
#pragma once

#include <vector>

#include "io/knot_vector.hpp"

namespace tmesh::io {

/// The spans from <= k < to of one level.
struct Interval {
  std::int64_t from, to;
};

class Levels {
 public:
  /// Each further level halves every span, unless `add` gives it.
  explicit Levels(KnotVector coarsest) { given_.push_back({std::move(coarsest), {}, {}}); }

  /// Gives the next level. Throws unless it has the last one's knots, and its own can be numbered.
  void add(KnotVector finer);

  const KnotVector& coarsest() const { return given_.front().knots; }
  bool are_given() const { return given_.size() > 1; }
  std::int64_t spans(int level) const;
  std::int64_t number(int level, std::int64_t line) const;
  int multiplicity(int level, std::int64_t line) const;

  /// Whether the level before lacks this line, or has it with a lower multiplicity.
  bool is_new(int level, std::int64_t line) const;

  /// The spans of the level before that meet the stretch between two numbers of `level`.
  Interval parents_of_numbers(int level, Interval numbers) const;
  Interval parents(int level, Interval spans) const;
  Interval children(int level, Interval spans) const;

  /// The knots, as lines, of the B-splines of a level that start at one line: each m+2 in a row.
  void knots_from(int level, std::int64_t start, std::vector<std::int64_t>& knots) const;

  /// The knots from which the lines of a level follow.
  const std::vector<Rational>& printed(int level) const;

  /// Where the line with a number lies, if `printed(level)` has these values.
  Rational value(int level, std::int64_t number, const std::vector<Rational>& printed) const;

 private:
  struct Level {
    KnotVector knots;
    std::vector<std::int64_t> numbers;  // these two are empty at level 0
    std::vector<bool> is_new;
  };

  bool is_given(int level) const { return level > 0 && level < std::ssize(given_); }
  std::int64_t last_line_up_to(int level, std::int64_t number) const;

  std::vector<Level> given_;
};

}  // namespace tmesh::io
