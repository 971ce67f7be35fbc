// Asks Z3 whether polynomials have a common zero in the cone.
#pragma once

#include <tmesh/stability.hpp>

#include <chrono>
#include <optional>
#include <vector>

#include "stability/chart.hpp"

namespace tmesh::stability {

struct Answer {
  Query query;
  std::optional<ChartPoint> near_model;  // if satisfiable
};

/// Nothing if Z3 runs out of time or gives up. Z3 is given the very text that the answer keeps. Its
/// lack of memory is a std::bad_alloc, and its death a std::runtime_error.
std::optional<Answer> ask_for_zero(const Chart& chart, const std::vector<Polynomial>& equations,
                                   std::chrono::milliseconds timeout);

}  // namespace tmesh::stability
