#include "crosscheck/failure.hpp"

#include <fmt/format.h>

#include "crosscheck/shell.hpp"
#include "properties/shrinking.hpp"

namespace tmesh::crosscheck {
namespace {

// What cannot be tried shows nothing.
std::optional<Trial> try_again(const Mesh& mesh, const Program& program) try {
  Deadline{program.stop}.check();
  return try_program(mesh, program);
} catch (const Stopped&) {
  return std::nullopt;
} catch (const CommandNotFound&) {
  return std::nullopt;
}

}  // namespace

Failure shrunk(Failure failure, properties::Scope scope, const Program& program) {
  auto& [mesh, trial] = failure;
  // Few programs support degree 0, so a mesh is not shrunk down to it.
  scope.least_degree =
      std::min({std::max(scope.least_degree, 1), mesh.degree().m, mesh.degree().m_prime});
  const Deadline deadline = Deadline{program.stop}.within(std::chrono::minutes(2));
  const Status kind = trial.status;
  // Each step that keeps a time-out costs the whole time limit, so few are taken.
  int budget = kind == Status::timeout ? 8 : 400;
  mesh = properties::shrink(mesh, scope, [&](const Mesh& smaller) {
    if (budget <= 0 || deadline.passed()) return false;
    const std::optional<Trial> again = try_again(smaller, program);
    const bool fails = again && again->status == kind;
    if (fails || kind != Status::timeout) --budget;
    if (fails) failure.trial = *again;
    return fails;
  });
  confirm(mesh, program, trial);
  return failure;
}

std::string both_answers(const Trial& trial) {
  return fmt::format("the dimension is {} ({}); {}", trial.dimension,
                     trial.confirmed ? "confirmed by the reference"
                                     : "by the fast engine, past the reference's limit",
                     trial.answer ? fmt::format("the program says {}", *trial.answer)
                                  : fmt::format("the program: {}", trial.detail));
}

pictures::Picture picture_of(const Failure& failure, const Program& program, std::uint64_t seed) {
  const auto& [mesh, trial] = failure;
  std::vector<pictures::Panel> panels{
      {mesh, fmt::format("dimension {}; program: {}", trial.dimension,
                         trial.answer ? std::to_string(*trial.answer) : name(trial.status))}};
  Random random(seed);
  for (const Spacing spacing : {Spacing::uniform, Spacing::random}) {
    if (trial.status != Status::disagree || panels.size() > 1) break;
    const Mesh other = respaced(mesh, spacing, random);
    const std::optional<Trial> there = try_again(other, program);
    if (!there || there->status != Status::agree) continue;
    panels.push_back({other, fmt::format("dimension {}; program agrees", there->dimension)});
  }
  return pictures::side_by_side(panels);
}

}  // namespace tmesh::crosscheck
