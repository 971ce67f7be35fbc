// How much of a difference the rounding of another program's output can explain.
#pragma once

#include <vector>

#include "crosscheck/printed.hpp"
#include "crosscheck/protocols.hpp"

namespace tmesh::crosscheck {

struct Precision {
  /// The tolerances that are worth a try, best first. There are none if the numbers are exact.
  std::vector<Rational> tolerances;
  /// The one of them that covers all that rounding can do.
  Rational enough = 0;
};

/// `with_weights`: the factors of the functions are judged too.
Precision precision_of(const Problem& problem, const Printed& printed, bool with_weights);

}  // namespace tmesh::crosscheck
