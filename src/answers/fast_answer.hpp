// The fast engine's answer, for a caller that goes on to use its reduction.
#pragma once

#include <tmesh/answers.hpp>

#include "fast/formula.hpp"

namespace tmesh::answers {

struct FastAnswer {
  Dimension answer;
  fast::DimensionFormula formula;
};

FastAnswer fast_answer(const Patch& patch, const Options& options);

}  // namespace tmesh::answers
