// Z3 itself, which runs in a worker only.
#pragma once

#include <string>

namespace tmesh::stability::worker {

/// "unsat", "unknown", or "sat" and a value for each real constant in the order of their
/// declarations. The request is a line with the logic, and then SMT-LIB assertions. An irrational
/// value is rounded up, to forty decimals, and followed after commas by the coefficients of a
/// polynomial that has it as a root, from the highest. "unsat" was found twice, with the variables
/// in different orders.
std::string solve_with_z3(const std::string& request);

std::string z3_version();

}  // namespace tmesh::stability::worker
