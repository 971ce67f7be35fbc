// Z3 itself, which runs in a worker only.
#pragma once

#include <string>

namespace tmesh::stability::worker {

inline constexpr int model_digits = 40;

/// "unsat", "unknown", or "sat" and a value for each constant of an SMT-LIB problem in the order of
/// their declarations. An irrational value is rounded up, to `model_digits` decimals.
std::string solve_with_z3(const std::string& problem);

}  // namespace tmesh::stability::worker
