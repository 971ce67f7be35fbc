// A problem on which the other program fails, made small and plain to see.
#pragma once

#include <tmesh/pictures.hpp>

#include "crosscheck/trial.hpp"

namespace tmesh::crosscheck {

struct Failure {
  Problem problem;
  Trial trial;
};

/// What cannot be tried shows nothing.
std::optional<Trial> try_again(const Problem& problem, const Program& program);

/// A smaller failure of the same kind, within the scope. An interrupt ends the shrinking only.
Failure shrink_failure(Failure failure, Scope scope, const Program& program);

/// "the dimension is 5 (confirmed by the reference); the program says 4".
std::string both_answers(const Trial& trial);

/// What is wrong with the functions or their mesh; or the failing mesh, beside a realization that
/// the program gets right if one is found.
pictures::Picture picture_of(const Failure& failure, const Program& program, std::uint64_t seed);

}  // namespace tmesh::crosscheck
