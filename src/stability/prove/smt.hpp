// Questions to Z3.
#pragma once

#include <tmesh/stability.hpp>

#include <chrono>
#include <optional>
#include <vector>

#include "stability/domain/domain.hpp"
#include "stability/polynomials/univariate.hpp"

namespace tmesh::stability {

struct Answer {
  Query query;
  std::vector<Rational> model;          // if satisfiable: the real constants, in their order
  std::vector<Univariate> polynomials;  // for each: zero if it is exact, or one with a root near it
};

/// `unsat` must be found in two orders of the variables, both within the time. Nothing if Z3 runs
/// out of time or gives up. Z3 is given the very text that the answer keeps. Its lack of memory is
/// a std::bad_alloc, and its death a std::runtime_error.
std::optional<Answer> ask(const Problem& problem, std::chrono::milliseconds timeout);

std::string to_smt(const Rational& value);
std::string to_smt(const Polynomial& p, const std::vector<std::string>& names);

}  // namespace tmesh::stability
